import { min } from '../engine/intrinsics.ts';
import type { Fold } from './foldings.ts';
import type { Span } from './line.ts';

/** What folds as one: a terminal code, a CRLF, or a character with all that may join it. */
// oxlint-disable-next-line no-control-regex
const UNIT = /\u001b\[[\d;:]*m|\r\n|[^](?:[\u00ad\u200b-\u200f]*[\p{M}\u1160-\u11ff])*/uy;

/** A text after its foldings, with the way back to the text as it was. */
export class Folded {
  readonly text: string;
  private readonly originalLength: number;
  /** For each folded character, where the characters that it came from start and end. */
  private readonly origins: { starts: Int32Array; ends: Int32Array } | undefined;

  constructor(original: string, fold: Fold | undefined) {
    this.text = fold ? fold(original) : original;
    this.originalLength = original.length;
    this.origins = this.text === original ? undefined : originsOf(original, this.text, fold!);
  }

  /** The stretch of the original that a stretch of the folded text came from. */
  originOf(start: number, end: number): Span {
    const { origins, originalLength, text } = this;
    if (origins === undefined) return [min(start, originalLength), min(end, originalLength)];
    const endOf = (index: number): number => origins.ends[min(index, text.length) - 1] ?? 0;
    const from = start < text.length ? origins.starts[start] : endOf(start);
    return [from, end > start ? endOf(end) : from];
  }
}

/** A unit whose folding does not come next in the folded text is one that was dropped. */
function originsOf(
  original: string,
  folded: string,
  fold: Fold,
): { starts: Int32Array; ends: Int32Array } {
  const starts = new Int32Array(folded.length).fill(original.length);
  const ends = starts.slice();
  const known = new Map<string, string>();
  for (let from = 0, at = 0; from < original.length && at < folded.length; ) {
    UNIT.lastIndex = from;
    const [unit] = UNIT.exec(original)!;
    // The bars keep it from being taken for an end of the text.
    if (!known.has(unit)) known.set(unit, fold(`|${unit}|`).slice(1, -1));
    const result = known.get(unit)!;
    const end = folded.startsWith(result, at) ? at + result.length : at;
    for (; at < end; at++) [starts[at], ends[at]] = [from, from + unit.length];
    from += unit.length;
  }
  return { starts, ends };
}
