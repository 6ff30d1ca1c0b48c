import type { Rules } from '../../compare/rules.ts';
import { numeralAt, pairNumerals, scan } from '../../text/numerals.ts';
import type { Location } from '../location.ts';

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
