import type { Comparer } from '../../compare/comparer.ts';
import { holdsDoubles, skipMatching } from '../../compare/scan.ts';
import { INFINITY, isArray, isObject } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { newBudget } from '../../sequence/align.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { itemMatcher, itemsMatch } from '../../tour/item-matcher.ts';
import { type Branch, itemComparer } from '../../tour/location.ts';
import { memberPartners } from '../../tour/partners.ts';
import { type Proposal, REARRANGEMENT } from './cause.ts';
import { literal, passesWith } from './search/advice.ts';
import type { Failure } from './search/failure.ts';

/** In a longer list, items that match in place stay there, and the pairing found is not sought again. */
const LONG = 10_000;

export function order(failure: Failure): Proposal[] {
  const { labels, lists, scope } = failure;
  const off = scope.sample[0].differing.map(({ location }) => location.receivedIndex);
  if (lists === undefined || off.length === 0) return [];
  return [
    {
      statement: `${labels.received} has the items of ${labels.expected} in another order`,
      complexity: REARRANGEMENT,
      confirm: () => mayHaveMoved(lists, off[0]) && failure.everyList(isReordered),
      advise: () => adviseUnordered(failure, lists),
    },
  ];
}

/** A quick test that spares most lists the pairing. */
function mayHaveMoved(lists: Branch, index: number): boolean {
  const same = itemMatcher(lists);
  const { length } = lists.expectedShape.items;
  if (typeof lists.receivedShape.part(index) === 'number' && length > LONG) return true;
  for (let other = 0; other < length; other++) if (same(index, other)) return true;
  return false;
}

function isReordered(lists: Branch): boolean {
  const [{ items: a }, { items: b }] = [lists.receivedShape, lists.expectedShape];
  const comparer = itemComparer(lists);
  if (a.length !== b.length || comparer === undefined) return false;
  if (holdsDoubles(a, a.length) && holdsDoubles(b, b.length)) return sortAlike(comparer, a, b);
  const same = itemMatcher(lists);
  return memberPartners({ ...lists, isUnordered: true }, newBudget()).every(
    (partner, index) => partner !== UNPAIRED && same(index, partner),
  );
}

function sortAlike(comparer: Comparer, a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  const { length } = a;
  const [ends, expectedEnds] = [extremes(a), extremes(b)];
  if (!ends.every((end, at) => itemsMatch(comparer, end, expectedEnds[at]))) return false;
  const moved = [new Float64Array(length), new Float64Array(length)];
  let count = 0;
  for (let index = 0; index < length; index++) {
    if (length > LONG) index = skipMatching(comparer.rules, a, b, index, length);
    if (index === length) break;
    moved[0][count] = read(a, index) as number;
    moved[1][count++] = read(b, index) as number;
  }
  // oxlint-disable-next-line unicorn/no-array-sort -- they are copies already
  const [received, expected] = moved.map((numbers) => numbers.subarray(0, count).sort());
  return received.every((number, at) => itemsMatch(comparer, number, expected[at]));
}

function extremes(numbers: ArrayLike<unknown>): number[] {
  let [least, most] = [INFINITY, -INFINITY];
  for (let index = 0; index < numbers.length; index++) {
    const number = read(numbers, index) as number;
    if (number < least) least = number;
    if (number > most) most = number;
  }
  // Either zero may come first.
  return [least + 0, most + 0];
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
