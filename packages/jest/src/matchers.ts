import { createMatchers, type MatcherFunctions } from '#core/runner/matchers.ts';
import type { NearmatchMatchers } from '#core/runner/signatures.ts';

/**
 * The matchers, for your own call of `expect.extend`.
 *
 * @example
 * import { expect } from '@jest/globals';
 * import { matchers } from '@nearmatch/jest/matchers';
 * expect.extend(matchers);
 */
export const matchers: MatcherFunctions = createMatchers({ margin: 4, fail: (result) => result });

declare global {
  // For @types/jest.
  namespace jest {
    interface Matchers<R> extends NearmatchMatchers<R> {}
    // oxlint-disable-next-line typescript/no-explicit-any -- as for Jest's own asymmetric matchers
    interface Expect extends NearmatchMatchers<any> {}
    // oxlint-disable-next-line typescript/no-explicit-any -- likewise
    interface InverseAsymmetricMatchers extends NearmatchMatchers<any> {}
  }
}

// For @jest/globals.
declare module 'expect' {
  interface Matchers<R> extends NearmatchMatchers<R> {}
  // oxlint-disable-next-line typescript/no-explicit-any -- it must fit wherever a value is expected
  interface AsymmetricMatchers extends NearmatchMatchers<any> {}
}
