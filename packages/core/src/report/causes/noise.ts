import { abs, fround, max } from '../../engine/intrinsics.ts';
import type { Proposal } from './cause.ts';
import { type Correction, fixesAll } from './search/correction.ts';
import { digitsOf, EPSILON } from './search/fit.ts';
import type { NumberPair } from './search/numbers.ts';
import type { Scope } from './search/scope.ts';

/**
 * For doubles and for float32s: the share of a number that a long calculation may lose, and the digits
 * that its result then takes to print. Numbers that are shorter were written so on purpose.
 */
const FORMATS = [
  { relative: 1e-12, digits: 15, holds: (): boolean => true },
  { relative: 1e-6, digits: 10, holds: (number: number): boolean => fround(number) === number },
];
/** Zero has no last bits, so beside it they are those of 1, give or take: `sin(PI)` is 1.2e-16. */
const [LEAST_BESIDE_ZERO, MOST_BESIDE_ZERO] = [EPSILON / 100, 1e-14];

export function noise(scope: Scope): Proposal[] {
  // An exact comparison tells 0 from -0, which is no noise.
  const sample = scope.numbers.filter(({ received, expected }) => received !== expected);
  // Where the call has a limit, the report says how that one falls short.
  if (sample.length === 0 || sample[0].comparer.rules.leaves) return [];
  const areBigints = (): boolean => scope.failure.someOperand((each) => typeof each === 'bigint');
  return FORMATS.flatMap(({ relative, digits, holds }) => {
    const isNoise = (a: number, b: number): boolean =>
      abs(a - b) < relative * max(abs(a), abs(b)) && holds(a) && holds(b);
    const looksCalculated = ({ received: a, expected: b }: NumberPair): boolean =>
      isBesideZero(a, b) ||
      (isNoise(a, b) &&
        max(digitsOf(a), digitsOf(b)) >= digits &&
        ![a, b].every((number) => Number.isSafeInteger(number)));
    if (!sample.every(looksCalculated) || areBigints()) return [];
    const ignoring: Correction = {
      exact: (a, b, match) => isNoise(a, b) || isBesideZero(a, b) || match(a, b) || a === b,
    };
    return {
      statement: 'floating-point noise in the last bits',
      confirm: (precision) => fixesAll(scope, ignoring, precision),
      options: [{ epsilon: { relative } }, { epsilon: { relative, absolute: MOST_BESIDE_ZERO } }],
    };
  });
}

function isBesideZero(a: number, b: number): boolean {
  return (a === 0 || b === 0) && abs(a - b) > LEAST_BESIDE_ZERO && abs(a - b) < MOST_BESIDE_ZERO;
}
