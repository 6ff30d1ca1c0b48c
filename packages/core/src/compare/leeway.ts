import type { Epsilon, PartRule, Settings, TextKind, Tolerance } from '../options/types.ts';
import type { IgnoredText } from '../text/foldings.ts';
import { ApproxRule } from '../tolerance/approx-rule.ts';
import { DeltaRule } from '../tolerance/delta-rule.ts';
import type { LeafRule } from '../tolerance/leaf-rule.ts';
import { NONE } from '../value/shape.ts';

/** What may differ between two leaves in one part of a value. */
export interface Leeway {
  /** Nothing means exact. Where both are given, both must be met. */
  readonly limit:
    | { readonly epsilon: Epsilon }
    | { readonly tolerance: Tolerance; readonly epsilon?: Epsilon }
    | undefined;
  readonly nanEqual: boolean;
  readonly numbersInText: boolean;
  readonly ignoreText: readonly IgnoredText[];
  readonly parseText: readonly TextKind[];
  /** The entry of `at` that applies here, and the one that gave the limit. */
  readonly rulePath: string | undefined;
  readonly limitPath: string | undefined;
}

export function withoutLeeway(leeway: Leeway, path?: string): Leeway {
  const exact = { limit: undefined, numbersInText: false, ignoreText: NONE, parseText: NONE };
  return { ...exact, nanEqual: leeway.nanEqual, rulePath: path, limitPath: path };
}

/** The leeway of a part that has a rule of its own. What the rule leaves out stays as it is around it. */
export function withRule(around: Leeway, path: string, rule: PartRule): Leeway {
  if (rule === 'exact') return withoutLeeway(around, path);
  const { epsilon, tolerance, ...others } = rule;
  const limit = epsilon === undefined ? tolerance !== undefined && { tolerance } : { epsilon };
  return {
    ...around,
    ...(others as Partial<Leeway>),
    rulePath: path,
    ...(limit && { limit, limitPath: path }),
  };
}

export function leafRuleOf({ limit, nanEqual }: Leeway, settings: Settings): LeafRule | undefined {
  if (limit === undefined) return undefined;
  const delta = limit.epsilon === undefined ? undefined : new DeltaRule(limit.epsilon, nanEqual);
  if (!('tolerance' in limit)) return delta;
  const { percentOf, as } = settings;
  return new ApproxRule(limit.tolerance, { percentOf, as, nanEqual }, delta);
}
