import { getPrototypeOf, hasOwn, isArray, isObject } from '../engine/intrinsics.ts';
import { isMisuse } from '../engine/misuse-mark.ts';
import { read } from '../engine/read.ts';
import { askBunMatcher, isBunMatcher } from './bun-matchers.ts';

/** What stands in for an expected value. Bun's lack the method, so call it through `askMatcher`. */
export interface ForeignMatcher {
  asymmetricMatch(received: unknown, testers?: unknown): unknown;
}

interface RunnerContext {
  readonly customTesters?: readonly unknown[];
  readonly utils?: { readonly iterableEquality?: unknown };
}

interface RunnerMatcher extends ForeignMatcher {
  getMatcherContext?: (this: RunnerMatcher, ...args: unknown[]) => RunnerContext;
  toString(): string;
}

/**
 * Under this key, our own matchers have the name and arguments of the assertion that they stand for.
 * They may come from another copy of core.
 */
export const STANDS_FOR: symbol = Symbol.for('nearmatch.standsFor');

const COMPARES_CONTENT = /^(?:(?:Object|Array)(?:Not)?Containing|(?:Not)?ArrayOf)$/;

type Equals = (received: unknown, expected: unknown) => boolean;

/**
 * Asks an asymmetric matcher, with what its own runner would give it.
 *
 * @param testers The runner's equality testers, if a runner called us.
 * @param equals Exact equality, for a matcher that needs to be given one.
 */
export function askMatcher(
  matcher: RunnerMatcher,
  received: unknown,
  testers: unknown,
  equals?: Equals,
): boolean {
  if (isBunMatcher(matcher)) return askBunMatcher(matcher, received);
  if (equals && 'jasmineToString' in matcher)
    return !!matcher.asymmetricMatch(received, jasmineUtil(equals));
  return askWithTesters(matcher, received, testers);
}

/** The part of Jasmine's `matchersUtil` that its asymmetric matchers use. */
function jasmineUtil(equals: Equals): object {
  // Some of them put the expected value first, and some second.
  const eitherWay: Equals = (a, b) => equals(a, b) || equals(b, a);
  return {
    equals: eitherWay,
    contains: (list: Iterable<unknown>, wanted: unknown) =>
      Array.from(list).some((item) => eitherWay(item, wanted)),
  };
}

/**
 * Jest's `objectContaining` and its kin ignore the testers that they are passed, and without those
 * take any two Sets or Maps for equal. They nest, so the testers are lent to them all, for the
 * length of the call, through the context that their base class makes.
 */
function askWithTesters(matcher: RunnerMatcher, received: unknown, given: unknown): boolean {
  const { getMatcherContext } = matcher;
  if (!getMatcherContext || !comparesContent(matcher))
    return !!matcher.asymmetricMatch(received, given);
  const testers = (given as unknown[] | undefined) ?? ownTesters(getMatcherContext.call(matcher));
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

/** For `withinDelta` and core's functions, which no runner calls with a context. */
function ownTesters({ customTesters = [], utils }: RunnerContext): unknown[] {
  return [...customTesters, utils?.iterableEquality].filter(Boolean);
}

function comparesContent(matcher: RunnerMatcher): boolean {
  return COMPARES_CONTENT.test(matcher.toString());
}

/**
 * Whether a matcher is made for objects: `objectContaining` and its kin for plain ones, or one of our
 * own that expects an object for any.
 */
export function objectsTakenBy(matcher: ForeignMatcher): 'plain' | 'any' | undefined {
  const call = read(matcher, STANDS_FOR);
  if (isArray(call)) return isObject(call[1]) && !isMatcher(call[1]) ? 'any' : undefined;
  return COMPARES_CONTENT.test(nameOf(matcher)) ? 'plain' : undefined;
}

/** Whether it is `expect.any` or `expect.anything`, to which no number in a value matters. */
export function ignoresContent(matcher: ForeignMatcher): boolean {
  return /^Any(?:thing)?$/.test(nameOf(matcher));
}

/** The name of a runner's matcher. Ours have none, and print their expected value when asked. */
function nameOf(matcher: RunnerMatcher): string {
  return matcher.getMatcherContext ? matcher.toString() : '';
}

export function isMatcher(value: unknown): value is ForeignMatcher {
  try {
    if (!isObject(value)) return false;
    return typeof (value as ForeignMatcher).asymmetricMatch === 'function' || isBunMatcher(value);
  } catch (error) {
    if (isMisuse(error)) throw error;
    return false;
  }
}
