import { differShallowly } from '../compare/shallow-check.ts';
import { isObject } from '../engine/intrinsics.ts';
import { readItem } from '../engine/read.ts';
import { align, type Budget } from '../sequence/align.ts';
import type { Run } from '../sequence/runs.ts';
import { fingerprint } from '../value/fingerprint.ts';
import type { Side } from '../value/shape.ts';
import { doubleItemMatcher } from './item-matcher.ts';
import type { Branch } from './location.ts';

/**
 * The runs of equal elements in two lists, allowing for insertions. Nothing if the lists are best
 * read position by position.
 */
export function alignLists(
  branch: Branch,
  budget: Budget,
  isForReport: boolean,
): Run[] | undefined {
  const { comparer, receivedShape: received, expectedShape: expected } = branch;
  const rules = comparer.rules.forItemsOf(received, expected);
  const lists = { received: received.items, expected: expected.items };
  const receivedLength = lists.received.length;
  const expectedLength = lists.expected.length;
  // A shift takes two elements at least, and in a typed array, or where a path names one, an index
  // has a meaning of its own.
  const mayShift =
    receivedLength > 1 &&
    received.storage === undefined &&
    !received.keepsOrder &&
    !rules.namesIndexes;
  if (receivedLength === expectedLength && !mayShift) return undefined;

  const sameItems = (i: number, j: number): boolean => {
    const a = readItem(lists.received, i);
    const b = readItem(lists.expected, j);
    const isGuess = i !== j && isObject(a);
    const forItem = comparer.under(rules.forIndex(i));
    if (isGuess && isObject(b) && forItem.memo.recall(a, b) === false) return false;
    return !(isGuess && differShallowly(forItem, a, b)) && forItem.equal(a, b);
  };
  const same = doubleItemMatcher(branch) ?? sameItems;
  const keyOf = (side: Side, index: number): unknown => itemKey(branch, side, index);
  const runs = align({ receivedLength, expectedLength, same, keyOf }, budget);
  if (receivedLength !== expectedLength || runs.every((run) => run.received === run.expected))
    return runs;

  // A shift takes an insertion and a deletion, and has to explain more than it costs.
  let gainByShifting = -1;
  for (const run of runs) gainByShifting += run.length;
  for (let index = 0; index < receivedLength; index++) if (same(index, index)) gainByShifting--;
  // Among numbers, a shift that gains nothing is chance. `diff()` has always shown it.
  const leastGain = isForReport && typeof readItem(lists.received, 0) === 'number' ? 1 : 0;
  return gainByShifting >= leastGain ? runs : undefined;
}

/** Equal items mostly have the same key. */
export function itemKey(branch: Branch, side: Side, index: number): unknown {
  const { comparer, receivedShape, expectedShape } = branch;
  const item = readItem((side === 'received' ? receivedShape : expectedShape).items, index);
  if (!isObject(item)) return item;
  const rules = comparer.rules.forItemsOf(receivedShape, expectedShape).forOther;
  const { hash, position } = fingerprint(item, comparer.reader, rules);
  return `${hash} ${position}`;
}
