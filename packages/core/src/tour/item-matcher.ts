import type { Comparer } from '../compare/comparer.ts';
import { sameValue } from '../engine/intrinsics.ts';
import { readItem } from '../engine/read.ts';
import { type Branch, itemComparer } from './location.ts';

export type ItemMatcher = (received: number, expected: number) => boolean;

/** The comparer's verdict, by a shortcut for doubles, since lists of those can be millions long. */
export function itemsMatch(comparer: Comparer, received: unknown, expected: unknown): boolean {
  const { leaves, runner, isIgnored, float32 } = comparer.rules;
  if (typeof received !== 'number' || typeof expected !== 'number' || runner?.test || isIgnored)
    return comparer.equal(received, expected);
  return leaves ? leaves.matches(received, expected, float32)! : sameValue(received, expected);
}

/** Whether any item of one list matches any item of the other, by the rules for the expected one. */
export function itemMatcher(branch: Branch): ItemMatcher {
  const { comparer, receivedShape: a, expectedShape: b } = branch;
  const forAll = itemComparer(branch);
  const rules = comparer.rules.forItemsOf(a, b);
  return (i, j) =>
    itemsMatch(
      forAll ?? comparer.under(rules.forIndex(j)),
      readItem(a.items, i),
      readItem(b.items, j),
    );
}
