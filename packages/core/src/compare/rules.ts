import type { Settings } from '../options/types.ts';
import type { LeafRule } from '../tolerance/leaf-rule.ts';
import type { ReadingRules } from '../value/shape-reader.ts';

/** What the test runner adds to equality. */
export interface RunnerEquality {
  /** The user's equality testers as one function, which has no answer for values they ignore. */
  readonly test: ((received: unknown, expected: unknown) => boolean | undefined) | undefined;
  /** What the runner passes to its own asymmetric matchers. */
  readonly matcherTesters: unknown;
}

export interface Rules extends ReadingRules {
  /** Nothing means exact. */
  readonly leaves: LeafRule | undefined;
  readonly partial: boolean;
  readonly functions: Settings['functions'];
  readonly runner: RunnerEquality | undefined;
}

export function rulesFor(
  { partial, functions, sortKeys }: Settings,
  leaves: LeafRule | undefined,
  loose: boolean,
  runner?: RunnerEquality,
): Rules {
  const pickKeys = typeof sortKeys === 'function' ? sortKeys : undefined;
  return { leaves, tolerant: leaves !== undefined, loose, partial, functions, pickKeys, runner };
}

/** Map keys get no tolerance of any kind. */
export function rulesForKeys(rules: Rules): Rules {
  const isExact = !rules.tolerant && !rules.loose && !rules.partial;
  return isExact
    ? rules
    : { ...rules, leaves: undefined, tolerant: false, loose: false, partial: false };
}
