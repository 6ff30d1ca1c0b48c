// Collections that keep their data among hashes, listeners, parents and debug names.

import { hasOwn, max, min, NativeMap, stringKeys } from '../../engine/intrinsics.ts';
import type { ClassInfo } from '../class-info.ts';
import { drain } from '../iterate.ts';
import { withEntries, withItems, withOrderedEntries } from '../make-shape.ts';
import { Shape } from '../shape.ts';
import {
  type BuiltInReader,
  defines,
  keysAmong,
  layersBelow,
  libraryClass,
  type Marked,
  record,
} from './reader.ts';

interface MongooseDocument {
  readonly _doc: Marked;
  /** Marks the view of a nested path, whose `_doc` is its owner's. */
  readonly $__isNested?: boolean;
  toObject(): Marked | undefined;
}

/** effect's Chunk, which is a rope. */
interface Chunk {
  readonly backing:
    | { readonly _tag: 'IEmpty' }
    | { readonly _tag: 'ISingleton'; readonly a: unknown }
    | { readonly _tag: 'IArray'; readonly array: readonly unknown[] }
    | { readonly _tag: 'IConcat'; readonly left: Chunk; readonly right: Chunk }
    | { readonly _tag: 'ISlice'; readonly chunk: Chunk; readonly offset: number };
  readonly length: number;
}

/** In effect 4, and before it. */
const CHUNK_MARKS = ['~effect/Chunk', Symbol.for('effect/Chunk')];
/** effect 3 keeps a value's hash under this key, once it has been asked for. */
const EFFECT_HASH = 'Symbol(effect/Hash)';
const IMMER_STATE = Symbol.for('immer-state');

const isMobxKey = keysAmong('enhancer dehancer equals onBOL onBUOL');

export const COLLECTIONS: readonly BuiltInReader[] = [
  {
    readsClass: (_, prototype) => defines(prototype, '@@__IMMUTABLE_RECORD__@@'),
    read: readImmutableRecord,
    isInternal: keysAmong('_values __ownerID __hash'),
    subclassLayers: ({ layers }) => layersBelow('_keys', layers),
  },
  {
    readsClass: (_, prototype) => defines(prototype, '@@__IMMUTABLE_ITERABLE__@@'),
    read: (value, { name }) => readImmutable(value, name),
  },
  {
    readsClass: (_, prototype) => CHUNK_MARKS.some((mark) => defines(prototype, mark)),
    read: (chunk: Chunk) => withItems('list', 'Chunk', chunk, itemsOfChunk(chunk)),
    isInternal: keysAmong(`backing depth left right length ${EFFECT_HASH}`),
  },
  // immer's draft of a Map or Set extends that class, but keeps its content elsewhere.
  {
    readsClass: ({ builtIn, layers }) =>
      (builtIn === 'Map' || builtIn === 'Set') && layers.length > 0,
    test: (value) => hasOwn(value, IMMER_STATE),
    read: (draft: Iterable<unknown[]>, { builtIn }) =>
      builtIn === 'Map'
        ? withEntries('Map', draft, [...draft])
        : withItems('set', 'Set', draft, [...draft]),
  },
  libraryClass({
    name: 'ObservableMap',
    members: 'isMobXObservableMap entries',
    internals: isMobxInternal,
    read: (map: Iterable<unknown[]>, name) => withEntries(name, map, [...map]),
  }),
  libraryClass({
    name: 'ObservableSet',
    members: 'isMobXObservableSet values',
    internals: isMobxInternal,
    read: (set: Iterable<unknown>, name) => withItems('set', name, set, [...set]),
  }),
  libraryClass({
    name: 'ObservableValue',
    members: 'isMobXObservableValue get',
    internals: isMobxInternal,
    read: (box: { get(): unknown }, name) => record(name, box, { value: box.get() }),
  }),
  // Mongoose's arrays need no reader: they are proxies that show only their elements.
  libraryClass({
    name: 'MongooseMap',
    members: '$isMongooseMap toBSON',
    internals: isMongooseInternal,
    read: (map: Map<unknown, unknown>, name) =>
      withEntries(name, map, [...NativeMap.prototype.entries.call(map)]),
  }),
  {
    readsClass: (_, prototype) => defines(prototype, '$isMongooseDocumentPrototype'),
    read: (document) => readMongooseDocument(document),
    isInternal: (key, document) => hasOwn(document, '$__isNested') || isMongooseInternal(key),
  },
];

