// Wraps Vitest's own matchers for `explainBuiltIns`. Only the error of a failed one is changed.

import * as vitest from 'vitest';
import { isObject } from '#core/engine/intrinsics.ts';
import { onConfigured } from '#core/options/store.ts';
import {
  BUILT_INS,
  explainsBuiltIns,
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
    // `poll` fails many times on its way to a pass, and shows only its last failure.
    const isExplained =
      !flags.negate && (!flags.poll || flags._isLastPollAttempt) && explainsBuiltIns();
    // After `.rejects`, the received value is itself what was thrown.
    const mustWatch = builtIn.subject === 'thrown' && flags.promise !== 'rejects';
    const watched =
      isExplained && mustWatch ? watchIfThrowing(builtIn, received, args[0]) : undefined;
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
      if (isObject(failure)) {
        rewrite(failure, 'stack', withoutWrappers);
        if (isExplained)
          explain(failure, name, mustWatch ? watched?.thrown : received, args, flags);
      }
    }
  };
}

function softErrors(flags: Flags): readonly unknown[] | undefined {
  return flags.soft ? flags['vitest-test']?.result?.errors : undefined;
}

function rewrite(error: object, key: 'message' | 'stack', edit: (text: string) => string): void {
  const text: unknown = Reflect.get(error, key);
  if (typeof text === 'string') Reflect.set(error, key, edit(text));
}

function explain(
  error: Partial<Error>,
  name: string,
  received: unknown,
  args: readonly unknown[],
  { message: label = '' }: Flags,
): void {
  const { message } = error;
  if (error.name !== 'AssertionError' || typeof message !== 'string') return;
  const context = matcherContext();
  const report =
    context && reporting().explainBuiltIn({ name, received, args, context, margin: 0 });
  if (report === undefined) return;

  const lineEnd = message.indexOf('\n', label.length);
  const headline = lineEnd < 0 ? message : withoutColors(message.slice(0, lineEnd));
  const explained = (text: string): string =>
    text.replace(message, () => `${headline}\n\n${report}`);
  rewrite(error, 'stack', explained);
  rewrite(error, 'message', explained);
  // Vitest writes the texts for editors while it makes its diff, so it must still make one.
  Reflect.defineProperty(error, 'diff', {
    get: () => undefined,
    set() {},
    enumerable: false,
    configurable: true,
  });
}

/** Vitest's equality and testers, which its asymmetric matchers can be asked for. */
function matcherContext(): MatcherContext | undefined {
  const matcher: { getMatcherContext?(): MatcherContext } = vitest.expect.anything();
  return matcher.getMatcherContext?.();
}
