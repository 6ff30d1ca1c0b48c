// A proxy has no internal slots, so a stand-in for a Map, a Date or a typed array needs some help.

import {
  getPrototypeOf,
  ITERATOR,
  isView,
  NativeDate,
  NativeMap,
  NativeSet,
  NativeUint8Array,
  sameValue,
  timeOfDate,
} from '../../engine/intrinsics.ts';
import type { ClassInfo } from '../class-info.ts';
import { sameItems } from '../plain.ts';

/** A value that is mostly handed to native code, which takes no proxy. Its stand-in is a clone. */
interface Cloned {
  clone(original: never): object;
  isUnchanged(clone: never, original: never): boolean;
}

const CLONED: Readonly<Record<string, Cloned | undefined>> = {
  Date: {
    clone: (date: Date) => new NativeDate(timeOfDate(date)),
    isUnchanged: (clone: Date, date: Date) => sameValue(timeOfDate(clone), timeOfDate(date)),
  },
  RegExp: {
    clone: (pattern: RegExp) =>
      Object.assign(new RegExp(pattern), { lastIndex: pattern.lastIndex }),
    isUnchanged: (clone: RegExp, pattern: RegExp) => clone.lastIndex === pattern.lastIndex,
  },
  ArrayBuffer: {
    clone: (buffer: ArrayBuffer) => buffer.slice(0),
    isUnchanged: (clone: ArrayBuffer, buffer: ArrayBuffer) =>
      sameItems(new NativeUint8Array(clone), new NativeUint8Array(buffer)),
  },
  TypedArray: {
    clone(array: Uint8Array) {
      const OwnClass = globalThis[typeOfArray(array) as 'Uint8Array'];
      return new OwnClass(array.buffer.slice(0), array.byteOffset, array.length);
    },
    isUnchanged: (clone: Uint8Array, array: Uint8Array) => sameItems(clone, array),
  },
};

const TYPED_ARRAY = getPrototypeOf(NativeUint8Array.prototype) as Uint8Array;
/** A view of more memory than this gets a proxy, since each trial would have to copy all of that. */
const MOST_BYTES_CLONED = 65_536;

/** Such as `Float32Array`, if the value is a typed array. */
function typeOfArray(value: object): unknown {
  return Reflect.get(TYPED_ARRAY, Symbol.toStringTag, value);
}

/** How to clone a value, if its stand-in is to be a clone. A subclass's fields would be lost in one. */
export function clonerOf(value: object, { builtIn, layers, name }: ClassInfo): Cloned | undefined {
  if (layers.length > 0 && name !== 'Buffer' && name !== typeOfArray(value)) return undefined;
  return isView(value) && value.buffer.byteLength > MOST_BYTES_CLONED ? undefined : CLONED[builtIn];
}

/** The methods of these work on a proxy, or must fail on one because their content is hidden. */
const NOT_FORWARDED: ReadonlySet<string> = new Set(
  'Object Array Error Promise WeakMap WeakSet WeakRef'.split(' '),
);

/** Whether the native methods of a built-in class have to be called on a real object. */
export function needsRealReceiver(builtIn: string): boolean {
  return !NOT_FORWARDED.has(builtIn);
}

const WRITING_METHOD =
  /^(?:add$|set|getOrInsert|append|delete|clear|sort|reverse|fill|copy|write|swap|grow|compile)/;

export function isWritingMethod(key: string | symbol): boolean {
  return typeof key === 'string' && WRITING_METHOD.test(key);
}

/** A copy of the content, for writes to go to. It throws for a class that cannot be copied. */
export function copyOfContent(original: object, builtIn: string): object {
  if (builtIn === 'Map') return new NativeMap(NativeMap.prototype.entries.call(original));
  if (builtIn === 'Set') return new NativeSet(NativeSet.prototype.values.call(original));
  // A Buffer's own `slice` shares its memory.
  if (builtIn === 'TypedArray') return TYPED_ARRAY.slice.call(original);
  if (builtIn === 'Date') return new NativeDate(timeOfDate(original));
  throw new Error(`A stand-in cannot take this write to a ${builtIn}`);
}

type Wrap = (value: unknown) => unknown;

/** Calls a native method so that the user's objects in a collection come out only as stand-ins. */
export function callNative(
  content: object,
  builtIn: string,
  key: string | symbol,
  args: unknown[],
  wrap: Wrap,
): unknown {
  const call = (...given: unknown[]): unknown =>
    Reflect.apply(Reflect.get(content, key), content, given);
  if (isView(content)) {
    const result = call(...args);
    const sharesMemory = isView(result) && result.buffer === content.buffer;
    return sharesMemory ? wrap(result) : result;
  }
  if (builtIn !== 'Map' && builtIn !== 'Set') return call(...args);
  if (key === 'forEach') {
    const [visit, receiver] = args as [() => void, unknown];
    return call((...parts: unknown[]) => Reflect.apply(visit, receiver, parts.map(wrap)));
  }
  const result = call(...args);
  if (key === 'entries' || (key === ITERATOR && builtIn === 'Map'))
    return mapped(result as Iterable<unknown[]>, (entry) => entry.map(wrap));
  const iterates = key === 'keys' || key === 'values' || key === ITERATOR;
  return iterates ? mapped(result as Iterable<unknown>, wrap) : wrap(result);
}

function* mapped<Item>(items: Iterable<Item>, change: (item: Item) => unknown): Generator {
  for (const item of items) yield change(item);
}
