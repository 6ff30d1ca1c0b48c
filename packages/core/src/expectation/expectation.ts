import { Comparer } from '../compare/comparer.ts';
import { type Rules, type RunnerEquality, rulesFor } from '../compare/rules.ts';
import { checkEpsilon, checkTolerance } from '../options/check-limits.ts';
import { settingsFor } from '../options/configure.ts';
import type { Options, Settings } from '../options/types.ts';
import { ApproxRule } from '../tolerance/approx-rule.ts';
import { DeltaRule } from '../tolerance/delta-rule.ts';
import { checkExpected } from './kinds.ts';

/** An expected value with checked arguments, ready for any number of received values. */
export interface Expectation {
  readonly expected: unknown;
  readonly settings: Settings;
  readonly rules: Rules;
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
  const rule = new DeltaRule(
    epsilon === undefined ? settings.epsilon : checkEpsilon(epsilon),
    settings.nanEqual,
  );
  return checked(expected, settings, rulesFor(settings, rule, true, call.equality));
}

export function approxExpectation(
  expected: unknown,
  tolerance: unknown,
  options: unknown,
  call: CallContext = {},
): Expectation {
  const settings = settingsOf(options, call);
  const rule = new ApproxRule(
    tolerance === undefined ? settings.tolerance : checkTolerance(tolerance),
    settings,
  );
  return checked(expected, settings, rulesFor(settings, rule, true, call.equality));
}

export function equalExpectation(
  expected: unknown,
  options: unknown,
  call: CallContext = {},
): Expectation {
  const settings = settingsOf(options, call);
  // Only this call's epsilon counts. NaN equals NaN here, and a tolerance must not change that.
  const isLoosened = (options as Options | undefined)?.epsilon !== undefined;
  const rule = isLoosened ? new DeltaRule(settings.epsilon, true) : undefined;
  return { expected, settings, rules: rulesFor(settings, rule, false, call.equality) };
}

function checked(expected: unknown, settings: Settings, rules: Rules): Expectation {
  checkExpected(expected, new Comparer(rules));
  return { expected, settings, rules };
}
