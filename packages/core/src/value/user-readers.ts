// Applies the readers that users write, which may throw, or give back what they were given.

import { isArray, isObject, ownValues } from '../engine/intrinsics.ts';
import { isUnreadable } from '../engine/read.ts';
import { ReaderError } from '../limits.ts';
import type { Reader } from '../options/types.ts';
import { classOfValue } from './class-info.ts';
import { isInstance } from './plain.ts';

/** How many times in a row a result may itself be read. */
const LONGEST_CHAIN = 100;
const PARTS_SEARCHED = 64;

export function readerOf(value: object, readers: readonly Reader[]): Reader | undefined {
  return readers.find((reader) => reader.test(value));
}

/** What stands for a value, once no reader is left that accepts it. */
export function readWith(first: Reader, value: object, readers: readonly Reader[]): unknown {
  let current = value;
  let reader: Reader | undefined = first;
  for (let count = 0; reader !== undefined; count++) {
    if (count === LONGEST_CHAIN) throw endless(value, 'keeps returning objects that it accepts');
    const result = reader.read(current);
    if (!isObject(result)) return result;
    if (result === current) throw endless(value, 'returned its argument');
    if (wrapsArgument(reader, current, result)) throw endless(value, 'wrapped its argument');
    current = result;
    reader = readerOf(current, readers);
  }
  return current;
}

function endless(value: object, fault: string): ReaderError {
  return new ReaderError(
    `The reader for ${classOfValue(value).name} ${fault}, so reading would never end. ` +
      'Its read must return the data that the object holds.',
  );
}

/**
 * Such a result would look like a cycle, and equal every other. A value that really links to itself
 * is told apart by a proxy: its link still leads to the value, where a wrapper holds the proxy.
 */
function wrapsArgument(reader: Reader, value: object, result: object): boolean {
  if (!holds(result, value)) return false;
  const standIn = new Proxy(value, {
    get(_, key) {
      const member: unknown = Reflect.get(value, key);
      return typeof member === 'function' ? member.bind(value) : member;
    },
  });
  try {
    return holds(reader.read(standIn), standIn);
  } catch {
    return false;
  }
}

/** Searches the first parts of plain data, which is what a reader builds its result from. */
function holds(data: unknown, wanted: object): boolean {
  const queue = [data];
  for (const part of queue) {
    if (part === wanted) return true;
    if (!isObject(part) || isInstance(part) || isUnreadable(part)) continue;
    const room = PARTS_SEARCHED - queue.length;
    queue.push(...(isArray(part) ? part : ownValues(part)).slice(0, room));
  }
  return false;
}
