import { createMatchers, type MatcherFunctions } from '#core/runner/matchers.ts';
import type { NearmatchMatchers } from '#core/runner/signatures.ts';
import { assertionError } from '#core/verdict/assertion-error.ts';

interface VitestContext {
  readonly assertion?: { readonly __flags?: { readonly message?: string } };
}

/**
 * The matchers, for your own call of `expect.extend`.
 *
 * @example
 * import { matchers } from 'nearmatch/vitest/matchers';
 * import { expect } from 'vitest';
 * expect.extend(matchers);
 */
export const matchers: MatcherFunctions = createMatchers({
  margin: 0,
  editorForm: 'printed',
  // Vitest adds a diff of its own to a result that has both values, but not to an error of ours.
  fail(result, context, matcher) {
    // Only Vitest has this key. Bun, which can stand in for it, would take an error for a crash.
    if (!('soft' in context)) return result;
    const { pass: _, message, ...values } = result;
    const label = (context as VitestContext).assertion?.__flags?.message;
    throw assertionError(label ? `${label}: ${message()}` : message(), values, matcher);
  },
});

// Vitest derives `expect.toBeWithinDelta` from both interfaces, so their results must be one type,
// and it must serve as an expected value and, after `.resolves`, as a promise.
// oxlint-disable-next-line typescript/no-explicit-any
type AnyMatchers = NearmatchMatchers<any>;

// Vitest's majors give `Matchers` different type parameters. Naming none fits them all.
declare module 'vitest' {
  interface Matchers extends AnyMatchers {}
  interface AsymmetricMatchersContaining extends AnyMatchers {}
}
