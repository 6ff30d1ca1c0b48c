import { Comparer } from '../compare/comparer.ts';
import { leavesMatch } from '../compare/leaves.ts';
import type { Leeway } from '../compare/leeway.ts';
import { type Rules, type RunnerEquality, rulesFor } from '../compare/rules.ts';
import { parseOnce } from '../compare/variants/parsed-text.ts';
import { checkEpsilon, checkTolerance } from '../options/check-limits.ts';
import { settingsFor } from '../options/configure.ts';
import type { Options, Settings } from '../options/types.ts';
import { checkExpected, wrongKind } from './kinds.ts';
import { checkRulePaths } from './unmatched-paths.ts';

/** An expected value with checked arguments, ready for any number of received values. */
export interface Expectation {
  readonly expected: unknown;
  readonly settings: Settings;
  readonly rules: Rules;
  /** The options of this very call, so that a report can name one that had no effect. */
  readonly options?: Options | undefined;
}

/** What a matcher's variant or a runner brings to a call. */
export interface CallContext {
  readonly fixed?: Pick<Options, 'as' | 'dataType'> | undefined;
  readonly equality?: RunnerEquality | undefined;
}

function settingsOf(options: unknown, { fixed }: CallContext): Settings {
  const settings = settingsFor(options);
  return fixed ? { ...settings, ...fixed } : settings;
}

export function deltaExpectation(
  expected: unknown,
  epsilon: unknown,
  options: unknown,
  call: CallContext = {},
): Expectation {
  const settings = settingsOf(options, call);
  const limit = { epsilon: epsilon === undefined ? settings.epsilon : checkEpsilon(epsilon) };
  // A whole value that is a string has no other numbers to compare.
  const numbersInText = settings.numbersInText || isMereText(expected, settings);
  return checked(
    expected,
    options,
    rulesFor(settings, leewayOf(settings, limit, numbersInText), true, call.equality),
  );
}

function isMereText(value: unknown, { parseText }: Settings): boolean {
  if (typeof value !== 'string') return false;
  return !parseText.includes('json') || parseOnce(value, false) === undefined;
}

export function approxExpectation(
  expected: unknown,
  tolerance: unknown,
  options: unknown,
  call: CallContext = {},
): Expectation {
  const settings = withoutOutliers(settingsOf(options, call));
  const given = (options ?? {}) as Options;
  // An epsilon that is the call's only limit must hold, though this matcher goes by its tolerance.
  const isEpsilonAlone =
    given.epsilon !== undefined && (tolerance ?? given.tolerance) === undefined;
  const limit = {
    tolerance: tolerance === undefined ? settings.tolerance : checkTolerance(tolerance),
    ...(isEpsilonAlone && { epsilon: settings.epsilon }),
  };
  // Only this call's option counts: a configured one must not turn edit distance off.
  const numbersInText = given.numbersInText ?? false;
  return checked(
    expected,
    options,
    rulesFor(settings, leewayOf(settings, limit, numbersInText), true, call.equality),
  );
}

export function equalExpectation(
  expected: unknown,
  options: unknown,
  call: CallContext = {},
): Expectation {
  const settings = withoutOutliers(settingsOf(options, call));
  // Only this call's epsilon counts. NaN equals NaN here, and a tolerance must not change that.
  const isLoosened = (options as Options | undefined)?.epsilon !== undefined;
  const limit = isLoosened ? { epsilon: settings.epsilon } : undefined;
  const leeway = leewayOf(settings, limit, settings.numbersInText, true);
  return checked(expected, options, rulesFor(settings, leeway, false, call.equality));
}

function leewayOf(
  settings: Settings,
  limit: Leeway['limit'],
  numbersInText: boolean,
  nanEqual: boolean = settings.nanEqual,
): Leeway {
  const { ignoreText, parseText } = settings;
  return {
    limit,
    nanEqual,
    numbersInText,
    ignoreText,
    parseText,
    rulePath: undefined,
    limitPath: undefined,
  };
}

function withoutOutliers(settings: Settings): Settings {
  if (settings.outliers === undefined) return settings;
  throw new TypeError(
    'outliers is for toBeWithinDelta, in any of its forms: no other matcher counts numbers',
  );
}

function checked(expected: unknown, options: unknown, rules: Rules): Expectation {
  if (rules.ignoresTypes && typeof expected !== 'number')
    checkExpected(expected, new Comparer(rules));
  if (rules.settings.at ?? rules.settings.upTo) checkRulePaths(expected, rules);
  return { expected, settings: rules.settings, rules, options: options as Options | undefined };
}

/** Whether every part matches, with no help from the option `outliers`. */
export function matchesThroughout(received: unknown, { expected, rules }: Expectation): boolean {
  // Most assertions are about two numbers, which need no comparer.
  const areNumbers =
    typeof received === 'number' &&
    typeof expected === 'number' &&
    !rules.runner?.test &&
    !rules.paths;
  return areNumbers
    ? leavesMatch(rules, received, expected)
    : new Comparer(rules).equal(received, expected);
}

/** After a failure: whether the received value is of a kind that could never have matched. */
export function isWrongKind(received: unknown, { expected, rules }: Expectation): boolean {
  return wrongKind(received, expected, new Comparer(rules)) !== undefined;
}
