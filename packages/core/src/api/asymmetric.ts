import { comparing, reporting } from '#parts';
import type { Expectation } from '../expectation/expectation.ts';
import type { Epsilon, Options, Tolerance } from '../options/types.ts';
import { magnitude } from '../text/words.ts';
import { printableInBun } from '../value/bun-matchers.ts';
import { STANDS_FOR } from '../value/matchers.ts';
import { passesOnDemand } from '../verdict/passes-on-demand.ts';

/** Stands for an expected value in Jest's, Vitest's and Nearmatch's own matchers. */
export interface AsymmetricMatcher {
  readonly $$typeof: symbol;
  asymmetricMatch(received: unknown): boolean;
  toAsymmetricMatcher(): string;
  toString(): string;
}

/** An `AsymmetricMatcher`, typed as `expect.closeTo` is, so that it fits wherever a value is expected. */
// oxlint-disable-next-line typescript/no-explicit-any
type AnyValue = any;

const ASYMMETRIC_MATCHER = Symbol.for('jest.asymmetricMatcher');
const VITEST_INSPECT: symbol = Symbol.for('chai/inspect');
/** A runner shows no more of the expected value than this text. Jest cuts its own at the same length. */
const ROOM_IN_A_DIFF = 10_000;
/** Vitest's first line only sums up what its diff shows. */
const ROOM_IN_A_HEADLINE = 80;

function matcherFor(
  expectation: Expectation,
  call: readonly unknown[],
  leeway: () => string,
): AsymmetricMatcher {
  const { message } = expectation.settings;
  const textIn = (room: number): string =>
    `${message ? `${message}: ` : ''}${reporting().expectedText(expectation, room)} ± ${leeway()}`;
  const describe = (): string => textIn(ROOM_IN_A_DIFF);
  const matcher = {
    $$typeof: ASYMMETRIC_MATCHER,
    asymmetricMatch: (received: unknown) =>
      comparing().asOneAssertion(() => passesOnDemand(received, expectation)),
    toAsymmetricMatcher: describe,
    toString: describe,
    [VITEST_INSPECT]: () => textIn(ROOM_IN_A_HEADLINE),
    [STANDS_FOR]: call,
  };
  return printableInBun(matcher, describe);
}

function epsilonText(epsilon: Epsilon): string {
  const size = (limit: number | bigint): string => magnitude(limit < 0 ? -limit : limit);
  if (typeof epsilon !== 'object') return size(epsilon);
  const { absolute, relative, ulps } = epsilon;
  const limits = [
    absolute && size(absolute),
    relative && `${size(relative)} relative`,
    ulps !== undefined && `${size(ulps)} ULPs`,
  ];
  return limits.filter(Boolean).join(' or ');
}

/**
 * Matches what `toBeWithinDelta` would pass, from inside another matcher's expected value.
 *
 * @example
 * expect(draw).toHaveBeenCalledWith({ x: withinDelta(0.3), y: withinDelta(2, 0.01) });
 */
export function withinDelta(expected: unknown, epsilon?: Epsilon, options?: Options): AnyValue {
  const expectation = comparing().deltaExpectation(expected, epsilon, options);
  const limit = epsilon ?? expectation.settings.epsilon;
  return matcherFor(expectation, ['toBeWithinDelta', expected, limit, options], () =>
    epsilonText(limit),
  );
}

/**
 * Matches what `toBeApprox` would pass, from inside another matcher's expected value.
 *
 * Two whole numbers may always differ by 1 under a percentage, so 1 ≈ 2. Pass `{ as: 'number' }`,
 * as `toBeApproxNumber` does, for the percentage alone.
 *
 * @example
 * expect(tag).toEqual({ label: approx('colour', 1) });
 */
export function approx(expected: unknown, tolerance?: Tolerance, options?: Options): AnyValue {
  const expectation = comparing().approxExpectation(expected, tolerance, options);
  const limit = tolerance ?? expectation.settings.tolerance;
  return matcherFor(expectation, ['toBeApprox', expected, limit, options], () => String(limit));
}
