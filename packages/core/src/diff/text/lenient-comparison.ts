import type { Rules } from '../../compare/rules.ts';
import { max, min } from '../../engine/intrinsics.ts';
import type { Budget } from '../../sequence/align.ts';
import { largest } from '../../sequence/largest.ts';
import type { Region } from '../../sequence/runs.ts';
import type { Span } from '../../text/line.ts';
import type { Side } from '../../value/shape.ts';
import { remainingChanges } from './remaining-changes.ts';
import {
  type Change,
  ExactComparison,
  type Place,
  type TextComparison,
} from './text-comparison.ts';

/** Two texts under the rules of the part that they are. */
export function compareTexts(
  received: string,
  expected: string,
  rules: Rules,
  budget: Budget,
): TextComparison {
  const isLenient = rules.fold !== undefined || rules.numbersInText;
  const changes = isLenient ? remainingChanges(received, expected, rules, budget) : [];
  // With nothing left, they fail for some other reason, and all that differs may be it.
  return changes.length > 0
    ? new LenientComparison({ received, expected }, changes, rules)
    : new ExactComparison(received, expected, budget);
}

/** One side's text, and where its lines start. */
class LinedText {
  readonly text: string;
  readonly starts: number[] = [0];
  readonly count: number;

  constructor(text: string, lineEnding: RegExp) {
    this.text = text;
    for (const { 0: ending, index } of text.matchAll(lineEnding))
      this.starts.push(index + ending.length);
    if (this.starts.at(-1) !== text.length) this.starts.push(text.length);
    this.count = this.starts.length - 1;
  }

  lineOf(offset: number): number {
    return largest(0, max(this.count - 1, 0), (line) => this.starts[line] <= offset);
  }

  /** The lines that a span touches. */
  linesOf([start, end]: Span): Span {
    return [this.lineOf(start), min(this.lineOf(max(end - 1, start)) + 1, this.count)];
  }

  /** Whether a span has its lines to itself, but for blanks. */
  fillsLines(span: Span): boolean {
    const [first, end] = this.linesOf(span);
    const around = [
      this.text.slice(this.starts[first], span[0]),
      this.text.slice(span[1], this.starts[end]),
    ];
    return span[1] > span[0] && around.every((text) => !/\S/.test(text));
  }

  /** The line before which whole lines would go that are inserted at an offset. */
  lineAfter(offset: number): number {
    const line = this.lineOf(offset);
    const isInside = /\S/.test(this.text.slice(this.starts[line], offset));
    return offset === this.text.length ? this.count : isInside ? line + 1 : line;
  }
}

const SIDES = ['received', 'expected'] as const;

/** For two texts in which only the given changes count. Lines without one may differ in any way. */
class LenientComparison implements TextComparison {
  readonly gaps: Region[] = [];
  private readonly sides: Readonly<Record<Side, LinedText>>;
  private readonly byLine: Change[][] = [];
  private readonly spans: Record<Side, Span[][]> = { received: [], expected: [] };

  constructor(texts: Readonly<Record<Side, string>>, changes: readonly Region[], rules: Rules) {
    const { leeway, settings } = rules;
    // To `patch`, only a newline ends a line.
    const ending = leeway.ignoreText.includes('lineEndings') && !settings.raw ? /\r\n?|\n/g : /\n/g;
    this.sides = {
      received: new LinedText(texts.received, ending),
      expected: new LinedText(texts.expected, ending),
    };
    for (const change of changes) this.add(change, leeway.ignoreText.includes('whitespace'));
  }

  get changedLines(): number {
    return this.byLine.length;
  }

  lineCount(side: Side): number {
    return this.sides[side].count;
  }

  line(side: Side, index: number): string {
    const { text, starts } = this.sides[side];
    return text.slice(starts[index], starts[index + 1]);
  }

  changesIn(side: Side, index: number): Span[] {
    return this.spans[side][index] ?? [];
  }

  changesByLine(limit: number): Change[][] {
    return this.byLine.slice(0, limit);
  }

  private add(change: Region, trims: boolean): void {
    const spans = SIDES.map((side): Span => {
      const span = [change[side], change[`${side}End`]] as const;
      return trims ? trimmed(this.sides[side].text, span) : span;
    });
    const [received, expected] = SIDES.map((side, at) => {
      const [own, other] = [this.sides[side], this.sides[SIDES[1 - at]]];
      const [start, end] = spans[at];
      const lacksLines = own.count === 0 || (start === end && other.fillsLines(spans[1 - at]));
      if (!lacksLines) return { lines: own.linesOf(spans[at]), place: this.mark(side, spans[at]) };
      return { lines: [own.lineAfter(start), own.lineAfter(start)], place: undefined };
    });
    this.addGap({
      received: received.lines[0],
      receivedEnd: received.lines[1],
      expected: expected.lines[0],
      expectedEnd: expected.lines[1],
    });
    const last = this.byLine.at(-1);
    const isSameLine = received.place && received.place.line === last?.[0].received?.line;
    if (!isSameLine) this.byLine.push([]);
    this.byLine.at(-1)!.push({ received: received.place, expected: expected.place });
  }

  private mark(side: Side, [start, end]: Span): Place {
    const { text, starts } = this.sides[side];
    const [first, last] = this.sides[side].linesOf([start, end]);
    for (let line = first; line < last; line++) {
      const span = [max(start - starts[line], 0), min(end, starts[line + 1]) - starts[line]];
      (this.spans[side][line] ??= []).push([span[0], span[1]]);
    }
    return { line: first, start: start - starts[first], text: text.slice(start, end) };
  }

  private addGap(gap: Region): void {
    const last = this.gaps.at(-1);
    const overlaps = last && SIDES.some((side) => gap[side] < last[`${side}End`]);
    if (!overlaps) return void this.gaps.push(gap);
    this.gaps[this.gaps.length - 1] = {
      ...last,
      receivedEnd: max(gap.receivedEnd, last.receivedEnd),
      expectedEnd: max(gap.expectedEnd, last.expectedEnd),
    };
  }
}

/** Without the white space at its ends, which may lie in other lines, unless that is all it has. */
function trimmed(text: string, [start, end]: Span): Span {
  const part = text.slice(start, end);
  if (part.trim() === '') return [start, end];
  return [end - part.trimStart().length, start + part.trimEnd().length];
}
