// A getter may fill a cache, and an iterator may empty a list. Comparing must leave no such trace.

import {
  allOwnKeys,
  getOwnPropertyDescriptor,
  isArray,
  isObject,
  isView,
  NativeMap,
  sameValue,
} from '../engine/intrinsics.ts';
import { classOfValue } from './class-info.ts';
import { isSparse, sameItems } from './plain.ts';
import { NONE } from './shape.ts';

const MOST_OBJECTS = 100;
const DEEPEST = 4;
const MOST_LINKS_FOLLOWED = 100;

/** Puts an object back as it was, and says whether it had changed. */
type Undo = () => boolean;

/** The state of an object and of the objects nearest to it. */
export class Checkpoint {
  private readonly undos: Undo[] = [];

  constructor(root: object, deepest: number = DEEPEST) {
    const depths = new NativeMap([[root, 0]]);
    for (const [object, depth] of depths) {
      const links = this.save(object);
      if (depth === deepest) continue;
      for (const link of links.slice(0, MOST_LINKS_FOLLOWED)) {
        if (isObject(link) && depths.size < MOST_OBJECTS && !depths.has(link))
          depths.set(link, depth + 1);
      }
    }
  }

  /** Undoes any change since, and says whether there was one. */
  restore(): boolean {
    return this.undos.filter((undo) => undo()).length > 0;
  }

  /** Returns the values that the object links to. */
  private save(object: object): readonly unknown[] {
    try {
      if (isView(object)) return NONE;
      if (isArray(object)) return isSparse(object) ? NONE : this.saveElements(object);
      const { builtIn } = classOfValue(object);
      const links = this.saveProperties(object);
      const isCollection = builtIn === 'Map' || builtIn === 'Set';
      return isCollection
        ? [...links, ...this.saveEntries(object as Map<unknown, unknown>)]
        : links;
    } catch {
      // It throws when read, so no accessor can change it either.
      return NONE;
    }
  }

  private saveProperties(object: object): unknown[] {
    const keys = allOwnKeys(object);
    const saved = keys.map((key) => getOwnPropertyDescriptor(object, key)!);
    const isIntact = (key: string | symbol, index: number): boolean => {
      const now = getOwnPropertyDescriptor(object, key);
      return (
        now !== undefined &&
        sameValue(now.value, saved[index].value) &&
        now.get === saved[index].get
      );
    };
    this.undos.push(() => {
      if (allOwnKeys(object).length === keys.length && keys.every(isIntact)) return false;
      const added = new Set(allOwnKeys(object));
      keys.forEach((key, index) => {
        added.delete(key);
        if (!isIntact(key, index)) Reflect.defineProperty(object, key, saved[index]);
      });
      for (const key of added) Reflect.deleteProperty(object, key);
      return true;
    });
    return saved.map(({ value }): unknown => value);
  }

  private saveElements(array: unknown[]): unknown[] {
    const saved = ([] as unknown[]).concat(array);
    this.undos.push(() => {
      if (sameItems(array, saved)) return false;
      array.length = 0;
      array.length = saved.length;
      saved.forEach((item, index) => (array[index] = item));
      return true;
    });
    return saved;
  }

  private saveEntries(collection: Map<unknown, unknown> | Set<unknown>): unknown[] {
    const [keys, values] = [[...collection.keys()], [...collection.values()]];
    this.undos.push(() => {
      if (sameItems([...collection.keys()], keys) && sameItems([...collection.values()], values))
        return false;
      collection.clear();
      keys.forEach((key, index) =>
        'set' in collection ? collection.set(key, values[index]) : collection.add(key),
      );
      return true;
    });
    return values;
  }
}

/** Does some work on an object, and undoes what that changed in it. */
export function preserving<Result>(object: object, work: () => Result): Result {
  const checkpoint = new Checkpoint(object);
  try {
    return work();
  } finally {
    checkpoint.restore();
  }
}
