import type { Rules } from '../../compare/rules.ts';
import { splitAtNumerals } from '../../text/numerals.ts';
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
  let last = lastPaired.get(comparer.rules);
  if (last?.texts[0] !== texts[0] || last.texts[1] !== texts[1]) {
    last = { texts, pairs: paired(fold(texts[0]), fold(texts[1])) };
    lastPaired.set(comparer.rules, last);
  }
  return last.pairs;
}

function paired(received: string, expected: string): NumeralPair[] | undefined {
  const [a, b] = [splitAtNumerals(received), splitAtNumerals(expected)];
  if (a.length !== b.length || a.some((piece, at) => at % 2 === 0 && piece !== b[at]))
    return undefined;
  return Array.from({ length: a.length >> 1 }, (_, index) => ({
    received: a[2 * index + 1],
    expected: b[2 * index + 1],
    index,
  }));
}
