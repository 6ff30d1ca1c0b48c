import { isObject } from '../engine/intrinsics.ts';
import { readItem } from '../engine/read.ts';
import type { Budget } from '../sequence/align.ts';
import type { Region } from '../sequence/runs.ts';
import { fingerprint } from '../value/fingerprint.ts';
import type { Side } from '../value/shape.ts';
import { type Branch, locationIn } from './location.ts';

/** For each side, the index that an item has there, and the one that it has on the other side. */
export type Moves = Readonly<Record<Side, ReadonlyMap<number, number>>>;

/** With more items out of place, the lists are not the same but for a few that moved. */
const MOST_ITEMS = 1000;
/** Keys miss what a tolerance or a matcher accepts, so this many pairs are tried without them. */
const MOST_PAIRS_TRIED = 100;
/** What one comparison of two items takes from the budget. */
const STEPS_PER_TRY = 16;

/** The items that both lists have, though in different gaps between their equal runs. */
export function movesAmong(branch: Branch, gaps: readonly Region[], budget: Budget): Moves {
  const moves = { received: new Map<number, number>(), expected: new Map<number, number>() };
  const sizeOn = (side: Side): number =>
    gaps.reduce((sum, gap) => sum + gap[`${side}End`] - gap[side], 0);
  if (gaps.length < 2 || sizeOn('received') + sizeOn('expected') > MOST_ITEMS) return moves;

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

/** A number that has another in its place was more likely changed, and is found elsewhere by chance. */
function candidates(branch: Branch, gaps: readonly Region[], side: Side): number[] {
  return gaps.flatMap((gap) => {
    const isOneSided = gap.received === gap.receivedEnd || gap.expected === gap.expectedEnd;
    return Array.from({ length: gap[`${side}End`] - gap[side] }, (_, at) => gap[side] + at).filter(
      (index) => isOneSided || isObject(branch[`${side}Shape`].part(index)),
    );
  });
}

/** A key that equal items mostly share. */
export function itemKey(branch: Branch, side: Side, index: number): unknown {
  const { comparer, receivedShape, expectedShape } = branch;
  const item = readItem(branch[`${side}Shape`].items, index);
  if (!isObject(item)) return item;
  const rules = comparer.rules.forItemsOf(receivedShape, expectedShape).forOther;
  const { hash, position } = fingerprint(item, comparer.reader, rules);
  return `${hash} ${position}`;
}
