// `tolerant(value)` gives a wrapper that only a snapshot assertion can open.

import { configuring } from '#parts';
import { isObject } from '../engine/intrinsics.ts';
import { currentStore } from '../options/store.ts';
import type { Configuration } from '../options/types.ts';
import type { TolerantValue } from './respell.ts';

export type SnapshotOptions = NonNullable<Configuration['snapshots']>;

// On the global object, because the copy of an adapter that hooks the runner may not be the one
// that a test imports.
const wrapped = ((globalThis as Record<symbol, WeakMap<object, TolerantValue> | undefined>)[
  Symbol.for('nearmatch.tolerant')
] ??= new WeakMap());

/** An object that throws when it is looked at, so that nothing compares or stores it by mistake. */
export function untouchable(complaint: () => Error): object {
  const refuse = (): never => {
    throw complaint();
  };
  return new Proxy(
    {},
    {
      has: refuse,
      ownKeys: refuse,
      getPrototypeOf: refuse,
      getOwnPropertyDescriptor: refuse,
      // A promise asks each value that it is resolved with.
      get: (_, key) => (key === 'then' ? undefined : refuse()),
    },
  );
}

/** @param complaint Makes the error for a wrapper that is used outside a snapshot assertion. */
export function makeTolerant(
  value: unknown,
  epsilon: unknown,
  options: unknown,
  complaint: () => Error,
): object {
  const { checkEpsilon, checkSnapshotOptions } = configuring();
  const wrapper = untouchable(complaint);
  wrapped.set(wrapper, {
    ...currentStore().configured.snapshots,
    ...(options !== undefined && checkSnapshotOptions(options, 'options')),
    ...(epsilon !== undefined && { epsilon: checkEpsilon(epsilon) }),
    value,
  });
  return wrapper;
}

export function isTolerant(value: unknown): boolean {
  return isObject(value) && wrapped.has(value);
}

/** The value of a snapshot assertion with its tolerance, or nothing if it has none. */
export function withTolerance(received: unknown): TolerantValue | undefined {
  const { snapshots } = currentStore().configured;
  return wrapped.get(received as object) ?? (snapshots && { ...snapshots, value: received });
}