function readImmutableRecord(source: object, { name, lineage, layers }: ClassInfo): Shape {
  const { displayName = 'Record' } = source.constructor as { displayName?: string };
  const isSubclass = layersBelow('_keys', layers).length > 0;
  const shape = new Shape('object', `Immutable.${isSubclass ? name : displayName}`, source);
  if (isSubclass) shape.lineage = lineage.replace(/\S+$/, `Immutable.${displayName}`);
  for (const [key, value] of source as Iterable<[string, unknown]>) shape.addField(key, value);
  return shape;
}

function readImmutable(collection: object, className: string): Shape {
  const is = (mark: string): boolean =>
    (collection as Marked)[`@@__IMMUTABLE_${mark}__@@`] === true;
  // A lazy sequence's class only tells how it was made.
  const name = `Immutable.${is('SEQ') ? 'Seq' : className}`;
  const items = drain((collection as Iterable<unknown>)[Symbol.iterator](), name);
  if (!is('KEYED')) return withItems(is('ORDERED') ? 'list' : 'set', name, collection, items);
  return (is('ORDERED') ? withOrderedEntries : withEntries)(name, collection, items as unknown[][]);
}

/** Its own iterator is not used, because that flattens the rope in place. */
function itemsOfChunk(whole: Chunk): unknown[] {
  const items: unknown[] = [];
  // The stretches that are still to be read, the next one last.
  const pending = [{ chunk: whole, start: 0, end: whole.length }];
  while (pending.length > 0) {
    const { chunk, start, end } = pending.pop()!;
    const { backing } = chunk;
    if (start >= end) continue;
    if (backing._tag === 'ISingleton') {
      items.push(backing.a);
    } else if (backing._tag === 'IArray') {
      for (let index = start; index < end; index++) items.push(backing.array[index]);
    } else if (backing._tag === 'ISlice') {
      pending.push({
        chunk: backing.chunk,
        start: start + backing.offset,
        end: end + backing.offset,
      });
    } else if (backing._tag === 'IConcat') {
      const middle = backing.left.length;
      pending.push(
        { chunk: backing.right, start: max(start - middle, 0), end: end - middle },
        { chunk: backing.left, start, end: min(end, middle) },
      );
    }
  }
  return items;
}

/** MobX ends its keys with `_`, and its production build cuts those to a letter or two. */
function isMobxInternal(key: string | symbol, observable: object): boolean {
  if (typeof key === 'symbol') return key.description === 'mobx administration';
  return isMobxKey(key) || ('name_' in observable ? key.endsWith('_') : key.length <= 2);
}

function isMongooseInternal(key: string | symbol): boolean {
  if (typeof key === 'symbol') return key.description?.startsWith('mongoose') === true;
  return /^(?:\$(?!\$populatedVirtuals)|(?:_doc|__parentArray|__index|isNew)$)/.test(key);
}

function readMongooseDocument(document: MongooseDocument): Shape {
  const isNested = hasOwn(document, '$__isNested');
  const data = (isNested ? document.toObject() : document._doc) ?? {};
  const { modelName = 'Subdocument' } = document.constructor as { modelName?: string };
  const shape = new Shape('object', isNested ? 'Object' : modelName, document);
  // A path that is set to `undefined` is not stored.
  shape.keys = stringKeys(data).filter((key) => data[key] !== undefined);
  shape.fields = shape.keys.map((key) => data[key as string]);
  shape.exactKeys = ['__v'];
  return shape;
}
