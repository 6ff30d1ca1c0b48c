import { isView } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import type { Shape } from '../value/shape.ts';

export type Doubles = ArrayLike<number>;

const LONG = 256;

const verdicts = new WeakMap<Shape, boolean>();

/**
 * A list's items, if all are doubles, for a tight loop to read. Such a loop must never see an array of
 * objects, or V8 boxes the numbers of every list that it reads later: so a short list is copied.
 * Benchmark row: "A report on 1M numbers".
 */
export function doublesOf(shape: Shape): Doubles | undefined {
  const { items } = shape;
  if (items.length > 0 && typeof read(items, 0) !== 'number') return undefined;
  if (isView(items)) return items as Doubles;
  if (items.length < LONG) return copied(items);
  if (!verdicts.has(shape)) verdicts.set(shape, areAllDoubles(items));
  return verdicts.get(shape) ? (items as Doubles) : undefined;
}

function copied(items: ArrayLike<unknown>): Doubles | undefined {
  const copy: number[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = read(items, index);
    if (typeof item !== 'number') return undefined;
    copy.push(item);
  }
  return copy;
}

function areAllDoubles(items: ArrayLike<unknown>): boolean {
  try {
    for (let index = 0; index < items.length; index++) {
      if (typeof items[index] !== 'number') return false;
    }
    return true;
  } catch {
    // An element's getter threw.
    return false;
  }
}
