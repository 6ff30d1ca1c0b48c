// The runners' own matchers that `explainBuiltIns` explains. This is all that a passing assertion
// needs, so it imports nothing that compares or reports.

import { isObject } from '../../engine/intrinsics.ts';
import { currentStore } from '../../options/store.ts';

export interface BuiltIn {
  /** What it holds against the expected value. */
  readonly subject: 'value' | 'primitive' | 'anyCall' | 'lastCall' | 'nthCall' | 'thrown';
  /** Which of the runner's three kinds of equality it uses. */
  readonly equality: 'loose' | 'strict' | 'subset';
}

const ANY_CALL: BuiltIn = { subject: 'anyCall', equality: 'loose' };
const LAST_CALL: BuiltIn = { subject: 'lastCall', equality: 'loose' };
const NTH_CALL: BuiltIn = { subject: 'nthCall', equality: 'loose' };
const THROWN: BuiltIn = { subject: 'thrown', equality: 'loose' };

/** By name, with the aliases that some versions of the runners have. */
export const BUILT_INS: Readonly<Record<string, BuiltIn>> = {
  toEqual: { subject: 'value', equality: 'loose' },
  toStrictEqual: { subject: 'value', equality: 'strict' },
  toMatchObject: { subject: 'value', equality: 'subset' },
  toBe: { subject: 'primitive', equality: 'strict' },
  toHaveBeenCalledWith: ANY_CALL,
  toBeCalledWith: ANY_CALL,
  toHaveBeenLastCalledWith: LAST_CALL,
  lastCalledWith: LAST_CALL,
  toHaveBeenNthCalledWith: NTH_CALL,
  nthCalledWith: NTH_CALL,
  toThrow: THROWN,
  toThrowError: THROWN,
};

/** The wrappers stay in the runner once the option is restored, so they ask each time. */
export function explainsBuiltIns(): boolean {
  return currentStore().configured.explainBuiltIns === true;
}

/** The test has failed for the runner's reason, so no error from explaining it may take its place. */
export function unlessItThrows<Result>(explain: () => Result): Result | undefined {
  try {
    return explain();
  } catch {
    return undefined;
  }
}

/**
 * A stack, or a message that holds one, as it would be without our wrappers, which all have this one
 * name. Reporters take the first frame outside the runner for the failing line.
 */
export function withoutWrappers(stack: string): string {
  const lines = stack.split('\n');
  return lines.filter((line) => !line.includes('nearmatchWrapper')).join('\n');
}

/** Stands in for the function that `toThrow` is given, which must not be called a second time. */
export interface WatchedFunction {
  (): unknown;
  /** Absent until it has thrown. */
  thrown?: unknown;
}

/** A stand-in for `received`, if the assertion is about what that function throws. */
export function watchIfThrowing(
  { subject }: BuiltIn,
  received: unknown,
  expected: unknown,
): WatchedFunction | undefined {
  if (subject !== 'thrown' || typeof received !== 'function' || !isObject(expected))
    return undefined;
  const watched: WatchedFunction = function nearmatchWrapper() {
    try {
      return received();
    } catch (thrown) {
      watched.thrown = thrown;
      throw thrown;
    }
  };
  return watched;
}
