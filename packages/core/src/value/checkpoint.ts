import {
  allOwnKeys,
  getOwnPropertyDescriptor,
  isArray,
  isView,
  NativeDate,
  sameValue,
  timeOfDate,
} from '../engine/intrinsics.ts';
import { classOfValue } from './class-info.ts';
import { isSparse, sameItems } from './plain.ts';
import { NONE } from './shape.ts';

/** One object's state at some moment. */
export interface Checkpoint {
  readonly object: object;
  /** The values that the object held. */
  readonly links: readonly unknown[];
  isIntact(): boolean;
  restore(): void;
}

/** Nothing for an object whose state is not worth saving, or cannot be. */
export function checkpointOf(object: object, mostItems: number): Checkpoint | undefined {
  try {
    if (isView(object)) return object.byteLength > 8 * mostItems ? undefined : ofBytes(object);
    if (isArray(object))
      return object.length > mostItems || isSparse(object) ? undefined : ofArray(object);
    const { builtIn } = classOfValue(object);
    if (builtIn === 'Date') return ofDate(object as Date);
    if (builtIn !== 'Map' && builtIn !== 'Set') return ofProperties(object);
    const collection = object as Map<unknown, unknown>;
    return collection.size > mostItems ? ofProperties(object) : ofCollection(collection);
  } catch {
    // It throws when read, so no accessor can change it either.
    return undefined;
  }
}

function ofProperties(object: object): Checkpoint {
  const keys = allOwnKeys(object);
  const saved = keys.map((key) => getOwnPropertyDescriptor(object, key)!);
  const isSame = (key: string | symbol, index: number): boolean => {
    const now = getOwnPropertyDescriptor(object, key);
    return (
      now !== undefined && sameValue(now.value, saved[index].value) && now.get === saved[index].get
    );
  };
  return {
    object,
    links: saved.map(({ value }): unknown => value),
    isIntact: () => allOwnKeys(object).length === keys.length && keys.every(isSame),
    restore() {
      const added = new Set(allOwnKeys(object));
      keys.forEach((key, index) => {
        added.delete(key);
        if (!isSame(key, index)) Reflect.defineProperty(object, key, saved[index]);
      });
      for (const key of added) Reflect.deleteProperty(object, key);
    },
  };
}

function ofArray(array: unknown[]): Checkpoint {
  const saved = ([] as unknown[]).concat(array);
  return {
    object: array,
    links: saved,
    isIntact: () => sameItems(array, saved),
    restore() {
      array.length = 0;
      array.length = saved.length;
      saved.forEach((item, index) => (array[index] = item));
    },
  };
}

function ofCollection(collection: Map<unknown, unknown> | Set<unknown>): Checkpoint {
  const properties = ofProperties(collection);
  const [keys, values] = [[...collection.keys()], [...collection.values()]];
  const hasSameEntries = (): boolean =>
    sameItems([...collection.keys()], keys) && sameItems([...collection.values()], values);
  return {
    object: collection,
    links: [...properties.links, ...values],
    isIntact: () => properties.isIntact() && hasSameEntries(),
    restore() {
      if (!hasSameEntries()) {
        collection.clear();
        keys.forEach((key, index) =>
          'set' in collection ? collection.set(key, values[index]) : collection.add(key),
        );
      }
      properties.restore();
    },
  };
}

function ofBytes(view: ArrayBufferView): Checkpoint {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  const saved = bytes.slice();
  const isIntact = (): boolean => {
    for (let index = 0; index < saved.length; index++)
      if (bytes[index] !== saved[index]) return false;
    return true;
  };
  return { object: view, links: NONE, isIntact, restore: () => bytes.set(saved) };
}

function ofDate(date: Date): Checkpoint {
  const properties = ofProperties(date);
  const time = timeOfDate(date);
  return {
    ...properties,
    isIntact: () => properties.isIntact() && sameValue(timeOfDate(date), time),
    restore() {
      NativeDate.prototype.setTime.call(date, time);
      properties.restore();
    },
  };
}
