import { isObject } from '../engine/intrinsics.ts';
import type { Budget } from '../sequence/align.ts';
import { likestPairs } from '../sequence/likest-pairs.ts';
import { addRun, type Region, type Run } from '../sequence/runs.ts';
import type { Side } from '../value/shape.ts';
import { likeness } from './likeness.ts';
import { itemKey } from './list-alignment.ts';
import { type Branch, locationIn, type Moves } from './location.ts';

/** With more items out of place, the lists are not the same but for a few that moved. */
const MOST_ITEMS = 1000;
const MOST_PAIRS_TRIED = 100;
const STEPS_PER_TRY = 16;

/** The items that both lists have, though in different gaps between their equal runs. */
export function movesAmong(branch: Branch, gaps: readonly Region[], budget: Budget): Moves {
  const moves = { received: new Map<number, number>(), expected: new Map<number, number>() };
  const sizeOn = (side: Side): number =>
    gaps.reduce((sum, gap) => sum + gap[`${side}End`] - gap[side], 0);
  if (gaps.length < 2 || sizeOn('received') + sizeOn('expected') > MOST_ITEMS) return moves;

  // Keys miss what a tolerance or a matcher accepts, so a few items are all tried against each other.
  const isFew = sizeOn('received') * sizeOn('expected') <= MOST_PAIRS_TRIED;
  const keyOf = (side: Side, index: number): unknown => isFew || itemKey(branch, side, index);
  const waiting = new Map<unknown, number[]>();
  for (const j of candidates(branch, gaps, 'expected')) {
    const key = keyOf('expected', j);
    waiting.set(key, [...(waiting.get(key) ?? []), j]);
  }
  for (const i of waiting.size > 0 ? candidates(branch, gaps, 'received') : []) {
    const partner = waiting.get(keyOf('received', i))?.find((j) => {
      if (i === j || moves.expected.has(j) || budget.steps <= 0) return false;
      budget.steps -= STEPS_PER_TRY;
      const { comparer, received, expected } = locationIn(branch, i, j);
      return comparer.equal(received, expected);
    });
    if (partner === undefined) continue;
    moves.received.set(i, partner);
    moves.expected.set(partner, i);
  }
  return moves;
}

/** The items of a gap that are most likely each other after an edit, leaving out those that moved. */
export function editedPairs(
  branch: Branch,
  gap: Region,
  moves: Moves | undefined,
  budget: Budget,
): Run[] {
  const { receivedShape: a, expectedShape: b } = branch;
  const hasMoved = (i: number, j: number): boolean =>
    moves !== undefined && (moves.received.has(i) || moves.expected.has(j));
  const likenessOf = (i: number, j: number): number =>
    hasMoved(i, j) ? -1 : likeness(locationIn(branch, i, j).comparer, a.part(i), b.part(j));
  const edited = likestPairs(gap, likenessOf, budget);
  return moves?.received.size ? withoutPairs(edited, hasMoved) : edited;
}

function withoutPairs(runs: readonly Run[], isOut: (i: number, j: number) => boolean): Run[] {
  const kept: Run[] = [];
  for (const { received, expected, length } of runs) {
    for (let at = 0; at < length; at++)
      if (!isOut(received + at, expected + at)) addRun(kept, received + at, expected + at, 1);
  }
  return kept;
}

/** A number that has another in its place was more likely changed, and is found elsewhere by chance. */
function candidates(branch: Branch, gaps: readonly Region[], side: Side): number[] {
  return gaps.flatMap((gap) => {
    const isOneSided = gap.received === gap.receivedEnd || gap.expected === gap.expectedEnd;
    return Array.from({ length: gap[`${side}End`] - gap[side] }, (_, at) => gap[side] + at).filter(
      (index) => isOneSided || isObject(branch[`${side}Shape`].part(index)),
    );
  });
}
