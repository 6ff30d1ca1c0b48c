// Jest keeps all its matchers in one table, on the test file's global object. It is not public.

import type { MatcherContext } from '#core/runner/context.ts';

export interface JestContext extends MatcherContext {
  readonly utils: MatcherContext['utils'] & {
    diff(a: string, b: string, options: object): string | null;
  };
}

export type Matcher = (this: JestContext, ...args: unknown[]) => object;

/** Cells by which Jest indents a failure's message. */
export const MARGIN = 4;

const MATCHERS = Symbol.for('$$jest-matchers-object');
const IS_BUILT_IN = Symbol.for('$$jest-internal-matcher');

type Holder = { readonly matchers?: Record<string, Matcher> } | undefined;

/** The matchers by name, or nothing in a runner that keeps them in another way. */
export function matcherTable(): Record<string, Matcher> | undefined {
  return (globalThis as Record<symbol, Holder>)[MATCHERS]?.matchers;
}

/** Whether a matcher is Jest's own, and not a user's of the same name. */
export function isBuiltIn(matcher: unknown): matcher is Matcher {
  return typeof matcher === 'function' && Reflect.get(matcher, IS_BUILT_IN) === true;
}

/**
 * Wraps a matcher, unless it already has a wrapper with this mark. A wrapper inherits from what it
 * wraps, and so keeps both the marks of other wrappers and the one by which Jest knows its own.
 */
export function wrapOnce(matcher: Matcher, mark: symbol, wrap: () => Matcher): Matcher {
  if (mark in matcher) return matcher;
  return Object.assign(Object.setPrototypeOf(wrap(), matcher) as Matcher, { [mark]: true });
}
