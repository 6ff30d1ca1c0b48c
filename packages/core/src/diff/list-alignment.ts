// The one aligner of lists: which items are equal though insertions have shifted them.

import { differShallowly } from '../compare/shallow-check.ts';
import { abs, ceil, isObject, max, min } from '../engine/intrinsics.ts';
import { readItem } from '../engine/read.ts';
import { align, type Budget } from '../sequence/align.ts';
import { likestPairs } from '../sequence/likest-pairs.ts';
import { addRun, gapsOf, type Region, type Run, wholeRegion } from '../sequence/runs.ts';
import type { Side } from '../value/shape.ts';
import { doubleItemMatcher, type PairPredicate } from './doubles.ts';
import { likeness } from './likeness.ts';
import { type Branch, locationIn } from './location.ts';
import { itemKey, type Moves, movesAmong } from './moves.ts';

export interface Alignment {
  readonly equalRuns: readonly Run[];
  readonly moves: Moves | undefined;
  /** Whether items often match by chance, as numbers do, and anything that has a tolerance. */
  readonly distrustsMatches: boolean;
}

/** The search for a shift is costly in a longer list, so a few of its items are tried first. */
const LONG_LIST = 1000;
const ITEMS_TRIED = 8;
/** How far from its own index an equal item is sought for each of those. */
const REACH = 2048;

/** Two objects take many times as long to tell apart as two numbers or lines, for which a budget is sized. */
const STEPS_PER_MISS = 15;

/**
 * Nothing if the lists are best read position by position.
 *
 * @param isForReport False for `diff()`, which shows no moves and takes any shift that costs nothing.
 */
export function alignLists(
  branch: Branch,
  isForReport: boolean,
  budget: Budget,
): Alignment | undefined {
  const { comparer, receivedShape: a, expectedShape: b } = branch;
  const [receivedLength, expectedLength] = [a.items.length, b.items.length];
  const rules = comparer.rules.forItemsOf(a, b);
  // In a typed array or a tensor, or where a path names one, an index has a meaning of its own.
  const mayShift =
    receivedLength > 1 && a.storage === undefined && !a.keepsOrder && !rules.namesIndexes;
  if (receivedLength === expectedLength && !mayShift) return undefined;
  // `diff()` shows bytes offset against offset.
  if (!isForReport && a.isBinary && b.isBinary) return undefined;

  const same = doubleItemMatcher(branch) ?? sameItems(branch);
  const whole = wholeRegion(receivedLength, expectedLength);
  const areNumbers = typeof readItem(a.items, 0) === 'number';
  const isTriedFirst = isForReport && (areNumbers || receivedLength > LONG_LIST);
  if (isTriedFirst && !showsShift(whole, same)) return undefined;

  const keyOf = (side: Side, index: number): unknown => itemKey(branch, side, index);
  const charged: PairPredicate = (i, j) => {
    if (same(i, j)) return true;
    budget.steps -= STEPS_PER_MISS;
    return false;
  };
  const isCostly = isForReport && !areNumbers && receivedLength > LONG_LIST;
  const equalRuns = align(
    { receivedLength, expectedLength, same: isCostly ? charged : same, keyOf },
    budget,
  );
  const gaps = gapsOf(equalRuns, whole);
  const moves = isForReport ? movesAmong(branch, gaps, budget) : undefined;
  const distrustsMatches = isForReport && (areNumbers || rules.forOther.leaves !== undefined);
  const alignment = { equalRuns, moves, distrustsMatches };
  if (equalRuns.every((run) => run.received === run.expected)) return alignment;

  const surplus = abs(receivedLength - expectedLength);
  if (!distrustsMatches) {
    // In lists of one length a shift takes an insertion and a deletion, and must explain one more.
    const unmatched = gaps.reduce((sum, gap) => sum + gap.receivedEnd - gap.received, 0);
    return surplus > 0 || areOffByPosition(unmatched + 1, whole, same) ? alignment : undefined;
  }
  // Each insertion or deletion that the lengths do not call for counts double. A record that moved
  // explains both of its own, and a number, which could be chance, one.
  let cost = -2 * surplus - moves!.received.size * (areNumbers ? 1 : 2);
  for (const gap of gaps) {
    const sizes = [gap.receivedEnd - gap.received, gap.expectedEnd - gap.expected];
    cost += max(sizes[0], sizes[1]) + abs(sizes[0] - sizes[1]);
  }
  return areOffByPosition(cost, whole, same) ? alignment : undefined;
}

