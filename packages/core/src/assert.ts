import { nodeModule } from './engine/host.ts';
import {
  approxExpectation,
  deltaExpectation,
  type Expectation,
  equalExpectation,
} from './expectation/expectation.ts';
import type { Epsilon, Options, Tolerance } from './options/types.ts';
import { assertionError } from './verdict/assertion-error.ts';
import { editorValues } from './verdict/editor-values.ts';
import { judge } from './verdict/verdict.ts';

function enforce(
  received: unknown,
  expected: unknown,
  expect: () => Expectation,
  entry: (...args: never[]) => void,
): void {
  const { pass, report } = judge(received, expect, `${entry.name}(received, expected)`);
  if (pass) return;
  const error = assertionError(report(), editorValues(received, expected), entry);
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
  enforce(
    received,
    expected,
    () => deltaExpectation(expected, epsilon, options),
    assertWithinDelta,
  );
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
  enforce(received, expected, () => approxExpectation(expected, tolerance, options), assertApprox);
}

/**
 * Throws an `AssertionError` with a diff unless the values are equal.
 *
 * @example
 * assertEqualOrDiff(rows, [{ id: 1 }], { dataType: 'records' });
 */
export function assertEqualOrDiff(received: unknown, expected: unknown, options?: Options): void {
  enforce(received, expected, () => equalExpectation(expected, options), assertEqualOrDiff);
}
