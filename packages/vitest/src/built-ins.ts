// Wraps Vitest's own matchers for `explainBuiltIns`. Only the error of a failed one is changed.

import * as vitest from 'vitest';
import { isObject } from '#core/engine/intrinsics.ts';
import { onConfigured } from '#core/options/store.ts';
import type { BuiltInFailure } from '#core/runner/built-ins/explain.ts';
import {
  BUILT_INS,
  explainsBuiltIns,
  unlessItThrows,
  watchIfThrowing,
  withoutWrappers,
} from '#core/runner/built-ins/table.ts';
import { type MatcherContext, withoutColors } from '#core/runner/context.ts';
import { reporting } from '#parts';

/** What Chai and Vitest note on an assertion. None of it is public. */
interface Flags {
  object?: unknown;
  readonly message?: string;
  readonly negate?: boolean;
  readonly promise?: string;
  readonly soft?: boolean;
  readonly poll?: boolean;
  readonly _isLastPollAttempt?: boolean;
  readonly 'vitest-test'?: { readonly result?: { readonly errors?: readonly unknown[] } };
}

type Method = (this: { readonly __flags?: Flags }, ...args: unknown[]) => unknown;

type Call = Pick<BuiltInFailure, 'name' | 'received' | 'args'>;

interface Failure extends Partial<Error> {
  readonly actual?: unknown;
  readonly expected?: unknown;
  showDiff?: boolean;
  /** Vitest sends what this returns to its reporters. */
  toJSON?(): object;
}

interface Context extends MatcherContext {
  readonly utils: MatcherContext['utils'] & {
    stringify(value: unknown, maxDepth: number, options: object): string;
  };
}

/** Where a message goes on to list a mock's calls, or to count the keys that its diff leaves out. */
const AFTER_HEADLINE = /\n\n|\n\(\d+ matching/;
/** How Vitest prints the two sides of a diff. */
const DIFF_DEPTH = 20;
const DIFF_FORMAT = { maxLength: Infinity, escapeString: true, printBasicPrototype: false };
const EXPLAINED = Symbol.for('nearmatch.explained');

/** Touches nothing of Vitest's until `explainBuiltIns` is configured. */
export function offerBuiltIns(): void {
  onConfigured('explainBuiltIns', () => {
    // Bun answers an import of Vitest with its own runner, which has no Chai.
    if (!('chai' in vitest)) return;
    const methods = vitest.chai.Assertion.prototype as unknown as Record<string, Method>;
    if (EXPLAINED in methods || !Reflect.set(methods, EXPLAINED, true)) return;
    for (const name in BUILT_INS) {
      const method = methods[name];
      if (typeof method === 'function') Reflect.set(methods, name, explaining(method, name));
    }
  });
}

function explaining(method: Method, name: string): Method {
  const builtIn = BUILT_INS[name];
  return function nearmatchWrapper(...args) {
    const flags = this.__flags ?? {};
    const { object: received } = flags;
    // After `.rejects`, the received value is itself what was thrown.
    const mustWatch = builtIn.subject === 'thrown' && flags.promise !== 'rejects';
    const watched =
      mustWatch && isExplained(flags) ? watchIfThrowing(builtIn, received, args[0]) : undefined;
    // `soft` does not throw: it adds its error to the test's.
    const softCount = softErrors(flags)?.length ?? 0;
    let failure: unknown;
    try {
      if (watched) flags.object = watched;
      return method.apply(this, args);
    } catch (error) {
      failure = error;
      throw error;
    } finally {
      if (watched) flags.object = received;
      failure ??= softErrors(flags)?.[softCount];
      if (isObject(failure))
        amend(failure, { name, received: mustWatch ? watched?.thrown : received, args }, flags);
    }
  };
}

function isExplained(flags: Flags): boolean {
  return !flags.negate && explainsBuiltIns();
}

function amend(error: Failure, call: Call, flags: Flags): void {
  unlessItThrows(() => {
    rewrite(error, 'stack', withoutWrappers);
    if (!isExplained(flags)) return;
    const addReport = (): void => explain(error, call, flags.message);
    // `poll` may fail many times on its way to a pass. Vitest 5 cannot tell which try is the last.
    if (flags.poll && !flags._isLastPollAttempt) beforeMessageIsRead(error, addReport);
    else addReport();
  });
}

function softErrors(flags: Flags): readonly unknown[] | undefined {
  return flags.soft ? flags['vitest-test']?.result?.errors : undefined;
}

function beforeMessageIsRead(error: Failure, action: () => void): void {
  const { message } = error;
  const set = (value: unknown): void =>
    void Object.defineProperty(error, 'message', { value, writable: true });
  Object.defineProperty(error, 'message', {
    get() {
      set(message);
      unlessItThrows(action);
      return error.message;
    },
    set,
  });
}

function rewrite(error: object, key: 'message' | 'stack', edit: (text: string) => string): void {
  const text: unknown = Reflect.get(error, key);
  if (typeof text === 'string') Reflect.set(error, key, edit(text));
}

function explain(error: Failure, call: Call, label: string = ''): void {
  const { message } = error;
  if (error.name !== 'AssertionError' || message === undefined) return;
  // Any asymmetric matcher can be asked for Vitest's equality and testers.
  const context: Context = vitest.expect.anything().getMatcherContext();
  const explanation = reporting().explainBuiltIn({ ...call, context, margin: 0 });
  if (explanation === undefined) return;

  const [headline] = withoutColors(message.slice(label.length)).split(AFTER_HEADLINE, 1);
  const explained = `${message.slice(0, label.length)}${headline}\n\n${explanation.report}`;
  for (const key of ['stack', 'message'] as const)
    rewrite(error, key, (text) => text.replace(message, () => explained));
  // Vitest writes the texts for editors while it makes its diff. So it makes one, which is dropped.
  Object.defineProperty(error, 'diff', {
    get() {},
    set() {},
    enumerable: false,
    configurable: true,
  });
  if (error.showDiff && explanation.isLarge()) skipDiff(error, context);
}

/** For large values that diff takes far longer than the report, so here we write those texts. */
function skipDiff(error: Failure, { utils }: Context): void {
  // The error of a soft assertion has been through all that already.
  const fieldsOf = error.toJSON?.bind(error);
  if (!fieldsOf) return;
  const textOf = (value: unknown): string =>
    typeof value === 'string' ? value : utils.stringify(value, DIFF_DEPTH, DIFF_FORMAT);
  error.showDiff = false;
  Object.defineProperty(error, 'toJSON', {
    value: () => ({
      ...fieldsOf(),
      actual: textOf(error.actual),
      expected: textOf(error.expected),
    }),
  });
}
