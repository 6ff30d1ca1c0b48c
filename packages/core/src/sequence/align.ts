import diffSequences from '@jest/diff-sequences';
import { INFINITY, min } from '../engine/intrinsics.ts';
import { once } from '../engine/once.ts';
import { type Anchors, findAnchors, type KeyOf } from './anchors.ts';
import { addRun, addRuns, type Region, type Run, sizeOf, wholeRegion, withGaps } from './runs.ts';

export interface Sequences {
  readonly receivedLength: number;
  readonly expectedLength: number;
  readonly same: (received: number, expected: number) => boolean;
  /** Items that are the same should have the same key. It is only a hint. */
  readonly keyOf: KeyOf;
  /** Whether the keys are more than a hint: items are the same just if their keys are. */
  readonly hasExactKeys?: boolean;
}

/** Comparisons left to spend. Searches share a budget, so that many small ones are bounded too. */
export interface Budget {
  steps: number;
}

export function newBudget(): Budget {
  return { steps: 1_000_000 };
}

/** A longer list earns more steps, up to what takes about a tenth of a second. */
const STEPS_PER_ITEM = 16;
const MOST_STEPS_EARNED = 8_000_000;
/** A Map of more keys than this takes longer to fill than the search that it is meant to spare. */
const MOST_ITEMS_ANCHORED = 1_000_000;
/** Enough for a few edits, so that the usual small diff needs no anchors. */
const TRIAL_STEPS = 2000;
const NO_ANCHORS: Anchors = { chain: [], repeated: INFINITY };
/** Items on each side of one search. Its cost grows with the square of this. */
const WINDOW = 256;
// Not an Error, whose stack would keep alive the test file that first loaded this module.
const OUT_OF_STEPS = Symbol('The search ran out of steps');

/**
 * The runs that two sequences have in common. They are the longest possible if the budget allows;
 * if not, they are still in order and truly common.
 */
export function align(sequences: Sequences, budget: Budget): Run[] {
  const { receivedLength, expectedLength, same } = sequences;
  const shorter = min(receivedLength, expectedLength);
  let start = 0;
  while (start < shorter && same(start, start)) start++;
  let end = 0;
  while (end < shorter - start && same(receivedLength - 1 - end, expectedLength - 1 - end)) end++;

  const middle = {
    ...wholeRegion(receivedLength - end, expectedLength - end),
    received: start,
    expected: start,
  };
  budget.steps += min(STEPS_PER_ITEM * sizeOf(middle), MOST_STEPS_EARNED);

  const runs: Run[] = [];
  addRun(runs, 0, 0, start);
  const anchors = once(() =>
    sizeOf(middle) > MOST_ITEMS_ANCHORED ? NO_ANCHORS : findAnchors(middle, sequences.keyOf),
  );
  const best = searchWhole(middle, sequences, budget, anchors);
  if (best) addRuns(runs, best);
  else searchAroundAnchors(middle, sequences, budget, anchors(), runs);
  addRun(runs, middle.receivedEnd, middle.expectedEnd, end);
  return runs;
}

/** A search with a quarter of the budget, which exact keys may show to be hopeless after a trial. */
function searchWhole(
  region: Region,
  { same, hasExactKeys }: Sequences,
  budget: Budget,
  anchors: () => Anchors,
): Run[] | undefined {
  const before = budget.steps;
  const allowed = before / 4;
  const trial = sizeOf(region) + TRIAL_STEPS;
  if (hasExactKeys && trial < allowed) {
    const found = search(region, same, budget, trial);
    if (found) return found;
    const isHopeless = fewestSteps(region, anchors()) > allowed;
    // Either way the budget is as if there had been no trial, so the trial changes no diff.
    budget.steps = isHopeless ? before - allowed : before;
    if (isHopeless) return undefined;
  }
  return search(region, same, budget, allowed);
}

/** The search tries each pair of items that lies within as many edits as the shorter side needs. */
function fewestSteps(region: Region, { chain, repeated }: Anchors): number {
  const shorter = min(region.receivedEnd - region.received, region.expectedEnd - region.expected);
  const edits = shorter - min(chain.length + repeated, shorter);
  return edits ** 2 / 4;
}

/** Myers's search for the longest common runs, or nothing if it takes more than `steps`. */
function search(
  region: Region,
  same: Sequences['same'],
  budget: Budget,
  steps: number,
): Run[] | undefined {
  const { received, expected } = region;
  const receivedCount = region.receivedEnd - received;
  const expectedCount = region.expectedEnd - expected;
  const runs: Run[] = [];
  if (receivedCount === 0 || expectedCount === 0) return runs;

  // The search revisits each common run at every level of its recursion.
  const knownPartner = new Int32Array(receivedCount).fill(-1);
  const stopAt = budget.steps - steps;
  const isCommon = (i: number, j: number): boolean => {
    if (knownPartner[i] === j) return true;
    // The library has no other way to stop early.
    if (budget.steps-- <= stopAt) throw OUT_OF_STEPS;
    if (!same(received + i, expected + j)) return false;
    knownPartner[i] = j;
    return true;
  };
  try {
    diffSequences(receivedCount, expectedCount, isCommon, (length, i, j) => {
      addRun(runs, received + i, expected + j, length);
    });
    return runs;
  } catch (error) {
    if (error === OUT_OF_STEPS) return undefined;
    throw error;
  }
}

function searchAroundAnchors(
  region: Region,
  { same, hasExactKeys }: Sequences,
  budget: Budget,
  { chain, repeated }: Anchors,
  runs: Run[],
): void {
  // Anything in common between two anchors would have made the chain longer.
  if (hasExactKeys && repeated === 0) return addRuns(runs, chain);
  if (chain.length + repeated === 0) return pairByPosition(region, same, runs);
  const confirmed = chain.filter((anchor) => same(anchor.received, anchor.expected));
  for (const [gap, anchor] of withGaps(confirmed, region)) {
    searchByWindows(gap, same, budget, runs);
    addRuns(runs, [anchor]);
  }
}

/** Searches a window at a time. When the budget is gone, it pairs what is left by position. */
function searchByWindows(gap: Region, same: Sequences['same'], budget: Budget, runs: Run[]): void {
  let { received, expected } = gap;
  while (received < gap.receivedEnd && expected < gap.expectedEnd) {
    const receivedEnd = min(received + WINDOW, gap.receivedEnd);
    const expectedEnd = min(expected + WINDOW, gap.expectedEnd);
    const found = search(
      { received, receivedEnd, expected, expectedEnd },
      same,
      budget,
      budget.steps,
    );
    if (!found) break;
    // Runs near a window's far edge are guesses, which the next window can make better.
    const isLast = receivedEnd === gap.receivedEnd && expectedEnd === gap.expectedEnd;
    const kept = isLast ? found : found.slice(0, (found.length + 1) >> 1);
    addRuns(runs, kept);
    if (isLast) return;
    const last = kept.at(-1);
    received = last ? last.received + last.length : receivedEnd;
    expected = last ? last.expected + last.length : expectedEnd;
  }
  pairByPosition({ ...gap, received, expected }, same, runs);
}

function pairByPosition(gap: Region, same: Sequences['same'], runs: Run[]): void {
  let { received, expected } = gap;
  for (; received < gap.receivedEnd && expected < gap.expectedEnd; received++, expected++) {
    if (same(received, expected)) addRun(runs, received, expected, 1);
  }
}
