import {
  approxExpectation,
  deltaExpectation,
  equalExpectation,
} from '../expectation/expectation.ts';
import type { Epsilon, Options, Tolerance } from '../options/types.ts';
import { judge, type Verdict } from '../verdict/verdict.ts';

/**
 * Compares numbers, or every number in two structures, within a tolerance.
 *
 * @example
 * compareWithinDelta([0.1 + 0.2], [0.3], 1e-9).pass; // true
 */
export function compareWithinDelta(
  received: unknown,
  expected: unknown,
  epsilon?: Epsilon,
  options?: Options,
): Verdict {
  return judge(received, () => deltaExpectation(expected, epsilon, options));
}

/**
 * Compares strings by edit distance and numbers by percentage, alone or in structures.
 *
 * Two whole numbers may always differ by 1 under a percentage, so 1 ≈ 2. Pass `{ as: 'number' }`,
 * as `toBeApproxNumber` does, for the percentage alone.
 *
 * @example
 * compareApprox('colour', 'color', 1).pass; // true
 */
export function compareApprox(
  received: unknown,
  expected: unknown,
  tolerance?: Tolerance,
  options?: Options,
): Verdict {
  return judge(received, () => approxExpectation(expected, tolerance, options));
}

/**
 * Compares any two values for strict structural equality. The report is a diff.
 *
 * @example
 * const { pass, report } = compareEqual({ a: 1 }, { a: 2 });
 * if (!pass) console.log(report());
 */
export function compareEqual(received: unknown, expected: unknown, options?: Options): Verdict {
  return judge(received, () => equalExpectation(expected, options));
}
