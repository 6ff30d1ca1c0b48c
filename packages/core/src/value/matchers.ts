import { isObject } from '../intrinsics.ts';

/** What Jest, Vitest and Nearmatch itself accept in place of an expected value. */
export interface ForeignMatcher {
  asymmetricMatch(received: unknown, testers?: unknown): unknown;
}

export function isMatcher(value: unknown): value is ForeignMatcher {
  try {
    return isObject(value) && typeof (value as ForeignMatcher).asymmetricMatch === 'function';
  } catch {
    return false;
  }
}
