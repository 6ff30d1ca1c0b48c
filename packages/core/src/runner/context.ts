import type { RunnerEquality } from '../compare/rules.ts';
import type { Settings } from '../options/types.ts';
import type { RunnerDisplay } from '../report/context.ts';
import { COLOUR_CODE } from '../text/foldings.ts';

type Equals = (a: unknown, b: unknown, testers?: readonly unknown[], isStrict?: boolean) => boolean;
type Tester = (
  this: { equals: Equals },
  a: unknown,
  b: unknown,
  testers: readonly unknown[],
) => unknown;

/** What every runner gives a matcher as `this`. */
export interface MatcherContext {
  readonly isNot?: boolean;
  /** Absent when the matcher is called in its asymmetric form, except in Bun. */
  readonly promise?: string;
  readonly expand?: boolean;
  readonly equals: Equals;
  readonly customTesters?: readonly Tester[];
  readonly utils: {
    /** Bun has none, and needs none. */
    readonly iterableEquality?: unknown;
    readonly subsetEquality?: unknown;
    RECEIVED_COLOR(text: string): string;
    matcherHint(name: string, received?: string, expected?: string, options?: object): string;
  };
}

export function equalityOf({ equals, customTesters = [], utils }: MatcherContext): RunnerEquality {
  // Without `iterableEquality`, the runner's `equals` takes any two Sets for equal.
  const testers = utils.iterableEquality
    ? [...customTesters, utils.iterableEquality]
    : customTesters;
  const test: RunnerEquality['test'] = (received, expected) => {
    for (const tester of customTesters) {
      const verdict = tester.call({ equals }, received, expected, testers);
      if (verdict !== undefined) return Boolean(verdict);
    }
    return undefined;
  };
  return { test: customTesters.length > 0 ? test : undefined, matcherTesters: testers };
}

export function displayOf(
  { expand = false, utils }: MatcherContext,
  settings: Settings,
  margin: number,
): RunnerDisplay {
  return { color: settings.color ?? utils.RECEIVED_COLOR('x') !== 'x', expand, margin };
}

export function withoutColors(text: string): string {
  return text.replace(COLOUR_CODE, '');
}
