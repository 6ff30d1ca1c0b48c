// Finds what differs between two texts that are already folded: first the lines, then the spans in them.

import { max, min } from '../../engine/intrinsics.ts';
import { align, type Budget } from '../../sequence/align.ts';
import { gapsOf, type Region, wholeRegion } from '../../sequence/runs.ts';
import type { Span } from '../../text/line.ts';
import { numeralAt, pairNumerals, type Scanned, scan } from '../../text/numerals.ts';
import type { Lines } from './lines.ts';
import { type BySide, bySide, regionOf, shifted, spanIn } from './sides.ts';
import {
  areSame,
  characterChanges,
  numeralChanges,
  type NumeralTest,
  wordChanges,
} from './spans.ts';

/** Cutting into words takes about a second for this many characters. Each later line is one change. */
export const MOST_IN_WORDS = 2_000_000;

/** The regions in which two lists of lines differ. By default, lines are the same if their keys are. */
export function gapsBetween(
  keys: BySide<readonly string[]>,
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

/**
 * The regions in which the lines of two texts differ, by more than near numerals if there is a test.
 *
 * @param keyOf What numerals that are near mostly have in common. It helps to align long texts.
 */
export function differingLines(
  lines: BySide<Lines>,
  isNear: NumeralTest | undefined,
  budget: Budget,
  keyOf: (numeral: string) => string = () => '0',
): Region[] {
  if (!isNear)
    return gapsBetween({ received: lines.received.all, expected: lines.expected.all }, budget);
  const scanned = bySide((side) => lines[side].scanned());
  return gapsBetween(
    bySide((side) => scanned[side].map((line) => lineKey(line, keyOf))),
    budget,
    (i, j) => {
      const [a, b] = [scanned.received[i], scanned.expected[j]];
      return !pairNumerals(a, b, (index) => isNear(numeralAt(a, index), numeralAt(b, index)));
    },
  );
}

function lineKey({ text, numerals }: Scanned, keyOf: (numeral: string) => string): string {
  let words = text.slice(0, numerals.at(0));
  for (let at = 1; at < numerals.length; at += 2)
    words +=
      keyOf(text.slice(numerals[at - 1], numerals[at])) +
      text.slice(numerals[at], numerals.at(at + 1));
  return words;
}

export function rowsIn(gap: Region): number {
  return max(gap.receivedEnd - gap.received, gap.expectedEnd - gap.expected);
}

export interface Row {
  /** Whether each side has a line in it. */
  readonly isPair: boolean;
  readonly changes: readonly Region[];
}

/**
 * Sets the lines of each gap side by side from the top, and yields the changes in each such row, as
 * offsets into the texts. Lines longer than `longestInWords` are compared by characters.
 */
export function* changesInRows(
  lines: BySide<Lines>,
  gaps: readonly Region[],
  { isNear, longestInWords }: { isNear?: NumeralTest | undefined; longestInWords: number },
  budget: Budget,
): Generator<Row, void> {
  const matches = isNear ?? areSame;
  let room = MOST_IN_WORDS;
  const refine = (row: BySide<Span>): Region[] | undefined => {
    const { received, expected } = bySide((side) => lines[side].all[row[side][0]]);
    if (max(received.length, expected.length) > longestInWords)
      return characterChanges(received, expected, true);
    room -= received.length;
    if (room < 0) return undefined;
    const a = isNear ? lines.received.scanned()[row.received[0]] : scan(received);
    const b = isNear ? lines.expected.scanned()[row.expected[0]] : scan(expected);
    return numeralChanges(a, b, matches) ?? wordChanges(a, b, matches, budget);
  };
  for (const gap of gaps) {
    for (let index = 0; index < rowsIn(gap); index++) {
      const row = bySide((side): Span => {
        const [first, end] = spanIn(gap, side);
        return [min(first + index, end), min(first + index + 1, end)];
      });
      const whole = regionOf(
        lines.received.spanOf(row.received),
        lines.expected.spanOf(row.expected),
      );
      const isPair = whole.received < whole.receivedEnd && whole.expected < whole.expectedEnd;
      const spans = isPair ? refine(row) : undefined;
      yield { isPair, changes: spans?.map((change) => shifted(change, whole)) ?? [whole] };
    }
  }
}
