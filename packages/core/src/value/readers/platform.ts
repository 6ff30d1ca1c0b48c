import { hasOwn, NativeMap, NativeSet, stringKeys, timeOfDate } from '../../engine/intrinsics.ts';
import { inOwnRealm } from '../../engine/realm.ts';
import { classOfValue } from '../class-info.ts';
import { readOpaque, withEntries, withFields, withItems, withValue } from '../make-shape.ts';
import { isIndex, ownKeys } from '../plain.ts';
import { NONE, Shape } from '../shape.ts';
import type { BuiltInReader } from './reader.ts';

/** Reads one built-in class or a subclass. It throws for an object that only has the prototype. */
type ReadClass = (source: never, name: string, ignoresTypes: boolean) => Shape;

/** Fake timers make dates of a subclass with its own `constructor`, and those equal real dates. */
const FAKE_DATE = /^(?:Clock|Fake|Mock)Date$/;

function readTypedArray(array: Uint8Array, name: string, ignoresTypes: boolean): Shape {
  const shape = withItems('list', name, array, array);
  shape.storage = array[Symbol.toStringTag];
  shape.keepsOrder = name === 'Buffer';
  if (!ArrayBuffer.isView(array)) throw new TypeError(`Not a real ${name}`);
  if (array.length === 0 && isDetached(array)) {
    // It has no elements, like an empty array, but throws if it is iterated over.
    return Object.assign(shape.copy(`detached ${name}`), {
      items: NONE,
      lineage: classOfValue(array).lineage,
    });
  }
  if (name === shape.storage) shape.items = inOwnRealm(array, name);
  // Listing its keys makes a string of every index, so that is done only for a subclass.
  if (ignoresTypes || name === shape.storage || name === 'Buffer') return shape;
  const fields = ownKeys(array).slice(array.length);
  return fields.length === 0
    ? shape
    : withFields(Object.assign(shape, { storage: undefined }), fields);
}

function isDetached({ buffer }: ArrayBufferView): boolean {
  try {
    // Node 20 has no `buffer.detached`, but refuses to make a view of one.
    Reflect.construct(DataView, [buffer]);
    return false;
  } catch {
    return true;
  }
}

function readBytes(source: ArrayBuffer | DataView, name: string): Shape {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source, 0, source.byteLength);
  const shape = withItems('bytes', name, source, bytes);
  shape.storage = 'Uint8Array';
  return shape;
}

function readError(error: Error, name: string): Shape {
  const standard = ['name', 'message', 'cause', 'errors', 'error', 'suppressed'];
  const others = ownKeys(error).filter(
    (key) => key !== 'stack' && !standard.includes(key as string),
  );
  return withFields(new Shape('error', name, error), [
    ...standard.filter((key) => key in error),
    ...others,
  ]);
}

function boxed({ prototype }: { prototype: { valueOf(): unknown } }): ReadClass {
  return (source: object, name) =>
    withFields(
      withValue('atom', name, source, prototype.valueOf.call(source)),
      ownKeys(source).filter((key) => typeof key !== 'string' || !isIndex(key)),
    );
}

/** A proxy of a Map or Set, as reactive frameworks make, lacks the slots that `native` needs. */
function contentOf<Item>(collection: Iterable<Item>, native: () => Iterable<Item>): Item[] {
  try {
    return [...native()];
  } catch {
    return [...collection];
  }
}

/** For classes whose text says all, and whose symbol keys are internals. */
function readByText(source: { toString(): string }, name: string): Shape {
  return withFields(withValue('atom', name, source, source.toString()), stringKeys(source));
}

interface NodeKey {
  readonly type: 'secret' | 'public' | 'private';
  export(options?: object): { toString(encoding: string): string };
}

function readKey(key: NodeKey, name: string): Shape {
  const format = { format: 'der', type: key.type === 'public' ? 'spki' : 'pkcs8' };
  const bytes = key.export(key.type === 'secret' ? undefined : format);
  return withValue('atom', name, key, bytes.toString('hex'));
}

const READERS: Readonly<Record<string, ReadClass>> = {
  TypedArray: readTypedArray,
  ArrayBuffer: readBytes,
  SharedArrayBuffer: readBytes,
  DataView: readBytes,
  Error: readError,
  Map: (map: Map<unknown, unknown>, name) =>
    withFields(
      withEntries(
        name,
        map,
        contentOf(map, () => NativeMap.prototype.entries.call(map)),
      ),
    ),
  Set: (set: Set<unknown>, name) =>
    withFields(
      withItems(
        'set',
        name,
        set,
        contentOf(set, () => NativeSet.prototype.values.call(set)),
      ),
    ),
  Date: (date: Date, name) =>
    withFields(
      withValue('date', FAKE_DATE.test(name) ? 'Date' : name, date, timeOfDate(date)),
      ownKeys(date).filter((key) => key !== 'constructor'),
    ),
  RegExp: (pattern: RegExp, name) =>
    withFields(withValue('atom', name, pattern, `/${pattern.source}/${pattern.flags}`)),
  Number: boxed(Number),
  String: boxed(String),
  Boolean: boxed(Boolean),
  BigInt: boxed(BigInt),
  Symbol: boxed(Symbol),
  URL: readByText,
  URLSearchParams: readByText,
  Promise: readOpaque,
  WeakMap: readOpaque,
  WeakSet: readOpaque,
  WeakRef: readOpaque,
  CryptoKey: readOpaque,
  KeyObject: readKey,
};

/** The classes of the language and its hosts. */
export const PLATFORM: readonly BuiltInReader[] = [
  {
    readsClass: ({ builtIn }) => builtIn.startsWith('Temporal.'),
    read: (value, { name }) => readByText(value, name),
    subclassLayers: ({ layers }) => layers,
  },
  {
    readsClass: ({ builtIn }) => hasOwn(READERS, builtIn),
    read: (value, { name, builtIn }, ignoresTypes) => READERS[builtIn](value, name, ignoresTypes),
    subclassLayers: ({ layers }) => layers,
  },
];
