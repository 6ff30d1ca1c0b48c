// An option or a limit is suggested only after the assertion has passed with it.

import { rulesFor } from '../../../compare/rules.ts';
import { isIdentifier } from '../../../dump/syntax.ts';
import { isArray, isObject } from '../../../engine/intrinsics.ts';
import { passes } from '../../../expectation/passes.ts';
import { checkRulePaths } from '../../../expectation/unmatched-paths.ts';
import type {
  EpsilonRules,
  Options,
  PartRule,
  Settings,
  Tolerance,
} from '../../../options/types.ts';
import { quote } from '../../../text/escape.ts';
import { magnitude } from '../../../text/words.ts';
import type { ReportContext } from '../../context.ts';
import type { Failure } from './failure.ts';

type Rule = Exclude<PartRule, 'exact'>;

/** Whether the assertion passes with these options in place of its own. */
export function passesWith(context: ReportContext, options: Options): boolean {
  const { received, expected, comparer } = context;
  const { leeway, ignoresTypes, runner } = comparer.rules;
  const settings = { ...comparer.rules.settings, ...options } as Settings;
  const { epsilon, tolerance, ignoreText = leeway.ignoreText } = options;
  const { numbersInText = leeway.numbersInText } = options;
  const limit = epsilon ? { epsilon } : tolerance ? { tolerance } : leeway.limit;
  try {
    const rules = rulesFor(
      settings,
      { ...leeway, limit, ignoreText, numbersInText },
      ignoresTypes,
      runner,
    );
    if (settings.at) checkRulePaths(expected, rules);
    return passes(received, { expected, settings, rules });
  } catch {
    // A path with a very long key is printed with a gap, and cannot be read back.
    return false;
  }
}

/** The same, with no help from `outliers`: for a cause that is confirmed by its option. */
export function passesUnaided(context: ReportContext, options: Options): boolean {
  return passesWith(context, { ...options, outliers: undefined });
}

/** The first of some rules that passes: for the whole call or, failing that, for the failing part. */
export function adviseRule(failure: Failure, rules: readonly Rule[]): string | undefined {
  const { context, scope, leaves } = failure;
  const forCall = rules.find((rule) => passesWith(context, rule));
  if (forCall) return callText(context, forCall);

  const { at = {} } = context.settings;
  const { rulePath } = leaves[0].comparer.rules.leeway;
  const paths = rulePath === undefined ? scope.paths.filter(Boolean) : [rulePath];
  const withRule = (rule: Rule): Options => {
    const entries = paths.map((path) => {
      const { epsilon, tolerance, ...others }: Rule = isObject(at[path]) ? at[path] : {};
      const keepsLimit = (rule.epsilon ?? rule.tolerance) === undefined;
      return [path, { ...(keepsLimit && { epsilon, tolerance }), ...others, ...rule }];
    });
    return { at: { ...at, ...Object.fromEntries(entries) } };
  };
  const forPart = rules.map(withRule).find((options) => passesWith(context, options));
  return forPart && literal(forPart);
}

/** A limit in the terms of the call's own matcher. It keeps the call's limit too, if other numbers need that. */
export function adviseLimit(
  failure: Failure,
  epsilons: readonly EpsilonRules[],
  tolerances: readonly Tolerance[],
): string | undefined {
  const { limit } = failure.leaves[0].comparer.rules.leeway;
  if (limit && 'tolerance' in limit)
    return adviseRule(
      failure,
      tolerances.map((tolerance) => ({ tolerance })),
    );
  const own = isObject(limit?.epsilon) ? limit.epsilon : { absolute: limit?.epsilon };
  const merged = own.period ? [] : epsilons.map((epsilon) => ({ ...own, ...epsilon }));
  return adviseRule(
    failure,
    [...epsilons, ...merged].map((epsilon) => ({ epsilon })),
  );
}

/** The tolerant matchers take their limit as an argument of its own. */
function callText({ comparer }: ReportContext, rule: Rule): string {
  const [name, value] = Object.entries(rule)[0];
  const isArgument = comparer.rules.ignoresTypes && (name === 'epsilon' || name === 'tolerance');
  return isArgument ? `the ${name} ${literal(value)}` : literal(rule);
}

/** Options as source code, whole and in their own order, which counts in `at`. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return magnitude(value);
  if (isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : String(value);
  const fields = Object.entries(value).flatMap(([key, field]) =>
    field === undefined ? [] : `${isIdentifier(key) ? key : quote(key)}: ${literal(field)}`,
  );
  return `{ ${fields.join(', ')} }`;
}