function sameItems({ comparer, receivedShape, expectedShape }: Branch): PairPredicate {
  const rules = comparer.rules.forItemsOf(receivedShape, expectedShape);
  return (i, j) => {
    const a = readItem(receivedShape.items, i);
    const b = readItem(expectedShape.items, j);
    const forItem = comparer.under(rules.forIndex(i));
    // Most pairs of other indexes differ, and in a graph a full comparison would visit every node.
    const isGuess = i !== j && isObject(a);
    if (isGuess && isObject(b) && forItem.memo.recall(a, b) === false) return false;
    if (isGuess && forItem.quickCheck.confirms(a, b)) return true;
    return !(isGuess && differShallowly(forItem, a, b)) && forItem.equal(a, b);
  };
}

/** Whether at least `count` items differ from the item at the same index. */
function areOffByPosition(count: number, whole: Region, same: PairPredicate): boolean {
  const length = min(whole.receivedEnd, whole.expectedEnd);
  let off = 0;
  for (let index = 0; index < length && off < count; index++) if (!same(index, index)) off++;
  return off >= count;
}

/**
 * Whether the lists end alike, or one of a few items has an equal at another index. A shift puts
 * neighbours out of place, so each item that is tried is off, and so is the one after it.
 */
function showsShift({ receivedEnd, expectedEnd }: Region, same: PairPredicate): boolean {
  const length = min(receivedEnd, expectedEnd);
  const surplus = expectedEnd - receivedEnd;
  if (length > 0 && surplus !== 0 && same(receivedEnd - 1, expectedEnd - 1)) return true;
  const step = ceil(length / ITEMS_TRIED);
  for (let index = 0; index < length; index += step) {
    index = nextTwoOff(index, length, same);
    if (index >= length) break;
    // The first of them may be the very item that was inserted.
    for (let tried = index; tried < min(index + 2, length); tried++) {
      if (tried + surplus >= 0 && same(tried, tried + surplus)) return true;
      const end = min(tried + REACH, expectedEnd);
      for (let other = max(tried - REACH, 0); other < end; other++)
        if (same(tried, other)) return true;
    }
  }
  return false;
}

/** The first index from `start` at which two items in a row are off, or the last item is. */
function nextTwoOff(start: number, length: number, same: PairPredicate): number {
  for (let index = start; index < length; index++)
    if (!same(index, index) && (index + 1 === length || !same(index + 1, index + 1))) return index;
  return length;
}

/** The items of a gap that are most likely each other after an edit, leaving out those that moved. */
export function editedPairs(
  branch: Branch,
  gap: Region,
  { moves, distrustsMatches }: Alignment,
  budget: Budget,
): Run[] {
  const hasMoved = (i: number, j: number): boolean =>
    moves !== undefined && (moves.received.has(i) || moves.expected.has(j));
  const scoreOf = (i: number, j: number): number => {
    if (hasMoved(i, j)) return -1;
    const { comparer, received, expected } = locationIn(branch, i, j);
    const score = likeness(comparer, received, expected);
    // Then likeness only chooses among the ways to make the most pairs.
    return distrustsMatches ? 1 + score / (gap.receivedEnd - gap.received + 1) : score;
  };
  const pairs = likestPairs(gap, scoreOf, budget);
  if (!moves?.received.size) return pairs;
  const kept: Run[] = [];
  for (const { received, expected, length } of pairs) {
    for (let at = 0; at < length; at++)
      if (!hasMoved(received + at, expected + at)) addRun(kept, received + at, expected + at, 1);
  }
  return kept;
}
