// The causes that move the items of a list by no rule, which the option `unordered` allows.

import { doubleMatcher, doublesOf, itemMatcher } from '../../diff/doubles.ts';
import type { Alignment } from '../../diff/list-alignment.ts';
import { type Branch, itemComparer, SIDES } from '../../diff/location.ts';
import { itemKey } from '../../diff/moves.ts';
import { memberPartners } from '../../diff/partners.ts';
import type { Difference } from '../../diff/tree.ts';
import { isArray, isObject, min } from '../../engine/intrinsics.ts';
import type { Options } from '../../options/types.ts';
import { align, newBudget } from '../../sequence/align.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { gapsOf, wholeRegion } from '../../sequence/runs.ts';
import type { Shape, Side } from '../../value/shape.ts';
import { type Proposal, REARRANGEMENT } from './cause.ts';
import { alignedAs, everyList, listsThatDiffer } from './search/lists.ts';
import { SAMPLED } from './search/numbers.ts';
import { haveSameNumbers, MOST_SORTED } from './search/same-numbers.ts';
import type { Scope } from './search/scope.ts';

/** To pair a longer list a second time, with the option set, would take longer than all the report. */
const LONG = 10_000;
/** To find where each item went is quadratic, and nobody reads more moves than these. */
const MOST_SHOWN_MOVED = 300;

export function order(scope: Scope): Proposal[] {
  const { labels } = scope;
  const { lists, off = [] } = listsThatDiffer(scope) ?? {};
  if (!lists) return [];
  const { length } = lists.expectedShape.items;
  const isLong = length > LONG;
  // Long runs of bytes are files and images, which are not shuffled.
  if (isLong && lists.expectedShape.isBinary) return [];
  if (!doublesOf(lists.receivedShape) && !mayHaveMoved(lists, off)) return [];
  const { at, unordered } = scope.failure.context.settings;
  return [
    {
      statement: `${labels.received} has the items of ${labels.expected} in another order`,
      complexity: REARRANGEMENT,
      differences: () =>
        length <= MOST_SHOWN_MOVED ? alignedAs(scope, movesIn) : scope.failure.context.differences,
      confirm: (precision) => everyList(scope, precision, isReordered),
      options: [unorderedOption(scope, lists.expectedShape)],
      provesOptions: isLong && at === undefined && unordered !== true,
    },
  ];
}

/** Several lists, at any depth, each in another order. */
export function orderWithin(scope: Scope): Proposal[] {
  const { failure, labels } = scope;
  // Some list on the way to the first difference must look the part, since the option is slow to try.
  let node = failure.root;
  for (let depth = 0; node && depth < SAMPLED; depth++) {
    const { lists, off = [] } = listsThatDiffer(scope, node) ?? {};
    if (lists && lists.expectedShape.items.length <= LONG && mayHaveMoved(lists, off)) {
      const statement = `the lists of ${labels.received} match those of ${labels.expected} in another order`;
      const differences = (): Difference => failure.context.differences;
      return [{ statement, differences, options: [{ unordered: true }] }];
    }
    [node] = failure.differingParts(node);
  }
  return [];
}

/** A quick test that spares most lists the pairing: the first items that are off have a match elsewhere. */
function mayHaveMoved(lists: Branch, off: readonly number[]): boolean {
  const same = itemMatcher(lists);
  const end = min(lists.expectedShape.items.length, MOST_SORTED);
  return off.slice(0, 2).every((index) => {
    if (off.some((other) => same(index, other))) return true;
    for (let other = 0; other < end; other++) if (same(index, other)) return true;
    return false;
  });
}

function isReordered(lists: Branch): boolean {
  const { receivedShape, expectedShape } = lists;
  const { length } = expectedShape.items;
  const comparer = itemComparer(lists);
  if (receivedShape.items.length !== length || !comparer) return false;
  const [a, b] = [doublesOf(receivedShape), doublesOf(expectedShape)];
  if (a && b) return haveSameNumbers(a, b, doubleMatcher(comparer));

  const isInPlace = itemMatcher(lists);
  const moved: number[] = [];
  for (let index = 0; index < length; index++)
    if ((length <= LONG || !isInPlace(index, index)) && moved.push(index) > MOST_SORTED)
      return false;
  const movedOf = (shape: Shape): Shape =>
    Object.assign(shape.copy(), { items: moved.map((index) => shape.part(index)) });
  const rest = {
    ...lists,
    receivedShape: movedOf(receivedShape),
    expectedShape: movedOf(expectedShape),
  };
  const same = itemMatcher(rest);
  return memberPartners({ ...rest, isUnordered: true }, newBudget()).every(
    (partner, index) => partner !== UNPAIRED && same(index, partner),
  );
}

/** The longest run of items that kept their order, with each other item as moved. */
function movesIn(lists: Branch): Pick<Alignment, 'equalRuns' | 'moves'> {
  const { length } = lists.expectedShape.items;
  const same = itemMatcher(lists);
  const keyOf = (side: Side, index: number): unknown => itemKey(lists, side, index);
  const equalRuns = align(
    { receivedLength: length, expectedLength: length, same, keyOf },
    newBudget(),
  );
  const gaps = gapsOf(equalRuns, wholeRegion(length, length));
  const [loose, free] = SIDES.map((side) =>
    gaps.flatMap((gap) =>
      Array.from({ length: gap[`${side}End`] - gap[side] }, (_, at) => gap[side] + at),
    ),
  );
  const moves = { received: new Map<number, number>(), expected: new Map<number, number>() };
  for (const index of loose) {
    const partner = free.find((other) => !moves.expected.has(other) && same(index, other));
    if (partner === undefined) continue;
    moves.received.set(index, partner);
    moves.expected.set(partner, index);
  }
  return { equalRuns, moves };
}

function unorderedOption({ failure, paths }: Scope, list: Shape): Options {
  const { unordered } = failure.context.settings;
  // `true` would free the lists inside these lists too.
  if (paths[0] === '' && !unordered && !list.keepsOrder && !isObject(list.part(0)))
    return { unordered: true };
  return {
    unordered: [...(isArray(unordered) ? unordered : []), ...paths.map((path) => path || '$')],
  };
}
