import { getPrototypeOf, hasOwn, isObject } from '../engine/intrinsics.ts';

/** What Jest, Vitest and Nearmatch itself accept in place of an expected value. */
export interface ForeignMatcher {
  asymmetricMatch(received: unknown, testers?: unknown): unknown;
}

interface RunnerMatcher extends ForeignMatcher {
  getMatcherContext?: (this: RunnerMatcher, ...args: unknown[]) => object;
  toString(): string;
}

/** The key of `firstMismatch` on our own matchers, which may come from another copy of core. */
export const WHY_NOT: symbol = Symbol.for('nearmatch.whyNot');

const COMPARES_CONTENT = /^(?:(?:Object|Array)(?:Not)?Containing|(?:Not)?ArrayOf)$/;

/**
 * Jest's `objectContaining` and its kin ignore the testers that they are passed, and without those
 * take any two Sets or Maps for equal. They nest, so the testers are lent to them all, for the
 * length of the call, through the context that their base class makes.
 */
export function askMatcher(matcher: RunnerMatcher, received: unknown, testers: unknown): boolean {
  const { getMatcherContext } = matcher;
  if (!testers || !getMatcherContext || !comparesContent(matcher)) {
    return !!matcher.asymmetricMatch(received, testers);
  }
  let base = matcher;
  while (!hasOwn(base, 'getMatcherContext')) base = getPrototypeOf(base);
  base.getMatcherContext = function (...args) {
    const context = getMatcherContext.apply(this, args);
    return comparesContent(this) ? { ...context, customTesters: testers } : context;
  };
  try {
    return !!matcher.asymmetricMatch(received, testers);
  } finally {
    base.getMatcherContext = getMatcherContext;
  }
}

function comparesContent(matcher: RunnerMatcher): boolean {
  return COMPARES_CONTENT.test(matcher.toString());
}

export function isMatcher(value: unknown): value is ForeignMatcher {
  try {
    return isObject(value) && typeof (value as ForeignMatcher).asymmetricMatch === 'function';
  } catch {
    return false;
  }
}
