// Most assertions pass on small values that are plainly the same. This confirms those, so that a test
// file with no others never loads the comparer. It runs no getter or method, and it never says that two
// values differ: whatever it is unsure of goes to the comparer. Benchmark row: "A typical test file".

import {
  ARRAY_PROTOTYPE,
  allOwnKeys,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwnEnumerable,
  isArray,
  isObject,
  isPrimitive,
  NativeDate,
  NativeMap,
  NativeSet,
  OBJECT_PROTOTYPE,
  sameValue,
  timeOfDate,
} from '../../engine/intrinsics.ts';
import { factsOf } from '../../value/hidden-state/source-facts.ts';

type Fields = Readonly<Record<string | symbol, unknown>>;

/** Larger values repay the loading of the comparer, which is faster for each part. It also ends cycles. */
const MOST_PARTS = 200;
const ERROR_PROTOTYPE = Error.prototype;

// oxlint-disable-next-line typescript/unbound-method -- always given their receiver
const [mapEntries, setValues] = [NativeMap.prototype.entries, NativeSet.prototype.values];

/** The built-in classes that hold more than their properties, each with a way to list that. */
const CONTENTS = new NativeMap<object | null, (value: never) => Iterator<unknown>>([
  [NativeDate.prototype, (date) => [timeOfDate(date)].values()],
  [NativeMap.prototype, (map) => mapEntries.call(map)],
  [NativeSet.prototype, (set) => setValues.call(set)],
]);

/** Whether two values are sure to be equal, where no reader, tester or key picker has a say. */
export function areEqualAtAGlance(received: unknown, expected: unknown): boolean {
  try {
    return new Glance().values(received, expected);
  } catch {
    // A proxy threw, or an object only poses as a Date, Map or Set. The comparer reports that.
    return false;
  }
}

class Glance {
  private partsLeft = MOST_PARTS;

  values(a: unknown, b: unknown): boolean {
    if (--this.partsLeft < 0) return false;
    if (!isObject(a) || !isObject(b)) return isPrimitive(a) && sameValue(a, b);
    const prototype: object | null = getPrototypeOf(a);
    if (prototype !== getPrototypeOf(b) || (b as Fields).asymmetricMatch) return false;
    if (isArray(a) !== isArray(b) || (isArray(a) && a.length > this.partsLeft)) return false;
    const isPlain = prototype === OBJECT_PROTOTYPE || prototype === ARRAY_PROTOTYPE;
    const contentOf = CONTENTS.get(prototype);
    if (!isPlain && !contentOf) return this.instances(a as Fields, b as Fields);
    return (
      this.properties(a as Fields, b as Fields, allOwnKeys(a), allOwnKeys(b)) &&
      (!contentOf || this.sequences(contentOf(a as never), contentOf(b as never)))
    );
  }

  /** Two instances are equal if their fields are, and their class has no way to any other state. */
  private instances(a: Fields, b: Fields): boolean {
    const { names, isError } = usesOfClass(getPrototypeOf(a)) ?? {};
    if (names === undefined) return false;
    const [keys, otherKeys] = [a, b].map((instance) =>
      allOwnKeys(instance).filter((key) => !isError || key !== 'stack'),
    );
    return (
      (isError || keys.some((key) => hasOwnEnumerable(a, key))) &&
      this.properties(a, b, keys, otherKeys) &&
      // An object could be a key to state that is kept elsewhere, as in a WeakMap.
      names.every((name) =>
        keys.includes(name) ? isPrimitive(a[name]) : name in getPrototypeOf(a),
      )
    );
  }

  private properties(
    a: Fields,
    b: Fields,
    keys: readonly (string | symbol)[],
    otherKeys: readonly (string | symbol)[],
  ): boolean {
    return (
      keys.length === otherKeys.length &&
      keys.every((key) => {
        const x = getOwnPropertyDescriptor(a, key)!;
        const y = getOwnPropertyDescriptor(b, key);
        const areData = typeof key === 'string' && 'value' in x && y !== undefined && 'value' in y;
        // A proxy's descriptors need not hold what it answers, so the values are read.
        return areData && x.enumerable === y.enumerable && this.values(a[key], b[key]);
      })
    );
  }

  private sequences(items: Iterator<unknown>, others: Iterator<unknown>): boolean {
    for (;;) {
      const [item, other] = [items.next(), others.next()];
      if (item.done || other.done) return item.done === other.done;
      if (!this.values(item.value, other.value)) return false;
    }
  }
}

/** The properties of `this` that a class's code names; nothing if it may use `this` in another way. */
function usesOfClass(prototype: object | null): { names: string[]; isError: boolean } | undefined {
  const names: string[] = [];
  let layer = prototype;
  for (; layer !== OBJECT_PROTOTYPE && layer !== ERROR_PROTOTYPE; layer = getPrototypeOf(layer)) {
    if (layer === null) return undefined;
    for (const key of allOwnKeys(layer)) {
      if (typeof key === 'symbol') return undefined;
      const member: { get?: object; value?: unknown } = getOwnPropertyDescriptor(layer, key)!;
      const code = member.get ?? member.value;
      if (key === 'constructor' || isPrimitive(code)) continue;
      if (typeof code !== 'function' || factsOf(code).letsThisEscape) return undefined;
      names.push(...factsOf(code).names);
    }
  }
  return { names, isError: layer === ERROR_PROTOTYPE };
}
