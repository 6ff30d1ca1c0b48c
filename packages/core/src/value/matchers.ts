import { isObject } from '../intrinsics.ts';

/** What Jest, Vitest and Nearmatch itself accept in place of an expected value. */
export interface ForeignMatcher {
  asymmetricMatch(received: unknown, testers?: unknown): unknown;
}

interface RunnerMatcher extends ForeignMatcher {
  getMatcherContext?(): object;
  toString(): string;
}

const COMPARES_CONTENT = /^(?:(?:Object|Array)(?:Not)?Containing|(?:Not)?ArrayOf)$/;

/**
 * Jest's `objectContaining` and its kin ignore the testers that they are passed, and without those
 * take any two Sets or Maps for equal. So they are asked through a copy whose context has them.
 */
export function askMatcher(matcher: RunnerMatcher, received: unknown, testers: unknown): boolean {
  let asked = matcher;
  if (testers && matcher.getMatcherContext && COMPARES_CONTENT.test(matcher.toString())) {
    const context = { ...matcher.getMatcherContext(), customTesters: testers };
    asked = { __proto__: matcher, getMatcherContext: () => context } as never;
  }
  return !!asked.asymmetricMatch(received, testers);
}

export function isMatcher(value: unknown): value is ForeignMatcher {
  try {
    return isObject(value) && typeof (value as ForeignMatcher).asymmetricMatch === 'function';
  } catch {
    return false;
  }
}
