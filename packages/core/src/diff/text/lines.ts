import { max, min } from '../../engine/intrinsics.ts';
import { once } from '../../engine/once.ts';
import { largest } from '../../sequence/largest.ts';
import type { Span } from '../../text/line.ts';
import { numeralsUpTo, type Scanned } from '../../text/numerals.ts';

const LINE = /[^\n]+\n?|\n/g;
const LINE_TO_ANY_ENDING = /[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g;

/** A text cut into lines. */
export class Lines {
  readonly text: string;
  /** Each with its line ending. An empty text has none. */
  readonly all: readonly string[];

  /** Where each line starts, and then where the last one ends. */
  readonly starts: () => number[] = once(() => {
    let offset = 0;
    return [0, ...this.all.map(({ length }) => (offset += length))];
  });

  /** Numerals are found in the whole text, since an SVG path may run over several lines. */
  readonly scanned: () => Scanned[] = once(() => {
    const starts = this.starts();
    const byLine = numeralsUpTo(this.text, starts.slice(1));
    return this.all.map((text, line) => ({
      text,
      numerals: byLine[line].map((offset) => offset - starts[line]),
    }));
  });

  constructor(text: string, endsAtReturn: boolean = false) {
    this.text = text;
    this.all = text.match(endsAtReturn ? LINE_TO_ANY_ENDING : LINE) ?? [];
  }

  /** The indexes of the lines that a span touches. */
  touchedBy([start, end]: Span): Span {
    return [this.lineOf(start), min(this.lineOf(max(end - 1, start)) + 1, this.all.length)];
  }

  /** The span that the lines from `first` up to `end` take. */
  spanOf([first, end]: Span): Span {
    return [this.starts()[first], this.starts()[end]];
  }

  /** What shares its lines with a span. */
  around(span: Span): string {
    const [start, end] = this.spanOf(this.touchedBy(span));
    return this.text.slice(start, span[0]) + this.text.slice(span[1], end);
  }

  /** The line before which whole lines would go that are inserted at an offset. */
  lineAfter(offset: number): number {
    if (offset === this.text.length) return this.all.length;
    const line = this.lineOf(offset);
    return /\S/.test(this.text.slice(this.starts()[line], offset)) ? line + 1 : line;
  }

  private lineOf(offset: number): number {
    const starts = this.starts();
    return largest(0, max(this.all.length - 1, 0), (line) => starts[line] <= offset);
  }
}
