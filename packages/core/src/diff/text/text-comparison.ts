import { max, min } from '../../engine/intrinsics.ts';
import { align, type Budget } from '../../sequence/align.ts';
import { gapsOf, type Region, wholeRegion } from '../../sequence/runs.ts';
import { stringChanges } from '../../sequence/string-changes.ts';
import { wordChanges } from '../../sequence/word-changes.ts';
import type { Span } from '../../text/line.ts';
import { splitAtNumerals } from '../../text/numerals.ts';
import type { Side } from '../../value/shape.ts';

/** Where a change is on one side. Its span may run on past the end of the line. */
export interface Place {
  /** From 0. */
  readonly line: number;
  readonly start: number;
  readonly text: string;
}

/** A side that lacks the whole line has no place. */
export type Change = Readonly<Record<Side, Place | undefined>>;

/** Two texts, line against line. */
export interface TextComparison {
  /** The lines that differ. */
  readonly gaps: readonly Region[];
  /** How many lists `changesByLine` has without a limit. */
  readonly changedLines: number;
  lineCount(side: Side): number;
  /** With its line ending. */
  line(side: Side, index: number): string;
  /** What counts as changed in a line; nothing if every difference does. */
  changesIn(side: Side, index: number): Span[] | undefined;
  /** The changes in each of the first lines that differ. */
  changesByLine(limit: number): Change[][];
}

/** Longer lines are not cut into words, and only their first changes are told apart. */
export const LONGEST_IN_WORDS = 200_000;

/** For two texts in which every difference counts. */
export class ExactComparison implements TextComparison {
  readonly gaps: readonly Region[];
  private readonly keys: Readonly<Record<Side, readonly string[]>>;
  private readonly budget: Budget;

  constructor(received: string, expected: string, budget: Budget) {
    this.keys = { received: lineKeys(received), expected: lineKeys(expected) };
    this.gaps = gapsBetween(this.keys, budget);
    this.budget = budget;
  }

  get changedLines(): number {
    return this.gaps.reduce((sum, gap) => sum + rowsIn(gap), 0);
  }

  lineCount(side: Side): number {
    return this.keys[side].length;
  }

  line(side: Side, index: number): string {
    const key = this.keys[side][index];
    return key.endsWith('\n') ? key.slice(0, -1) : `${key}\n`;
  }

  changesIn(): undefined {
    return undefined;
  }

  changesByLine(limit: number): Change[][] {
    const lines: Change[][] = [];
    for (const gap of this.gaps.slice(0, limit)) {
      const rows = min(rowsIn(gap), limit - lines.length);
      for (let row = 0; row < rows; row++) lines.push(this.changesInRow(gap, row));
    }
    return lines;
  }

  private changesInRow(gap: Region, row: number): Change[] {
    const [received, expected] = (['received', 'expected'] as const).map((side) => {
      const line = gap[side] + row;
      return line < gap[`${side}End`] ? { line, start: 0, text: this.line(side, line) } : undefined;
    });
    if (!received || !expected) return [{ received, expected }];
    const [a, b] = [received.text, expected.text];
    const changes =
      max(a.length, b.length) > LONGEST_IN_WORDS
        ? stringChanges(a, b, true)
        : wordChanges(splitAtNumerals(a), splitAtNumerals(b), this.budget);
    return changes.map((at) => ({
      received: { ...received, start: at.received, text: a.slice(at.received, at.receivedEnd) },
      expected: { ...expected, start: at.expected, text: b.slice(at.expected, at.expectedEnd) },
    }));
  }
}

/**
 * A text's lines as keys to compare. Putting each newline back would copy the whole text, so it is
 * the one line without a newline that is marked, by a newline that no other key can hold.
 */
function lineKeys(text: string): string[] {
  const keys = text.split('\n');
  const last = keys.pop();
  if (last) keys.push(`${last}\n`);
  return keys;
}

/** The regions in which two lists of lines differ. By default, lines are the same if their keys are. */
export function gapsBetween(
  keys: Readonly<Record<Side, readonly string[]>>,
  budget: Budget,
  same?: (received: number, expected: number) => boolean,
): Region[] {
  const { received, expected } = keys;
  const runs = align(
    {
      receivedLength: received.length,
      expectedLength: expected.length,
      same: same ?? ((i, j) => received[i] === expected[j]),
      keyOf: (side, index) => keys[side][index],
      hasExactKeys: same === undefined,
    },
    budget,
  );
  return gapsOf(runs, wholeRegion(received.length, expected.length));
}

export function rowsIn(gap: Region): number {
  return max(gap.receivedEnd - gap.received, gap.expectedEnd - gap.expected);
}
