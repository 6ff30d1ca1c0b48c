import type { Rules } from '../../compare/rules.ts';
import { newBudget } from '../../sequence/align.ts';
import type { Region } from '../../sequence/runs.ts';
import { numeralAt, numeralsUpTo, pairNumerals, scan } from '../../text/numerals.ts';
import type { Location } from '../location.ts';
import { Lines } from './lines.ts';
import { differingLines } from './search.ts';
import { type BySide, bySide, regionOf, shifted, spanIn } from './sides.ts';
import { type NumeralTest, wordChanges } from './spans.ts';

/** Two numerals that stand in the same place of two texts. */
export interface NumeralPair {
  readonly received: string;
  readonly expected: string;
  /** How many numerals come before it. */
  readonly index: number;
}

/** One report asks about the same two texts several times. */
const lastPaired = new WeakMap<Rules, { texts: string[]; pairs: NumeralPair[] | undefined }>();

/** The numerals of two texts under `numbersInText`; nothing if more than numerals differ. */
export function numeralPairs({
  comparer,
  received,
  expected,
}: Location): NumeralPair[] | undefined {
  const { numbersInText, isIgnored, fold = String } = comparer.rules;
  if (!numbersInText || isIgnored) return undefined;
  const texts: unknown[] = comparer.operands(received, expected);
  if (!texts.every((text) => typeof text === 'string')) return undefined;
  if (comparer.askTesters(received, expected) !== undefined) return undefined;
  const last = lastPaired.get(comparer.rules);
  if (last?.texts[0] === texts[0] && last.texts[1] === texts[1]) return last.pairs;

  const [a, b] = texts.map((text) => scan(fold(text)));
  const found: NumeralPair[] = [];
  const difference = pairNumerals(a, b, (index) => {
    found.push({ received: numeralAt(a, index), expected: numeralAt(b, index), index });
    return true;
  });
  const pairs = difference ? undefined : found;
  lastPaired.set(comparer.rules, { texts, pairs });
  return pairs;
}

/**
 * The numerals that a diff sets side by side, near or not, in two texts whose words may differ too.
 * Where the two sides of a change have unequal numbers of them, nothing says which belong together.
 */
export function alignedNumerals(texts: BySide<string>, isNear: NumeralTest): Region[] {
  const budget = newBudget();
  const lines = bySide((side) => new Lines(texts[side]));
  const found = differingLines(lines, isNear, budget, firstDigits).flatMap((gap) => {
    const spans = bySide((side) => lines[side].spanOf(spanIn(gap, side)));
    const { received, expected } = bySide((side) => scan(texts[side].slice(...spans[side])));
    const whole = regionOf(spans.received, spans.expected);
    return wordChanges(received, expected, isNear, budget).map((change) => shifted(change, whole));
  });
  const changes = joinedOverSeparators(found, texts.received);
  // Each change is a stretch, and so is what lies between two.
  const { received, expected } = bySide((side) =>
    numeralsUpTo(texts[side], [...changes.flatMap((change) => spanIn(change, side)), Infinity]),
  );
  const pairs: Region[] = [];
  received.forEach((a, stretch) => {
    const b = expected[stretch];
    for (let at = 0; a.length === b.length && at < a.length; at += 2)
      pairs.push(regionOf([a[at], a[at + 1]], [b[at], b[at + 1]]));
  });
  return pairs;
}

/** The noise of a calculation seldom reaches these, and they still tell most numbers apart. */
function firstDigits(numeral: string): string {
  return (+numeral).toPrecision(6);
}

/** Commas and white space stand between all items alike, so they say nothing of which belong together. */
function joinedOverSeparators(changes: readonly Region[], received: string): Region[] {
  const joined: Region[] = [];
  for (const change of changes) {
    const last = joined.at(-1);
    if (last && /^[\s,]*$/.test(received.slice(last.receivedEnd, change.received)))
      joined[joined.length - 1] = { ...change, received: last.received, expected: last.expected };
    else joined.push(change);
  }
  return joined;
}
