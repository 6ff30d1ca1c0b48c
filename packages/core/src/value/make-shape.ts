import { NativeMap } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { extraKeys, isSparse, ownKeys } from './plain.ts';
import { type Kind, NONE, Shape } from './shape.ts';

export function withFields(
  shape: Shape,
  keys: readonly (string | symbol)[] = ownKeys(shape.source),
): Shape {
  shape.keys = keys;
  shape.fields = keys.length === 0 ? NONE : keys.map((key) => read(shape.source, key));
  return shape;
}

export function withValue(kind: Kind, name: string, source: object, value: unknown): Shape {
  const shape = new Shape(kind, name, source);
  shape.value = value;
  return shape;
}

export function withItems(
  kind: Kind,
  name: string,
  source: object,
  items: ArrayLike<unknown>,
): Shape {
  const shape = new Shape(kind, name, source);
  shape.items = items;
  return shape;
}

export function withEntries(
  name: string,
  source: object,
  entries: readonly (readonly unknown[])[],
): Shape {
  const shape = new Shape('map', name, source);
  shape.itemKeys = entries.map((entry) => entry[0]);
  shape.items = entries.map((entry) => entry[1]);
  return shape;
}

/** Entries whose order counts. Each becomes a Map of its own, so that its key gets no tolerance. */
export function withOrderedEntries(
  name: string,
  source: object,
  entries: readonly (readonly unknown[])[],
): Shape {
  const items = entries.map(([key, value]) => new NativeMap([[key, value]]));
  return withItems('list', name, source, items);
}

export function readOpaque(source: object, name: string): Shape {
  return new Shape('opaque', name, source);
}

export function readArray(array: unknown[], name: string, elementsOnly: boolean): Shape {
  if (isSparse(array)) {
    return withFields(new Shape('object', name, array), ['length', ...ownKeys(array)]);
  }
  return withFields(withItems('list', name, array, array), elementsOnly ? NONE : extraKeys(array));
}
