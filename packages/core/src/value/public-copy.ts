// An object's public fields, without what it keeps in private fields, WeakMaps or internal slots. An
// accessor that answers the same for such a copy only restates those fields.

import {
  createObject,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isObject,
  NativeDate,
  NativeMap,
  timeOfDate,
} from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { accessorsOf } from './accessors.ts';
import { classOfValue } from './class-info.ts';
import { isInstance, ownKeys } from './plain.ts';
import { builtInReaderOf } from './readers/index.ts';

const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

/** For subclasses of these, the content is public too. */
const BLANKS: Readonly<Record<string, ((source: never) => object) | undefined>> = {
  Array: (array: unknown[]) => ([] as unknown[]).concat(array),
  Map: (map: Map<unknown, unknown>) => new NativeMap(NativeMap.prototype.entries.call(map)),
  Set: (set: Set<unknown>) => new Set(Set.prototype.values.call(set)),
  Date: (date: object) => new NativeDate(timeOfDate(date)),
};

export function publicCopy(source: object, replace?: (field: unknown) => unknown): object {
  const { builtIn } = classOfValue(source);
  const copy = blankOf(source, builtIn);
  for (const key of builtIn === 'Error' ? [...ownKeys(source), ...ERROR_KEYS] : ownKeys(source)) {
    const own = getOwnPropertyDescriptor(source, key);
    if (own === undefined) continue;
    // Newer engines keep the stack in a slot, behind a getter.
    if (own.get && key !== 'stack') defineProperty(copy, key, { ...own, configurable: true });
    else
      setField(copy, key, replace ? replace(read(source, key)) : read(source, key), own.enumerable);
  }
  return copy;
}

function blankOf(source: object, builtIn: string): object {
  const prototype = getPrototypeOf(source);
  try {
    const blank = BLANKS[builtIn]?.(source as never);
    if (blank) return Object.setPrototypeOf(blank, prototype);
  } catch {
    // A proxy has no slots to copy.
  }
  return createObject(prototype);
}

export function setField(
  object: object,
  key: PropertyKey,
  value: unknown,
  enumerable: boolean = true,
): void {
  // Assigning is quicker, but would run an inherited setter.
  if (enumerable && !(key in object)) Reflect.set(object, key, value);
  else
    Reflect.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/**
 * A public field may itself hide state that only the owner's accessors reach: a callback, or an
 * object with no accessors of its own. This copy lacks that too. Nothing if there is no such field.
 */
export function strictlyPublicCopy(source: object, fields: readonly unknown[]): object | undefined {
  if (!fields.some((field) => typeof field === 'function' || showsOnlyFields(field)))
    return undefined;
  return publicCopy(source, (field) => {
    if (typeof field === 'function') return refuse;
    return showsOnlyFields(field) ? publicCopy(field) : field;
  });
}

function showsOnlyFields(field: unknown): field is object {
  if (!isObject(field) || !isInstance(field)) return false;
  const info = classOfValue(field);
  return (
    info.builtIn === 'Object' &&
    accessorsOf(info.layers).length === 0 &&
    !builtInReaderOf(field, info)
  );
}

export function refuse(): never {
  throw new TypeError('This is not a public field');
}
