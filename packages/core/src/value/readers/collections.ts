// Collections that keep their data among hashes, listeners, parents and debug names.

import { hasOwn, NativeMap, stringKeys } from '../../engine/intrinsics.ts';
import type { ClassInfo } from '../class-info.ts';
import { drain } from '../iterate.ts';
import { withEntries, withItems, withOrderedEntries } from '../make-shape.ts';
import { Shape } from '../shape.ts';
import {
  type BuiltInReader,
  keysAmong,
  layersBelow,
  libraryClass,
  type Marked,
  record,
  withoutCaching,
} from './reader.ts';

interface MongooseDocument {
  readonly _doc: Marked;
  /** Marks the view of a nested path, whose `_doc` is its owner's. */
  readonly $__isNested?: boolean;
  toObject(): Marked | undefined;
}

const EFFECT_CHUNK = Symbol.for('effect/Chunk');

const isMobxKey = keysAmong('enhancer dehancer equals onBOL onBUOL');

export const COLLECTIONS: readonly BuiltInReader[] = [
  {
    test: (value, { plain }) => !plain && value['@@__IMMUTABLE_RECORD__@@'] === true,
    read: readImmutableRecord,
    isInternal: keysAmong('_values __ownerID __hash'),
    subclassLayers: ({ layers }) => layersBelow('_keys', layers),
  },
  {
    test: (value, { plain }) => !plain && value['@@__IMMUTABLE_ITERABLE__@@'] === true,
    read: (value, { name }) => readImmutable(value, name),
  },
  {
    test: (value, { plain }) => !plain && EFFECT_CHUNK in value,
    // It is a rope, which iterating flattens.
    read: (chunk: Iterable<unknown>) =>
      withoutCaching(chunk, () => withItems('list', 'Chunk', chunk, [...chunk])),
    isInternal: keysAmong('backing depth left right length'),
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
    test: (value, { plain }) => !plain && value.$isMongooseDocumentPrototype === true,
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
