import { comparing, reporting } from '#parts';
import { areEqualAtAGlance } from '../compare/fast/at-a-glance.ts';
import { pointAtCaller } from '../engine/host.ts';
import { once } from '../engine/once.ts';
import type { Expectation } from '../expectation/expectation.ts';
import { currentStore } from '../options/store.ts';
import type { EditorForm, EditorValues } from '../verdict/editor-values.ts';
import { passesOnDemand } from '../verdict/passes-on-demand.ts';
import { displayOf, equalityOf, type MatcherContext, withoutColors } from './context.ts';
import type { NearmatchMatchers } from './signatures.ts';

export interface MatcherResult extends EditorValues {
  readonly pass: boolean;
  readonly message: () => string;
}

type Name = keyof NearmatchMatchers<never>;
type Matcher = (received: unknown, ...args: unknown[]) => MatcherResult;

/**
 * Takes any arguments, for a matcher that passes its own on. Playwright types an assertion by the
 * last signature, so that one is exact; `call`, `apply` and `bind` would go by it too.
 */
interface TypedMatcher<Args extends unknown[]> {
  (received: unknown, ...args: unknown[]): MatcherResult;
  (received: unknown, ...args: Args): MatcherResult;
  call(context: unknown, ...args: Parameters<Matcher>): MatcherResult;
  apply(context: unknown, args: Parameters<Matcher>): MatcherResult;
  bind(context: unknown): Matcher;
}

export type MatcherFunctions = {
  readonly [Each in Name]: TypedMatcher<Parameters<NearmatchMatchers<never>[Each]>>;
};

/** Where one runner differs from the other. */
export interface Runner {
  /** Cells by which it indents a failure's message. */
  readonly margin: number;
  /** How its own failures give their two values to editors. */
  readonly editorForm: EditorForm;
  /** Turns a failed result into what the runner should get: the same result, or a thrown error. */
  fail(result: MatcherResult, context: MatcherContext, matcher: Matcher): MatcherResult;
}

/** A set-up needs only the names. The definitions come with the code that compares. */
const NAMES: readonly Name[] = [
  'toBeWithinDelta',
  'toBeApprox',
  'toBeApproxString',
  'toBeApproxNumber',
  'toBeApproxInteger',
  'toEqualOrDiff',
  'toEqualOrDiffText',
  'toEqualOrDiffData',
];
const RESET = '\u001b[0m';

/** Whether `toEqualOrDiff` passes for a reason so plain that the comparer need not be loaded. */
function passesAtAGlance(context: MatcherContext, received: unknown, args: unknown[]): boolean {
  if (args.length !== 1 || context.isNot || context.customTesters?.length) return false;
  // Of all that can be configured, only these two can find a difference between identical fields.
  const { readers, sortKeys } = currentStore().configured;
  return !readers && typeof sortKeys !== 'function' && areEqualAtAGlance(received, args[0]);
}

export function createMatchers(runner: Runner): MatcherFunctions {
  const define = (name: Name): Matcher => {
    function matcher(this: MatcherContext, received: unknown, ...args: unknown[]): MatcherResult {
      const inFull = (): MatcherResult =>
        comparing().asOneAssertion(() => resultOf.call(this, received, args));
      return name === 'toEqualOrDiff' && passesAtAGlance(this, received, args)
        ? { pass: true, message: () => inFull().message() }
        : inFull();
    }

    function resultOf(this: MatcherContext, received: unknown, args: unknown[]): MatcherResult {
      const { isWrongKind, laterInThisAssertion, MATCHERS } = comparing();
      const definition = MATCHERS.get(name)!;
      let expectation: Expectation;
      try {
        expectation = definition.expect(args, equalityOf(this));
      } catch (misuse) {
        throw misuse instanceof Error ? pointAtCaller(misuse, matcher) : misuse;
      }
      const pass = passesOnDemand(received, expectation);
      const display = once(() => displayOf(this, expectation.settings, runner.margin));
      const account = once(() => reporting().accountOf(received, expectation, pass, display()));
      const message = laterInThisAssertion((): string => {
        const { isNot = false, promise = '', utils } = this;
        const secondArgument = args[1] === undefined ? '' : definition.second;
        const hint = utils.matcherHint(name, undefined, undefined, {
          isNot,
          promise,
          secondArgument,
        });
        const headline = display().color ? hint + RESET : withoutColors(hint);
        return account().report(headline);
      });

      const isNot = this.isNot ?? false;
      const isAsymmetric = this.promise === undefined;
      if (isAsymmetric || (pass === !isNot && (pass || !isWrongKind(received, expectation))))
        return { pass, message };
      // The runner fails an assertion whose `pass` equals `isNot`.
      return runner.fail(
        { pass: isNot, message: once(message), ...account().editorValues(runner.editorForm) },
        this,
        matcher,
      );
    }

    return matcher;
  };

  // Bun prints an asymmetric form by its function's `displayName`.
  const entries = NAMES.map((name) => [name, Object.assign(define(name), { displayName: name })]);
  return Object.fromEntries(entries) as MatcherFunctions;
}
