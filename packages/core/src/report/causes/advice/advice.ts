// Options are advised only after the values have matched with them.

import { symmetriesByPath } from '../../../compare/path-options.ts';
import { rulesFor } from '../../../compare/rules.ts';
import { GuessComparer } from '../../../diff/guess-comparer.ts';
import { isArray, isObject } from '../../../engine/intrinsics.ts';
import type { EpsilonRules, Options, Settings, Tolerance } from '../../../options/types.ts';
import { parsePath } from '../../../path/parse.ts';
import type { ReportContext } from '../../context.ts';
import type { Proposal } from '../cause.ts';
import type { Scope } from '../search/scope.ts';
import { builtInAdvice } from './built-ins.ts';
import { literal } from './literal.ts';

/** The options that a rule of `at` takes too. */
const FOR_PARTS: ReadonlySet<string> = new Set([
  'epsilon',
  'tolerance',
  'numbersInText',
  'ignoreText',
  'parseText',
]);
const FOR_SNAPSHOTS: ReadonlySet<string> = new Set(['epsilon', 'numbersInText']);

/** The first of a proposal's options that pass: for the whole call or, failing that, for the failing part. */
export function passingOptions(scope: Scope, proposal: Proposal): Options | undefined {
  const { options = [], provesOptions = false } = proposal;
  const passes = (each: Options): boolean =>
    hasReadablePaths(each) && (provesOptions || passesWith(scope.failure.context, each));
  const rules = options.filter((each) => hasOnly(FOR_PARTS, each));
  return options.find(passes) ?? rules.flatMap((rule) => atPart(scope, rule)).find(passes);
}

/** Options that pass, as the user would write them for this assertion. Nothing if it cannot take them. */
export function adviceFor({ failure }: Scope, options: Options): string | undefined {
  const { runner, comparer } = failure.context;
  // The runner's matchers have no rules by path to add to.
  if (runner?.builtIn)
    return options.at ? undefined : builtInAdvice(failure.context, runner.builtIn, options);
  if (runner?.isSnapshot) return hasOnly(FOR_SNAPSHOTS, options) ? literal(options) : undefined;
  // The tolerant matchers take their limit as an argument of its own.
  const [[name, value]] = Object.entries(options);
  const isArgument = comparer.rules.ignoresTypes && (name === 'epsilon' || name === 'tolerance');
  return isArgument ? `the ${name} ${literal(value)}` : literal(options);
}

/** Whether the values match with these options in place of the call's own, and no help from `outliers`. */
export function passesWith(context: ReportContext, options: Options): boolean {
  const { leeway, ignoresTypes, runner, settings } = context.comparer.rules;
  const { epsilon, tolerance, ...others } = options;
  // A matcher takes one kind of limit. The other kind can only go into a rule of `at`.
  const takesTolerance = leeway.limit !== undefined && 'tolerance' in leeway.limit;
  if ((takesTolerance ? epsilon : tolerance) !== undefined) return false;
  const limit = epsilon ? { epsilon } : tolerance ? { tolerance } : leeway.limit;
  const rules = rulesFor(
    { ...settings, ...options } as Settings,
    { ...leeway, ...others, limit },
    ignoresTypes,
    runner,
  );
  return new GuessComparer(rules).equal(context.received, context.expected);
}

/** Limits of the kind that the numbers have now. Each is tried beside their own too, which others may need. */
export function limitOptions(
  { numbers }: Scope,
  epsilons: readonly EpsilonRules[],
  tolerances: readonly Tolerance[],
): Options[] {
  const { limit } = numbers[0].comparer.rules.leeway;
  if (limit && 'tolerance' in limit) return tolerances.map((tolerance) => ({ tolerance }));
  const own = isObject(limit?.epsilon) ? limit.epsilon : { absolute: limit?.epsilon };
  const merged = limit && !own.period ? epsilons.map((epsilon) => ({ ...own, ...epsilon })) : [];
  return [...epsilons, ...merged].map((epsilon) => ({ epsilon }));
}

/** The call's `at`, with more allowed in the rule for the failing part. */
function atPart({ failure, paths }: Scope, more: Options): Options[] {
  const { at = {} } = failure.context.settings;
  const [{ comparer }] = failure.leaves();
  const { rulePath } = comparer.rules.leeway;
  const entries = (rulePath === undefined ? paths.filter(Boolean) : [rulePath]).map((path) => {
    const { epsilon, tolerance, ...others }: Options = isObject(at[path]) ? at[path] : {};
    const keepsLimit = (more.epsilon ?? more.tolerance) === undefined;
    return [path, { ...(keepsLimit && { epsilon, tolerance }), ...others, ...more }];
  });
  return entries.length > 0 ? [{ at: { ...at, ...Object.fromEntries(entries) } }] : [];
}

function hasOnly(names: ReadonlySet<string>, options: Options): boolean {
  return Object.keys(options).every((name) => names.has(name));
}

/** A path with a very long key is printed with a gap, and cannot be read back. */
function hasReadablePaths({ at = {}, unordered, upTo }: Options): boolean {
  const keys = Object.keys({ ...at, ...symmetriesByPath(upTo) });
  return [...keys, ...(isArray(unordered) ? unordered : [])].every((path) => {
    try {
      return isArray(parsePath(path, 'advice'));
    } catch (error) {
      if (error instanceof TypeError) return false;
      throw error;
    }
  });
}
