// The causes that move the items of a list by a rule.

import { itemMatcher } from '../../diff/doubles.ts';
import { type Branch, locationIn } from '../../diff/location.ts';
import { movesAmong } from '../../diff/moves.ts';
import { abs, floor, isInteger, max, min, sqrt } from '../../engine/intrinsics.ts';
import { newBudget } from '../../sequence/align.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { gapsOf, wholeRegion } from '../../sequence/runs.ts';
import type { Shape } from '../../value/shape.ts';
import { type Proposal, REARRANGEMENT } from './cause.ts';
import { alignedAs, everyList, listsAt, listsThatDiffer } from './search/lists.ts';
import type { Scope } from './search/scope.ts';

/** Fewer items match by chance. */
const LEAST_OVERLAP = 3;
/** Each distance is tried in turn, and this one covers the blocks by which a signal is delayed. */
const FURTHEST = 4096;
/** In a list that repeats, many shifts fit the sample, and each takes a pass to refute. */
const MOST_SHIFTS = 4;
/** A shorter flat list that is transposed just has two items swapped. */
const SMALLEST_FLAT_SIDE = 3;

function proposal(scope: Scope, how: string, test: (lists: Branch) => boolean): Proposal {
  return {
    statement: `${scope.labels.received} is ${scope.labels.expected} ${how}`,
    complexity: REARRANGEMENT,
    confirm: (precision) => everyList(scope, precision, test),
  };
}

/** Whether each expected item is where `move` puts it. An item that it puts outside the list is left out. */
function isMoved(lists: Branch, move: (index: number, length: number) => number): boolean {
  const { length } = lists.expectedShape.items;
  if (lists.receivedShape.items.length !== length) return false;
  const same = itemMatcher(lists);
  for (let index = 0; index < length; index++) {
    const moved = move(index, length);
    if (moved >= 0 && moved < length && !same(moved, index)) return false;
  }
  return true;
}

export function reversed(scope: Scope): Proposal[] {
  const isReversed = (lists: Branch): boolean =>
    lists.sameTypeAndValue && isMoved(lists, (index, length) => length - 1 - index);
  return listsThatDiffer(scope) ? [proposal(scope, 'reversed', isReversed)] : [];
}

export function shifted(scope: Scope): Proposal[] {
  const { lists, off = [] } = listsThatDiffer(scope) ?? {};
  if (!lists || off.length < 2) return [];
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
  for (let size = 1; size <= furthest && shifts.length < MOST_SHIFTS; size++) {
    for (const by of [size, -size]) {
      if (off.every((at) => fitsAround(at, by)) && off.some((at) => movesAnItem(at, by)))
        shifts.push(by);
    }
  }
  return shifts.map((by) => shiftBy(scope, by));
}

function shiftBy(scope: Scope, by: number): Proposal {
  const overlapOf = (lists: Branch): number => lists.expectedShape.items.length - abs(by);
  const isShifted = (lists: Branch): boolean =>
    overlapOf(lists) >= LEAST_OVERLAP && isMoved(lists, (index) => index + by);
  return {
    ...proposal(scope, `shifted by ${abs(by)}, toward the ${by > 0 ? 'end' : 'start'}`, isShifted),
    differences: () =>
      alignedAs(scope, (lists) => {
        const { length } = lists.expectedShape.items;
        const overlap = { received: max(by, 0), expected: max(-by, 0), length: overlapOf(lists) };
        // What left at one end may have come back at the other.
        const ends = gapsOf([overlap], wholeRegion(length, length));
        return { equalRuns: [overlap], moves: movesAmong(lists, ends, newBudget()) };
      }),
  };
}

export function transposed(scope: Scope): Proposal[] {
  const lists = listsAt(scope, scope.sample[0]);
  if (lists === undefined) return [];
  const nested = proposal(scope, 'transposed', (each) => isTransposed(scope, each));
  // Graphics libraries keep a square matrix in one list.
  const side = sqrt(lists.expectedShape.items.length);
  const flat = proposal(
    scope,
    `transposed, as a matrix of ${side} by ${side}`,
    (each) =>
      each.expectedShape.items.length === side * side &&
      isMoved(each, (index) => (index % side) * side + floor(index / side)),
  );
  return isInteger(side) && side >= SMALLEST_FLAT_SIDE ? [nested, flat] : [nested];
}

function isTransposed(scope: Scope, matrices: Branch): boolean {
  const width = matrices.receivedShape.items.length;
  const height = matrices.expectedShape.items.length;
  const rowsAt = (received: number, expected: number): Branch | undefined => {
    const { comparer } = locationIn(matrices, UNPAIRED, expected);
    return listsAt(scope, { ...locationIn(matrices, received, expected), comparer });
  };
  const receivedRows: Shape[] = [];
  for (let row = 0; row < height; row++) {
    const lists = width > 0 ? rowsAt(0, row) : undefined;
    if (lists?.expectedShape.items.length !== width) return false;
    for (let index = receivedRows.length; index < width; index++) {
      const shape = rowsAt(index, 0)?.receivedShape;
      if (shape?.items.length !== height) return false;
      receivedRows.push(shape);
    }
    const receivedShape = lists.receivedShape.copy();
    receivedShape.items = receivedRows.map((shape) => shape.part(row));
    if (!isMoved({ ...lists, receivedShape }, (index) => index)) return false;
  }
  return height > 0;
}
