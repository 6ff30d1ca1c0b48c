import type { Comparer } from '../compare/comparer.ts';
import { abs, sameValue } from '../engine/intrinsics.ts';
import { readItem } from '../engine/read.ts';
import { doublesOf } from './doubles-of.ts';
import { type Branch, itemComparer } from './location.ts';

/** Takes two doubles, or the indexes of two items. */
export type PairPredicate = (received: number, expected: number) => boolean;

/** The comparer's verdict on two doubles, by the shortest way, since they come by the million. */
export function doubleMatcher(comparer: Comparer): PairPredicate {
  const { leaves, runner, isIgnored, float32 } = comparer.rules;
  if (runner?.test || isIgnored) return (a, b) => comparer.equal(a, b);
  if (leaves === undefined) return sameValue;
  const { absolute } = leaves.safeMargin;
  return (a, b) => a === b || abs(a - b) < absolute || leaves.matches(a, b, float32)!;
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
