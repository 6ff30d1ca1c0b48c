// A few built-in functions take a stand-in for a stranger, and a proxy has no trap to learn of that.
// So they are wrapped while a trial runs, and then put back.
//
// - A WeakMap or a WeakSet does not find it. Classes keep private state there, and compilers turn
//   `#fields` into that too. A helper with a default would hide that the state was missed.
// - `structuredClone` refuses it, though that reads only public data.

import { testGlobal } from '../../engine/realm.ts';

/** What a table would answer for a key; nothing if it does not have that key. */
export type LookUp = (key: unknown) => { readonly value: unknown } | undefined;

export interface Interceptor {
  /** Is told of a key that a table does not have. It may give an answer in the table's place. */
  onMiss(table: object, key: unknown, lookUp: LookUp): unknown;
  withoutStandIns(value: unknown): unknown;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Methods = Readonly<Record<string, Method | undefined>>;

let current: Interceptor | undefined;

export function intercepting<Result>(interceptor: Interceptor, work: () => Result): Result {
  const outer = current;
  const restorers = outer ? [] : wrapBuiltIns();
  current = interceptor;
  try {
    return work();
  } finally {
    current = outer;
    for (const restore of restorers) restore();
  }
}

function wrapBuiltIns(): (() => void)[] {
  const { WeakMap, WeakSet } = testGlobal;
  return [
    wrapLookUp(WeakMap.prototype, 'get'),
    wrapLookUp(WeakMap.prototype, 'has'),
    wrapLookUp(WeakSet.prototype, 'has'),
    replace(testGlobal, 'structuredClone', (clone) => {
      return (value, options) => clone(current?.withoutStandIns(value) ?? value, options);
    }),
  ];
}

function wrapLookUp(prototype: object, name: 'get' | 'has'): () => void {
  const { has } = prototype as Methods;
  return replace(prototype, name, (lookUp) => {
    return function (key) {
      const found = lookUp.call(this, key);
      if (found || has!.call(this, key)) return found;
      const lookUpOther: LookUp = (other) =>
        has!.call(this, other) ? { value: lookUp.call(this, other) } : undefined;
      return current?.onMiss(this as object, key, lookUpOther) ?? found;
    };
  });
}

/** Replaces a method, unless it is missing or frozen. It returns what puts the method back. */
function replace(holder: object, name: string, wrap: (original: Method) => Method): () => void {
  const original = (holder as Methods)[name];
  const isReplaced = original !== undefined && Reflect.set(holder, name, wrap(original));
  return () => isReplaced && Reflect.set(holder, name, original);
}
