// Where one list slips against another, because items were inserted or dropped. Nearness is not
// transitive and lists of numbers can be millions long, so this is one greedy pass, not a full diff.

import { abs, isObject, max, min } from '../engine/intrinsics.ts';
import type { Budget } from '../sequence/align.ts';
import { addRun, type Run } from '../sequence/runs.ts';
import type { PairPredicate } from './item-matcher.ts';
import { itemMatcher } from './item-matcher.ts';
import { type Branch, itemComparer } from './location.ts';

/** So many matches in a row show that two lists are in step. */
const IN_STEP = 3;
const LONGEST_SLIP = 16;
const MOST_SEARCHES = 50;
/** In lists of one length, an insertion needs a deletion too, and numbers fall into step by chance. */
const GAIN_AT_ONE_LENGTH = 4;

/** Searches that may come to nothing in one report, before lists of one length are left alone. */
export function newSlipBudget(): Budget {
  return { steps: 4 * MOST_SEARCHES };
}

/** The runs of items to set side by side; nothing if position by position explains them as well. */
export function slipsIn(branch: Branch, budget: Budget): Run[] | undefined {
  const { receivedShape: a, expectedShape: b } = branch;
  const comparer = itemComparer(branch);
  if (comparer === undefined || comparer.rules.isIgnored || a.kind !== 'list') return undefined;
  // In a typed array or a tensor, an index has a meaning of its own.
  const mayShift =
    a.items.length >= 2 * GAIN_AT_ONE_LENGTH && a.storage === undefined && !a.keepsOrder;
  if (a.items.length === b.items.length && !(mayShift && budget.steps > 0)) return undefined;
  const isChance = a.items.length === b.items.length && !isObject(a.part(0));
  const gain = isChance ? GAIN_AT_ONE_LENGTH : 1;
  return runsBetweenSlips(a.items.length, b.items.length, itemMatcher(branch), gain, budget);
}

function runsBetweenSlips(
  receivedLength: number,
  expectedLength: number,
  same: PairPredicate,
  gain: number,
  budget: Budget,
): Run[] | undefined {
  const inStep = (i: number, j: number): boolean => {
    const left = min(receivedLength - i, expectedLength - j);
    if (left <= 0) return i === receivedLength && j === expectedLength;
    for (let offset = 0; offset < min(left, IN_STEP); offset++) {
      if (!same(i + offset, j + offset)) return false;
    }
    return true;
  };
  /** Above zero for items only in received, below zero for those only in expected. */
  const slipAt = (i: number, j: number): number => {
    const surplus = receivedLength - i - (expectedLength - j);
    const fits = (size: number): boolean => (size > 0 ? inStep(i + size, j) : inStep(i, j - size));
    if (surplus !== 0 && fits(surplus)) return surplus;
    for (let size = 1; size <= LONGEST_SLIP; size++) {
      if (fits(size)) return size;
      if (fits(-size)) return -size;
    }
    return 0;
  };

  const runs: Run[] = [];
  let [i, j, start, differences, searches] = [0, 0, 0, 0, 0];
  while (i < receivedLength && j < expectedLength) {
    let slip = 0;
    if (!same(i, j)) {
      const isChanged = inStep(i + 1, j + 1);
      if (!isChanged && ++searches > MOST_SEARCHES) return undefined;
      if (!isChanged) slip = slipAt(i, j);
      if (!isChanged && slip === 0) budget.steps--;
      differences += abs(slip) || 1;
    }
    if (slip === 0) {
      i++;
      j++;
      continue;
    }
    addRun(runs, start, start + j - i, i - start);
    if (slip > 0) i += slip;
    else j -= slip;
    start = i;
  }
  addRun(runs, start, start + j - i, i - start);
  if (runs.every((run) => run.received === run.expected)) return undefined;

  differences += receivedLength - i + expectedLength - j;
  const surplus = abs(receivedLength - expectedLength);
  let unexplained = max(gain * differences, differences + 1) - surplus;
  for (let at = 0; at < min(receivedLength, expectedLength) && unexplained > 0; at++) {
    if (!same(at, at)) unexplained--;
  }
  return unexplained > 0 ? undefined : runs;
}
