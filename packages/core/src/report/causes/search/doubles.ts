import { sameClass } from '../../../compare/type-and-value.ts';
import { isFiniteNumber, isObject } from '../../../engine/intrinsics.ts';
import { plainNumeral } from '../../../text/numerals.ts';
import { complexPair } from '../../../tolerance/complex.ts';
import { Decimal } from '../../../tolerance/decimal.ts';
import { isNumeric, type Numeric, parseNumeric, toDouble } from '../../../tolerance/numeric.ts';
import type { Location } from '../../../diff/location.ts';
import { numeralPairs } from '../../../diff/text/numeral-pairs.ts';
import type { Side } from '../../../value/shape.ts';

export interface Pair<Value> {
  readonly received: Value;
  readonly expected: Value;
}

/**
 * The numbers of a leaf as doubles: one, a complex number's two, or a text's many. Nothing if it holds
 * none, if digits would be lost, or if the two sides differ in more than those numbers.
 */
export function doublesAt(location: Location): Pair<number>[] | undefined {
  const { comparer, received, expected } = location;
  if (typeof received === 'number' && typeof expected === 'number') return [{ received, expected }];
  if (typeof received === 'string') {
    const pairs = numeralPairs(location)?.map((pair) =>
      asDoubles(numberIn(pair.received), numberIn(pair.expected)),
    );
    return pairs?.every((pair) => pair !== undefined) ? pairs : undefined;
  }
  if (!comparer.rules.ignoresTypes && typeof received !== typeof expected) return undefined;
  if (isObject(received) && isObject(expected)) {
    const [x, y] = comparer.shapesOf(received, expected);
    if (x.size + y.size > 0 || !(comparer.rules.ignoresTypes || sameClass(x, y))) return undefined;
  }
  const [a, b] = comparer.operands(received, expected);
  const complex = complexPair(a, b);
  if (complex) {
    return (['re', 'im'] as const).map((part) => ({
      received: complex[0][part],
      expected: complex[1][part],
    }));
  }
  const pair = isNumeric(a) && isNumeric(b) ? asDoubles(a, b) : undefined;
  return pair && [pair];
}

/** A numeral with up to 15 digits and no exponent always fits a double. */
function numberIn(numeral: string): Numeric {
  const plain = plainNumeral(numeral);
  const isDouble = /^[-\d.]{1,15}$/.test(plain) || String(+plain) === plain;
  return isDouble ? +plain : parseNumeric(plain);
}

function asDoubles(received: Numeric, expected: Numeric): Pair<number> | undefined {
  const fits = (value: Numeric): boolean =>
    typeof value === 'number' ||
    (isFiniteNumber(toDouble(value)) &&
      Decimal.from(toDouble(value)).compare(Decimal.from(value)) === 0);
  return fits(received) && fits(expected)
    ? { received: toDouble(received), expected: toDouble(expected) }
    : undefined;
}

/** For a cause that may have befallen either side: that side, and the other. */
export const BOTH_WAYS: readonly (readonly [Side, Side])[] = [
  ['received', 'expected'],
  ['expected', 'received'],
];
