import { min } from '../../engine/intrinsics.ts';
import { COLOUR_CODE, type Fold } from '../../text/foldings.ts';
import type { Span } from '../../text/line.ts';

/** What folds as one: a colour code, a CRLF, or a character with all that may join it. */
const UNIT = new RegExp(
  String.raw`${COLOUR_CODE.source}|\r\n|[^](?:[\u00ad\u200b-\u200f]*[\p{M}\u1160-\u11ff])*`,
  'uy',
);
const [SPACE, NOT_ASCII] = [0x20, 0x80];

/** A text after its foldings, with the way back to the text as it was. */
export class Folded {
  readonly text: string;
  private readonly original: string;
  /** For each folded character, where the characters that it came from start and end. */
  private origins: { starts: Int32Array; ends: Int32Array } | undefined;
  private readonly fold: Fold;

  constructor(original: string, fold: Fold = String) {
    this.text = fold(original);
    this.original = original;
    this.fold = fold;
  }

  /** The span of the original that a span of the folded text came from. */
  originOf(start: number, end: number): Span {
    const { length } = this.text;
    if (this.text === this.original) return [min(start, length), min(end, length)];
    const { starts, ends } = (this.origins ??= this.trace());
    const to = ends[min(end, length) - 1] ?? 0;
    const from = start < length ? starts[start] : to;
    return [from, end > start ? to : from];
  }

  /** Where in the original the folded text goes on from an offset; past all that is dropped, at the end. */
  startOf(offset: number): number {
    return offset < this.text.length ? this.originOf(offset, offset)[0] : this.original.length;
  }

  /** A unit whose folding does not come next in the folded text is one that was dropped. */
  private trace(): { starts: Int32Array; ends: Int32Array } {
    const { original, text } = this;
    const starts = new Int32Array(text.length).fill(original.length);
    const ends = starts.slice();
    const known = new Map<string, string>();
    for (let from = 0, to = 0, at = 0; from < original.length && at < text.length; from = to) {
      // Most characters are ASCII that stays as it is, and needs neither the pattern nor the foldings.
      const code = original.charCodeAt(from);
      let end = at + 1;
      to = from + 1;
      if (
        code < SPACE ||
        (code | original.charCodeAt(to)) >= NOT_ASCII ||
        code !== text.charCodeAt(at)
      ) {
        UNIT.lastIndex = from;
        const [unit] = UNIT.exec(original)!;
        // The bars keep it from being taken for an end of the text.
        if (!known.has(unit)) known.set(unit, this.fold(`|${unit}|`).slice(1, -1));
        const result = known.get(unit)!;
        to = from + unit.length;
        end = text.startsWith(result, at) ? at + result.length : at;
      }
      for (; at < end; at++) {
        starts[at] = from;
        ends[at] = to;
      }
    }
    return { starts, ends };
  }
}
