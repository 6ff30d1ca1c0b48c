import { isArray, isObject } from '../../engine/intrinsics.ts';
import { newBudget } from '../../sequence/align.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { doublesOf } from '../../diff/doubles.ts';
import { doubleMatcher, itemMatcher } from '../../diff/doubles.ts';
import { type Branch, itemComparer } from '../../diff/location.ts';
import { memberPartners } from '../../diff/partners.ts';
import { type Proposal, REARRANGEMENT } from './cause.ts';
import { literal, passesUnaided, passesWith } from './search/advice.ts';
import type { Failure } from './search/failure.ts';
import type { Part } from './search/part.ts';
import { haveSameNumbers } from './search/same-numbers.ts';

/** For a longer list, the pairing that was found is not sought again with the option set. */
const LONG = 10_000;

export function order(failure: Failure): Proposal[] {
  const { labels, lists, scope } = failure;
  const off = scope.sample[0].differing.map(({ location }) => location.receivedIndex);
  if (lists === undefined || off.length === 0) return [];
  // Long runs of bytes are files and images, which are not shuffled and would be slow to check.
  if (lists.expectedShape.isBinary && lists.expectedShape.items.length > LONG) return [];
  return [
    {
      statement: `${labels.received} has the items of ${labels.expected} in another order`,
      complexity: REARRANGEMENT,
      confirm: () => mayHaveMoved(lists, off[0]) && failure.everyList(isReordered),
      advise: () => adviseUnordered(failure, lists),
    },
  ];
}

/** Several lists, at any depth, each in another order. */
export function orderWithin(failure: Failure): Proposal[] {
  const { context, labels, scope } = failure;
  const startsReordered = ({ location, differing: [first] }: Part): boolean => {
    if (first === undefined) return false;
    const lists = failure.listsAt(location);
    return (
      (lists !== undefined &&
        lists.expectedShape.items.length <= LONG &&
        mayHaveMoved(lists, first.location.receivedIndex) &&
        isReordered(lists)) ||
      startsReordered(first)
    );
  };
  const [first] = scope.sample[0].differing;
  if (first === undefined) return [];
  const options = { unordered: true };
  return [
    {
      statement: `the lists of ${labels.received} have the items of ${labels.expected} in another order`,
      complexity: REARRANGEMENT,
      confirm: () => startsReordered(first) && passesUnaided(context, options),
      advise: () => literal(options),
    },
  ];
}

/** A quick test that spares most lists the pairing. */
function mayHaveMoved(lists: Branch, index: number): boolean {
  const same = itemMatcher(lists);
  const { length } = lists.expectedShape.items;
  if (doublesOf(lists.receivedShape)) return true;
  for (let other = 0; other < length; other++)
    if (other !== index && same(index, other)) return true;
  return false;
}

function isReordered(lists: Branch): boolean {
  const { receivedShape, expectedShape } = lists;
  const comparer = itemComparer(lists);
  if (receivedShape.items.length !== expectedShape.items.length || !comparer) return false;
  const [a, b] = [doublesOf(receivedShape), doublesOf(expectedShape)];
  if (a && b) return haveSameNumbers(a, b, doubleMatcher(comparer));
  const same = itemMatcher(lists);
  return memberPartners({ ...lists, isUnordered: true }, newBudget()).every(
    (partner, index) => partner !== UNPAIRED && same(index, partner),
  );
}

function adviseUnordered(
  { context, scope }: Failure,
  { expectedShape }: Branch,
): string | undefined {
  const { unordered, at } = context.settings;
  const { paths } = scope;
  // `true` would free the lists inside these lists too.
  const isWholeAndFlat =
    paths[0] === '' && !unordered && !expectedShape.keepsOrder && !isObject(expectedShape.part(0));
  const options = {
    unordered: isWholeAndFlat || [
      ...(isArray(unordered) ? unordered : []),
      ...paths.map((path) => path || '$'),
    ],
  };
  const isSure = expectedShape.items.length > LONG && at === undefined && unordered !== true;
  return isSure || passesWith(context, options) ? literal(options) : undefined;
}
