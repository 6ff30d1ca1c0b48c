// Confirms a cause that moves items, on every pair of lists in its scope.

import { classCounts, sameClass } from '../../../compare/type-and-value.ts';
import { type Branch, branchAt, type Location } from '../../../diff/location.ts';
import { itemLocation } from '../../../diff/mismatches.ts';
import { differs } from '../../../diff/tree.ts';
import type { Precision } from '../cause.ts';
import type { Scope } from './scope.ts';

/** Two ordered lists that differ in nothing but their items. */
export function listsAt({ failure }: Scope, location: Location): Branch | undefined {
  const lists = branchAt(failure.context.shapes, location);
  if (lists?.receivedShape.kind !== 'list' || lists.isUnordered) return undefined;
  const { comparer, receivedShape: a, expectedShape: b } = lists;
  const areAlike =
    a.keys.length + b.keys.length === 0 && (!classCounts(comparer.rules, a, b) || sameClass(a, b));
  return areAlike ? lists : undefined;
}

/** Whether two values pass a test with the comparer that a precision calls for. */
export function holds<Place extends Location>(
  place: Place,
  precision: Precision,
  test: (place: Place) => boolean,
): boolean {
  const { comparer } = place;
  const { tolerant, forMapKeys: exact } = comparer.rules;
  if (precision === 'near' || !tolerant) return test(place);
  return test({ ...place, comparer: comparer.under(exact) }) && test(place);
}

/** Whether every part in scope is two lists that pass a test, or has no items to move and matches. */
export function everyList(
  scope: Scope,
  precision: Precision,
  test: (lists: Branch) => boolean,
): boolean {
  const { root } = scope.failure;
  const passes = (location: Location, isOff: boolean): boolean => {
    const lists = listsAt(scope, location);
    return lists ? holds(lists, precision, test) : !isOff;
  };
  if (precision === 'near' && !root.comparer.rules.tolerant) return false;
  if (!passes(scope.sample[0], true)) return false;
  if (scope.sample[0] === root) return true;
  return !!scope.parts()?.every((part) => {
    if (part.kind === 'column') return false;
    if (part.kind !== 'numbers') return passes(part, differs(part));
    for (let item = 0; item < part.length; item++)
      if (!passes(itemLocation(part, item), differs(part))) return false;
    return true;
  });
}

/** The indexes of some items that differ in the first lists of a scope. */
export function indexesOff({ failure, sample }: Scope): number[] {
  return failure.differingParts(sample[0]).map(({ receivedIndex }) => receivedIndex);
}
