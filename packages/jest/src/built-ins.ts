// Wraps Jest's own matchers for `explainBuiltIns`. Only the message of a failed result is changed.
// After `.rejects` and `.resolves`, Jest makes `toThrow` anew without its table: that is out of reach.

import { onConfigured } from '#core/options/store.ts';
import type { Accepts } from '#core/runner/built-ins/minded-fields.ts';
import {
  BUILT_INS,
  type BuiltIn,
  explainsBuiltIns,
  unlessItThrows,
  watchIfThrowing,
  withoutWrappers,
} from '#core/runner/built-ins/table.ts';
import { withoutColors } from '#core/runner/context.ts';
import { reporting } from '#parts';
import {
  isBuiltIn,
  type JestContext,
  MARGIN,
  type Matcher,
  matcherTable,
  wrapOnce,
} from './matcher-table.ts';

interface Result {
  readonly pass?: boolean;
  message(this: void): string;
}

const EXPLAINED = Symbol.for('nearmatch.explained');
/** Where Jest starts to show the code and the stack of a thrown error. */
const THROWN_FROM = /^ {4,}(?:at |(?:> )? *\d+ \|)/;

/** Touches nothing of Jest's until `explainBuiltIns` is configured. */
export function offerBuiltIns(): void {
  onConfigured('explainBuiltIns', () => {
    const table = matcherTable() ?? {};
    for (const name in BUILT_INS) keepWrapped(table, name);
  });
}

/** A test that loads its own copy of the package `expect` puts the bare matchers back in the table. */
function keepWrapped(table: Record<string, Matcher>, name: string): void {
  let current = table[name];
  if (!isBuiltIn(current) || EXPLAINED in current) return;
  const set = (matcher: Matcher): void => {
    current = isBuiltIn(matcher)
      ? wrapOnce(matcher, EXPLAINED, () => explaining(matcher, name))
      : matcher;
  };
  set(current);
  Reflect.defineProperty(table, name, { get: () => current, set });
}

function explaining(matcher: Matcher, name: string): Matcher {
  const builtIn = BUILT_INS[name];
  return function nearmatchWrapper(...all) {
    const isExplained = !this.isNot && explainsBuiltIns();
    const watched = isExplained ? watchIfThrowing(builtIn, all[0], all[1]) : undefined;
    const result = matcher.apply(this, watched ? all.with(0, watched) : all) as Result;
    // Jest fails an assertion whose `pass` equals `isNot`.
    if (result.pass !== this.isNot) return result;

    const [received, ...args] = all;
    const jestsMessage = (): string => withoutWrappers(result.message());
    const explain = (): string | undefined => {
      const explanation = reporting().explainBuiltIn({
        name,
        args,
        context: this,
        margin: MARGIN,
        received: builtIn.subject === 'thrown' ? watched?.thrown : received,
        acceptsError: watched && askingAboutErrors(matcher, this),
      });
      if (explanation === undefined) return undefined;
      const hint = hintOf(name, builtIn, received, this);
      return [hint, explanation.report, ...(watched ? thrownFrom(jestsMessage()) : [])].join(
        '\n\n',
      );
    };
    const message = (): string => (isExplained && unlessItThrows(explain)) || jestsMessage();
    return { ...result, message };
  };
}

/** Jest's `toThrow` has an equality of its own, so it is asked itself. That counts as no assertion. */
function askingAboutErrors(toThrow: Matcher, context: JestContext): Accepts {
  return (thrown, expected) => {
    const thrower = (): never => {
      throw thrown;
    };
    return (toThrow.call(context, thrower, expected) as Result).pass === true;
  };
}

/** The first line of Jest's message. To cut it from that message would mean making Jest's diff. */
function hintOf(
  name: string,
  { subject, equality }: BuiltIn,
  received: unknown,
  { promise, utils }: JestContext,
): string {
  const hint = (left?: string, right?: string, options?: object): string =>
    utils.matcherHint(name, left, right, { promise, ...options });
  if (subject === 'primitive') return hint(undefined, undefined, { comment: 'Object.is equality' });
  if (subject === 'thrown' || equality === 'subset') return hint();
  if (subject === 'value') return hint(undefined, undefined, { comment: 'deep equality' });
  const mockName = (received as { getMockName(): string }).getMockName();
  if (subject !== 'nthCall') return hint(mockName, '...expected');
  return hint(mockName, 'n', { expectedColor: String, secondArgument: '...expected' });
}

/** The end of Jest's message, if that shows where the error was thrown. */
function thrownFrom(message: string): string[] {
  const lines = message.split('\n');
  const start = lines.findIndex((line) => THROWN_FROM.test(withoutColors(line)));
  return start < 0 ? [] : [lines.slice(start).join('\n')];
}
