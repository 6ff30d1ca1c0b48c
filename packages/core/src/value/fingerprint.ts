import { floor, imul, isFiniteNumber, isObject, min } from '../engine/intrinsics.ts';
import type { Shape } from './shape.ts';
import type { ShapeReader } from './shape-reader.ts';

/**
 * A summary under which equal values sort together and near values sort near each other. It only
 * suggests which values to compare first, so a collision costs time but never changes a verdict.
 */
export interface Fingerprint {
  /** Of all but the numbers. */
  hash: number;
  /** A weighted sum of the numbers; for a string by itself, the string. */
  position: number | string;
}

interface Sum {
  hash: number;
  position: number;
  opened: number;
}

/** How many objects one fingerprint may open, which also bounds its recursion. */
const OBJECTS_OPENED = 256;
const ITEMS_READ = 1000;
const WORTH_KEEPING = 8;

// A node of a graph is asked for again from every Set that links to it.
const costly = new WeakMap<ShapeReader, Map<unknown, Fingerprint>>();

export function fingerprint(value: unknown, reader: ShapeReader): Fingerprint {
  if (typeof value === 'string') return { hash: 1, position: value };
  const known = costly.get(reader)?.get(value);
  if (known) return known;
  const sum: Sum = { hash: 0, position: 0, opened: 0 };
  add(sum, value, 0, OBJECTS_OPENED, reader);
  if (sum.opened >= WORTH_KEEPING)
    costly.set(reader, (costly.get(reader) ?? new Map()).set(value, sum));
  return sum;
}

export function compareFingerprints(a: Fingerprint, b: Fingerprint): number {
  return a.hash - b.hash || (a.position < b.position ? -1 : a.position > b.position ? 1 : 0);
}

export interface Ranked extends Fingerprint {
  readonly index: number;
}

/** The values' fingerprints, sorted, each with the index of its value. */
export function rank(values: ArrayLike<unknown>, reader: ShapeReader): Ranked[] {
  const ranked: Ranked[] = [];
  for (let index = 0; index < values.length; index++) {
    const { hash, position } = fingerprint(values.length === 1 ? 0 : values[index], reader);
    ranked.push({ hash, position, index });
  }
  return ranked.toSorted(compareFingerprints);
}

function mix(hash: number, next: number): number {
  const mixed = imul(hash ^ next, 0x9e3779b1) + 0x7f4a7c15;
  return mixed ^ (mixed >>> 15);
}

function mixText(seed: number, text: string): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** `route` is a hash of the path to the value. Parts are summed, so their order does not count. */
function add(
  sum: Sum,
  value: unknown,
  route: number,
  allowance: number,
  reader: ShapeReader,
): void {
  if (isObject(value)) {
    if (allowance >= 1) addShape(sum, reader.shapeOf(value), route, allowance - 1, reader);
  } else if (typeof value === 'bigint' || isFiniteNumber(value)) {
    const term =
      (1 + (route >>> 0) / 2 ** 32) * (typeof value === 'number' ? value : Number(value));
    if (isFiniteNumber(term)) sum.position += term;
  } else {
    const text = typeof value === 'string' ? value : value === true ? 'true' : typeof value;
    sum.hash = (sum.hash + mixText(route, text)) | 0;
  }
}

function addShape(
  sum: Sum,
  shape: Shape,
  route: number,
  allowance: number,
  reader: ShapeReader,
): void {
  const { kind, items, itemKeys, keys, fields, value } = shape;
  sum.opened++;
  if (kind === 'unreadable') return;
  if (value !== undefined) add(sum, kind === 'decimal' ? Number(value) : value, route, 0, reader);

  let objects = 0;
  const itemCount =
    kind === 'list' || kind === 'bytes' ? min(items.length, ITEMS_READ) : items.length;
  if (itemCount + keys.length > 2 * ITEMS_READ) return;
  for (let index = 0; index < itemCount; index++) if (isObject(shape.part(index))) objects++;
  for (const field of fields) if (isObject(field)) objects++;
  const share = floor(allowance / (objects + itemKeys.length || 1));

  for (let index = 0; index < itemCount; index++) {
    const step = kind === 'set' || kind === 'map' ? 0 : index;
    add(sum, shape.part(index), mix(route, step), share, reader);
    if (kind === 'map') add(sum, itemKeys[index], mix(route, 1), share, reader);
  }
  keys.forEach((key, index) => {
    add(sum, fields[index], mixText(route, typeof key === 'string' ? key : ''), share, reader);
  });
}
