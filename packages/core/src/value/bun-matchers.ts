// Bun's asymmetric matchers are native objects with no method or key: only Bun can run or print them.

import { nodeModule } from '../engine/host.ts';
import { once } from '../engine/once.ts';

type Equals = (received: unknown, expected: unknown) => boolean;

interface BunExpect {
  extend(matchers: object): void;
  nearmatchProbe(): { asymmetricMatch(received: unknown): unknown };
}

const bun = (globalThis as { Bun?: { inspect(value: unknown): string } }).Bun;
const TAG =
  /^Expect(?:Any|Anything|CloseTo|CustomAsymmetricMatcher|StringMatching|[A-Z]\w+Containing)$/;

/** Bun gives its equality only to a custom matcher. Using `expect` would count as an assertion. */
const bunEquality = once((): Equals => {
  const { expect } = nodeModule<{ expect: BunExpect }>('bun:test')!;
  let lent: Equals | undefined;
  expect.extend({
    nearmatchProbe(this: { equals: Equals }) {
      lent = this.equals;
      return { pass: true };
    },
  });
  expect.nearmatchProbe().asymmetricMatch(undefined);
  return lent!;
});

export function isBunMatcher(value: object): boolean {
  if (bun === undefined) return false;
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return typeof tag === 'string' && TAG.test(tag);
}

export function askBunMatcher(matcher: object, received: unknown): boolean {
  return bunEquality()(received, matcher);
}

export function bunMatcherText(matcher: object): string | undefined {
  if (!isBunMatcher(matcher)) return undefined;
  // Bun prints this one as if it were empty.
  return bun!.inspect(matcher).replaceAll('ExpectArrayContaining {}', 'ArrayContaining [...]');
}

/** Bun prints any other matcher by its own keys, so there the description is the only one. */
export function printableInBun<Matcher extends object>(
  matcher: Matcher,
  describe: () => string,
): Matcher {
  return bun ? ({ __proto__: matcher, matches: describe() } as Matcher) : matcher;
}
