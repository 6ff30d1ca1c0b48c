// An option that has no effect may be the reason for a failure: the test is stricter than it looks.

import type { Rules } from '../compare/rules.ts';
import { unmatchedPaths } from '../expectation/unmatched-paths.ts';
import { isObject } from '../engine/intrinsics.ts';
import type { Options, Tolerance } from '../options/types.ts';
import { quote } from '../text/escape.ts';
import type { ReportContext } from './context.ts';

/** Says why an option that the call gave had no effect; nothing if it had one. */
type Check = (rules: Rules, given: Options) => string | false;

const FOR_APPROX = 'it is for toBeApprox';
const FIXED_BY_MATCHER = "the matcher's name sets it";

const CHECKS: Partial<Record<keyof Options, Check>> = {
  epsilon: (rules) =>
    replacedLimit(rules, 'epsilon', 'toBeApprox goes by the tolerance that it was given'),
  tolerance: (rules) => replacedLimit(rules, 'tolerance', FOR_APPROX),
  percentOf: (rules) =>
    !tolerancesOf(rules).some((each) => typeof each === 'string') && 'no tolerance is a percentage',
  as: (rules, { as }) =>
    tolerancesOf(rules).length === 0 ? FOR_APPROX : rules.settings.as !== as && FIXED_BY_MATCHER,
  dataType: ({ settings }, { dataType }) => settings.dataType !== dataType && FIXED_BY_MATCHER,
  nanEqual: ({ ignoresTypes }) => !ignoresTypes && 'in this matcher NaN always equals NaN',
  numbersInText: ({ tolerant }, { numbersInText }) =>
    numbersInText === true && !tolerant && 'it needs an epsilon',
  raw: (_, { raw }) => raw === true && 'it is for diff()',
};

function replacedLimit(
  { leeway, settings }: Rules,
  name: 'epsilon' | 'tolerance',
  ifNone: string,
): string | false {
  const used = (leeway.limit as Options | undefined)?.[name];
  if (used === undefined) return ifNone;
  return used !== settings[name] && 'the argument before the options takes its place';
}

/** The call's own tolerance, and those of its rules for parts. */
function tolerancesOf({ leeway, settings }: Rules): Tolerance[] {
  const limits: unknown[] = [leeway.limit, ...Object.values(settings.at ?? {})];
  return limits.flatMap((limit) => (isObject(limit) ? ((limit as Options).tolerance ?? []) : []));
}

/** A sentence for each option of a failed call that had no effect. */
export function unusedOptionNotes({ comparer }: ReportContext, given: Options = {}): string[] {
  return Object.entries(CHECKS).flatMap(([name, check]) => {
    const why = given[name as keyof Options] !== undefined && check(comparer.rules, given);
    return why ? `The option ${name} had no effect: ${why}.` : [];
  });
}

/** A path that leads nowhere may be a typing error. */
export function unmatchedPathNotes({ received, expected, comparer }: ReportContext): string[] {
  return unmatchedPaths([expected, received], comparer.rules).map(
    ({ option, path }) =>
      `The path ${quote(path)} of ${option} matched nothing${option === 'unordered' ? ' that is a list' : ''}.`,
  );
}
