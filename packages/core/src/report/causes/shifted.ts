import { abs, max, min } from '../../engine/intrinsics.ts';
import { itemMatcher } from '../../diff/doubles.ts';
import type { Branch } from '../../diff/location.ts';
import { type Proposal, REARRANGEMENT } from './cause.ts';
import type { Failure } from './search/failure.ts';

const LEAST_OVERLAP = 3;
const FURTHEST = 4096;
const MOST_PROPOSED = 4;

export function shifted(failure: Failure): Proposal[] {
  const { labels, lists, scope } = failure;
  const off = scope.sample[0].differing.map(({ location }) => location.receivedIndex);
  if (lists === undefined || off.length < 2) return [];
  const { length } = lists.expectedShape.items;
  const same = itemMatcher(lists);
  const isIndex = (index: number): boolean => index >= 0 && index < length;
  const fitsAround = (at: number, by: number): boolean =>
    (!isIndex(at + by) || same(at + by, at)) && (!isIndex(at - by) || same(at, at - by));
  // Else two lists that are flat where they overlap would be shifts of each other.
  const movesAnItem = (at: number, by: number): boolean =>
    [at + by, at - by].some((other) => isIndex(other) && !same(other, other));

  const shifts: number[] = [];
  const furthest = min(length - LEAST_OVERLAP, length >> 1, FURTHEST);
  for (let size = 1; size <= furthest && shifts.length < MOST_PROPOSED; size++) {
    for (const by of [size, -size]) {
      if (off.every((at) => fitsAround(at, by)) && off.some((at) => movesAnItem(at, by)))
        shifts.push(by);
    }
  }
  return shifts.map((by) => ({
    statement:
      `${labels.received} is ${labels.expected} shifted by ${abs(by)}, ` +
      `toward the ${by > 0 ? 'end' : 'start'}`,
    complexity: REARRANGEMENT,
    confirm: () => failure.everyList((each) => isShifted(each, by)),
  }));
}

/** It is judged where the two overlap. */
function isShifted(lists: Branch, by: number): boolean {
  const { length } = lists.expectedShape.items;
  if (lists.receivedShape.items.length !== length || length - abs(by) < LEAST_OVERLAP) return false;
  const same = itemMatcher(lists);
  for (let index = max(-by, 0); index < length - max(by, 0); index++) {
    if (!same(index + by, index)) return false;
  }
  return true;
}
