// Lists of doubles can be millions long, so they are read and compared without the general comparer.

import type { Comparer } from '../compare/comparer.ts';
import { abs, isView, sameValue } from '../engine/intrinsics.ts';
import { read, readItem } from '../engine/read.ts';
import type { Shape } from '../value/shape.ts';
import { type Branch, itemComparer } from './location.ts';

export type Doubles = ArrayLike<number>;

/** Takes two doubles, or the indexes of two items, and says whether they match. */
export type PairPredicate = (received: number, expected: number) => boolean;

/** A shorter list is quicker to copy than to remember. */
const LONG = 256;

const holdsOnlyDoubles = new WeakMap<Shape, boolean>();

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
  if (!holdsOnlyDoubles.has(shape)) holdsOnlyDoubles.set(shape, areAllDoubles(items));
  return holdsOnlyDoubles.get(shape) ? (items as Doubles) : undefined;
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

/** The comparer's verdict on two doubles, by the shortest way. */
export function doubleMatcher(comparer: Comparer): PairPredicate {
  const { leaves, runner, isIgnored, precision, settings, symmetries, isNegated } = comparer.rules;
  if (runner?.test || isIgnored || symmetries.length > 0 || !settings.usesShortcuts)
    return (a, b) => comparer.equal(a, b);
  if (leaves === undefined) return isNegated ? (a, b) => a === b || sameValue(a, b) : sameValue;
  const { absolute } = leaves.safeMargin;
  return (a, b) => a === b || abs(a - b) < absolute || leaves.matches(a, b, precision)!;
}

/** The same by their indexes, if two lists hold only doubles and one rule covers them all. */
export function doubleItemMatcher(branch: Branch): PairPredicate | undefined {
  const forAll = itemComparer(branch);
  const a = forAll && doublesOf(branch.receivedShape);
  const b = a && doublesOf(branch.expectedShape);
  if (!forAll || !a || !b) return undefined;
  const match = doubleMatcher(forAll);
  return (i, j) => match(a[i], b[j]);
}

/** Whether any item of one list matches any item of the other, by the rules for the expected one. */
export function itemMatcher(branch: Branch): PairPredicate {
  const forDoubles = doubleItemMatcher(branch);
  if (forDoubles) return forDoubles;
  const { comparer, receivedShape, expectedShape } = branch;
  const forAll = itemComparer(branch);
  const rules = comparer.rules.forItemsOf(receivedShape, expectedShape);
  return (i, j) =>
    (forAll ?? comparer.under(rules.forIndex(j))).equal(
      readItem(receivedShape.items, i),
      readItem(expectedShape.items, j),
    );
}
