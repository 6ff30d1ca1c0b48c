// Reading an object by keys that are known only at run time, and asking for its symbols, takes V8
// twice as long as destructuring it by name. For a long list of like records, that is worth compiling.
// Benchmark rows: "50,000 Vector3s", "50,000 instances with a getter" and "A Map of 50,000 records".

import { stringKeys } from './intrinsics.ts';
import { refuseAnyKey } from './own-keys.ts';

/** Whether two objects have just the compiled keys, and each pair of values is `same`. It may throw. */
export type RecordTest = (
  a: object,
  b: object,
  same: (a: unknown, b: unknown) => boolean,
) => boolean;

const NAME = /^[a-zA-Z_$][\w$]*$/;
const MOST_KEYS = 16;
const MOST_TESTS_KEPT = 100;

const tests = new Map<string, RecordTest | undefined>();

/** Nothing for unusual keys, or where the host forbids compiling. */
export function recordTest(keys: readonly string[]): RecordTest | undefined {
  if (keys.length === 0 || keys.length > MOST_KEYS || !keys.every((key) => NAME.test(key)))
    return undefined;
  const name = keys.join();
  if (!tests.has(name) && tests.size < MOST_TESTS_KEPT) tests.set(name, compile(keys));
  return tests.get(name);
}

function compile(keys: readonly string[]): RecordTest | undefined {
  const destructure = (side: string): string =>
    `const { ${keys.map((key, at) => `${key}: ${side}${at}`).join(', ')}, ...${side}Rest } = ${side};`;
  const code = `return (a, b, same) => {
    if (stringKeys(a).length !== ${keys.length} || stringKeys(b).length !== ${keys.length}) return false;
    ${destructure('a')}
    ${destructure('b')}
    refuseAnyKey(aRest, bRest);
    return ${keys.map((_, at) => `same(a${at}, b${at})`).join(' && ')};
  }`;
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- the keys are plain names
    return new Function('stringKeys', 'refuseAnyKey', code)(stringKeys, refuseAnyKey) as RecordTest;
  } catch {
    return undefined;
  }
}
