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
  NativeSet,
  sameValue,
  timeOfDate,
} from '../engine/intrinsics.ts';
import { isUnreadable, read, Unreadable } from '../engine/read.ts';
import { accessorsOf, ask } from './accessors.ts';
import { classOfValue } from './class-info.ts';
import { isInstance, isPlainArray, ownKeys } from './plain.ts';
import { builtInReaderOf } from './readers/index.ts';
import type { Accessor } from './shape.ts';

const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

/** For subclasses of these, the content is public too. */
const BLANKS: Readonly<Record<string, ((source: never) => object) | undefined>> = {
  Array: (array: unknown[]) => ([] as unknown[]).concat(array),
  Map: (map: Map<unknown, unknown>) => new NativeMap(NativeMap.prototype.entries.call(map)),
  Set: (set: Set<unknown>) => new NativeSet(NativeSet.prototype.values.call(set)),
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

const MOST_ITEMS_COPIED = 100;

/**
 * A public field may itself hide state that only the owner's accessors reach: a callback, or an object
 * that shows none by accessors of its own. This copy lacks that too. Nothing if there is no such field.
 */
export function strictlyPublicCopy(source: object): object | undefined {
  let hasStandIn = false;
  const standIn = (field: unknown): unknown => {
    const replacement = typeof field === 'function' ? refuse : (copyIfOnlyFields(field) ?? field);
    hasStandIn ||= !sameValue(replacement, field);
    return replacement;
  };
  const copy = publicCopy(source, (field) => {
    const isShortList =
      isObject(field) &&
      !isUnreadable(field) &&
      isPlainArray(field) &&
      field.length <= MOST_ITEMS_COPIED;
    return isShortList ? field.map(standIn) : standIn(field);
  });
  return hasStandIn ? copy : undefined;
}

function copyIfOnlyFields(field: unknown): object | undefined {
  if (!isObject(field) || !isInstance(field)) return undefined;
  const info = classOfValue(field);
  if (info.builtIn !== 'Object' || builtInReaderOf(field, info)) return undefined;
  const copy = publicCopy(field);
  const needsOnlyFields = (accessor: Accessor): boolean => {
    const answer = ask(accessor, copy, 1);
    return answer !== undefined && !(answer instanceof Unreadable);
  };
  return accessorsOf(info.layers).every(needsOnlyFields) ? copy : undefined;
}

export function refuse(): never {
  throw new TypeError('This is not a public field');
}
