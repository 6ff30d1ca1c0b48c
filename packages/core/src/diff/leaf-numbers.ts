// The numbers that two leaves hold: one, or one for each numeral of a text under `numbersInText`.

import { plainNumeral } from '../text/numerals.ts';
import { type Complex, isAnyNumber } from '../tolerance/complex.ts';
import { numeralsMatch } from '../tolerance/numbers-in-text.ts';
import { type Numeric, parseNumeric } from '../tolerance/numeric.ts';
import { type Location, loneSide } from './location.ts';
import { type NumeralPair, numeralPairs } from './text/numeral-pairs.ts';
import { type Counts, NO_COUNTS, newCounts } from './tree.ts';

/** Where a number is: at a location, or in the text there. */
export interface Place {
  readonly location: Location;
  readonly numeral?: NumeralPair | undefined;
}

export interface LeafNumber extends Place {
  readonly isOff: boolean;
}

const ONE_OTHER = newCounts(1);
const ONE_NUMBER = { ...NO_COUNTS, numbers: 1 };
const ONE_NUMBER_OFF = { ...ONE_NUMBER, numbersOff: 1 };

/** None if the leaves hold no numbers, or differ in something else. */
export function numbersAt(location: Location, matches: boolean): LeafNumber[] {
  const { comparer, received, expected } = location;
  if (comparer.rules.isIgnored || loneSide(location)) return [];
  if (comparer.operands(received, expected).every(isAnyNumber))
    return [{ location, isOff: !matches }];
  const numbers = (numeralPairs(location) ?? []).map((numeral) => ({
    location,
    numeral,
    isOff: !matches && !numeralsMatch(comparer.rules.leaves!, numeral.received, numeral.expected),
  }));
  // With every numeral near, it is the classes of two objects that differ.
  return matches || numbers.some(({ isOff }) => isOff) ? numbers : [];
}

export function operandsAt({ location, numeral }: Place): (Numeric | Complex)[] {
  return numeral
    ? [numeral.received, numeral.expected].map(plainNumeral).map(parseNumeric)
    : (location.comparer.operands(location.received, location.expected) as Numeric[]);
}

export function countsOfLeaf(location: Location, matches: boolean): Readonly<Counts> {
  const numbers = numbersAt(location, matches);
  if (numbers.length === 0) return matches ? NO_COUNTS : ONE_OTHER;
  if (numbers.length === 1) return matches ? ONE_NUMBER : ONE_NUMBER_OFF;
  const numbersOff = numbers.filter(({ isOff }) => isOff).length;
  return { ...NO_COUNTS, numbers: numbers.length, numbersOff };
}
