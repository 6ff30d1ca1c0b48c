// Confirms a cause that moves items, on every pair of lists in its scope.

import { PairMap } from '../../../compare/pair-map.ts';
import { classCounts, sameClass } from '../../../compare/type-and-value.ts';
import { itemMatcher } from '../../../diff/doubles.ts';
import type { Alignment } from '../../../diff/list-alignment.ts';
import { type Branch, branchAt, type Location } from '../../../diff/location.ts';
import { type Difference, differs, type NumbersNode } from '../../../diff/tree.ts';
import { max } from '../../../engine/intrinsics.ts';
import type { Precision } from '../cause.ts';
import { isSideBySide } from './failure.ts';
import { spread, spreadIndexes } from './numbers.ts';
import type { Scope } from './scope.ts';

/** Two ordered lists that differ in nothing but their items. */
export function listsAt({ failure }: Scope, location: Location): Branch | undefined {
  // Under `upTo`, the tree may hold the expected items in another order than they are written in.
  const isReordered = (location as Partial<Branch>).order !== undefined;
  const lists = isReordered ? (location as Branch) : branchAt(failure.context.shapes, location);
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
  const passes = (location: Location, isOff: boolean): boolean => {
    const lists = listsAt(scope, location);
    return lists ? holds(lists, precision, test) : !isOff;
  };
  if (precision === 'near' && !scope.sample[0].comparer.rules.tolerant) return false;
  if (scope.sample[0] !== scope.failure.root && !passes(scope.sample[0], true)) return false;
  for (const part of scope.parts()) {
    if (part === undefined || part.kind === 'column') return false;
    const firstRow = part.kind === 'numbers' && listsAt(scope, part);
    if (!(firstRow ? everyRow(part, firstRow, precision, test) : passes(part, differs(part))))
      return false;
  }
  return true;
}

/** The rows of a run are plain arrays of one length, so the first one's shapes serve for them all. */
function everyRow(
  run: NumbersNode,
  first: Branch,
  precision: Precision,
  test: (lists: Branch) => boolean,
): boolean {
  const [a, b] = [first.receivedShape.copy(), first.expectedShape.copy()];
  return holds({ ...first, receivedShape: a, expectedShape: b }, precision, (row) => {
    for (let at = 0; at < run.length; at++) {
      a.items = run.parent.receivedShape.part(run.receivedIndex + at) as unknown[];
      b.items = run.parent.expectedShape.part(run.expectedIndex + at) as unknown[];
      if (!test(row)) return false;
    }
    return true;
  });
}

/** Two lists of one length, and the indexes of some items that differ from the one in their own place. */
export function listsThatDiffer(
  scope: Scope,
  node: Difference = scope.sample[0],
): { lists: Branch; off: number[] } | undefined {
  const lists = listsAt(scope, node);
  const length = lists?.expectedShape.items.length ?? 0;
  if (node.kind !== 'branch' || lists?.receivedShape.items.length !== length) return undefined;
  const parts = scope.failure.differingParts(node);
  if (parts.length > 0) return { lists, off: parts.map(({ receivedIndex }) => receivedIndex) };
  // The tree has these lists aligned, so they differ by position where it has a gap, and mostly beyond.
  const gaps = spread(node.children.filter(differs)).map((gap) =>
    max(gap.receivedIndex, gap.expectedIndex),
  );
  const same = itemMatcher(lists);
  const off = [...new Set([...gaps, ...spreadIndexes(length)])].filter(
    (index) => !same(index, index),
  );
  return off.length > 0 ? { lists, off } : undefined;
}

/**
 * The tree in which the lists of a scope align as a cause says. The aligner alone may not see that:
 * it leaves typed arrays by position, and takes a few equal numbers for chance.
 */
export function alignedAs(
  scope: Scope,
  alignmentOf: (lists: Branch) => Pick<Alignment, 'equalRuns'> & Partial<Alignment>,
): Difference {
  const { context } = scope.failure;
  if (!isSideBySide(scope.sample[0])) return context.differences;
  const inScope = new PairMap<true>();
  for (const part of scope.parts())
    if (part?.kind === 'branch' && differs(part))
      inScope.set(part.receivedShape.source, part.expectedShape.source, true);
  return context.diffAt(context.newRoot(), {
    lists: 'by position',
    knownAlignment: (lists) =>
      inScope.get(lists.receivedShape.source, lists.expectedShape.source)
        ? { moves: undefined, distrustsMatches: false, ...alignmentOf(lists) }
        : undefined,
  });
}
