import { nodeModule } from './engine/host.ts';
import {
  approxExpectation,
  deltaExpectation,
  type Expectation,
  equalExpectation,
} from './expectation/expectation.ts';
import { passes } from './expectation/passes.ts';
import type { Epsilon, Options, Tolerance } from './options/types.ts';
import { asOneAssertion } from './value/hidden-state/answer-log.ts';
import { assertionError } from './verdict/assertion-error.ts';
import { accountOf } from './verdict/report-on.ts';

function enforce(
  received: unknown,
  expect: () => Expectation,
  entry: (...args: never[]) => void,
): void {
  const error = asOneAssertion(() => {
    const expectation = expect();
    if (passes(received, expectation)) return undefined;
    const account = accountOf(received, expectation, false);
    const message = account.report(`${entry.name}(received, expected)`);
    return assertionError(message, account.editorValues('given'), entry);
  });
  if (error === undefined) return;
  // Under Node it is Node's own class.
  const node = nodeModule<{ AssertionError: ErrorConstructor }>('assert');
  if (node) Object.setPrototypeOf(error, node.AssertionError.prototype);
  throw Object.assign(error, { code: 'ERR_ASSERTION' });
}

/**
 * Throws an `AssertionError` unless `toBeWithinDelta` would pass.
 *
 * @example
 * assertWithinDelta(0.1 + 0.2, 0.3, 1e-9);
 */
export function assertWithinDelta(
  received: unknown,
  expected: unknown,
  epsilon?: Epsilon,
  options?: Options,
): void {
  enforce(received, () => deltaExpectation(expected, epsilon, options), assertWithinDelta);
}

/**
 * Throws an `AssertionError` unless `toBeApprox` would pass.
 *
 * Two whole numbers may always differ by 1 under a percentage, so 1 ≈ 2. Pass `{ as: 'number' }`,
 * as `toBeApproxNumber` does, for the percentage alone.
 *
 * @example
 * assertApprox('colour', 'color', 1);
 */
export function assertApprox(
  received: unknown,
  expected: unknown,
  tolerance?: Tolerance,
  options?: Options,
): void {
  enforce(received, () => approxExpectation(expected, tolerance, options), assertApprox);
}

/**
 * Throws an `AssertionError` with a diff unless the values are equal.
 *
 * @example
 * assertEqualOrDiff(rows, [{ id: 1 }], { dataType: 'records' });
 */
export function assertEqualOrDiff(received: unknown, expected: unknown, options?: Options): void {
  enforce(received, () => equalExpectation(expected, options), assertEqualOrDiff);
}
