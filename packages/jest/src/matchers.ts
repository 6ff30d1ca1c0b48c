import { createMatchers, type MatcherFunctions } from '#core/runner/matchers.ts';
import type { NearmatchMatchers } from '#core/runner/signatures.ts';
import { MARGIN } from './matcher-table.ts';

/**
 * The matchers, for your own call of `expect.extend`.
 *
 * @example
 * import { expect } from '@jest/globals';
 * import { matchers } from 'nearmatch/jest/matchers';
 * expect.extend(matchers);
 */
export const matchers: MatcherFunctions = createMatchers({
  margin: MARGIN,
  editorForm: 'data',
  fail: (result) => result,
});

// oxlint-disable-next-line typescript/no-explicit-any -- it must fit wherever a value is expected
type AsymmetricForms = NearmatchMatchers<any>;

declare global {
  // For @types/jest.
  namespace jest {
    interface Matchers<R> extends NearmatchMatchers<R> {}
    interface Expect extends AsymmetricForms {}
    interface InverseAsymmetricMatchers extends AsymmetricForms {}
  }
}

// For @jest/globals.
declare module 'expect' {
  interface Matchers<R> extends NearmatchMatchers<R> {}
  interface AsymmetricMatchers extends AsymmetricForms {}
}

// The same, for a project with several versions of `expect`: this module leads to Jest's own.
declare module '@jest/expect' {
  interface Matchers<R> extends NearmatchMatchers<R> {}
  interface AsymmetricMatchers extends AsymmetricForms {}
}

declare module 'bun:test' {
  interface Matchers<T> extends NearmatchMatchers<void> {}
  interface AsymmetricMatchers extends AsymmetricForms {}
}
