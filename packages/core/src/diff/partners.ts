// Which Set members and Map entries a report sets side by side. The verdict is in already, so
// these searches may stop when the budget is spent.

import type { Comparer } from '../compare/comparer.ts';
import { PartnerSearch } from '../compare/partner-search.ts';
import { type Leftovers, leftovers, membersOf, partnersByLookup } from '../compare/unordered.ts';
import { max, min } from '../engine/intrinsics.ts';
import type { Budget } from '../sequence/align.ts';
import { cheapestAssignment } from '../sequence/assignment.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { rank } from '../value/fingerprint.ts';
import { likeness } from './likeness.ts';
import { type Branch, itemComparer, locationIn, type PairingCost } from './location.ts';

/** Comparing the numerals of two texts takes about this many times as long as comparing two numbers. */
const STEPS_PER_TEXT = 32;

/** Weighing a pair compares its parts. With more pairs, the leftovers are just paired in sorted order. */
const MOST_PAIRS_WEIGHED = 10_000;

/** Up to this many members, equal ones are not paired first, as another pairing may cost less in all. */
const MOST_MEMBERS_REARRANGED = 32;

/** For each received member, the index of the expected one that it is, or most resembles. */
export function memberPartners(branch: Branch, budget: Budget, cost?: PairingCost): number[] {
  const comparer = itemComparer(branch)!;
  const a = membersOf(branch.receivedShape);
  const b = membersOf(branch.expectedShape);
  if (a.length === 1 && b.length === 1) return [0];
  const partners = a.map(() => UNPAIRED);
  addPartners(partners, comparer, a, b, budget);
  if (cost && a.length <= MOST_MEMBERS_REARRANGED && partners.includes(UNPAIRED))
    partners.fill(UNPAIRED);

  const rest = leftovers(partners, b.length);
  if (rest.received.length * rest.expected.length > MOST_PAIRS_WEIGHED) {
    const sorted = (indexes: readonly number[], members: readonly unknown[]): number[] =>
      rank(
        indexes.map((index) => members[index]),
        comparer.reader,
        comparer.rules,
      ).map(({ index }) => indexes[index]);
    const expectedOrder = sorted(rest.expected, b);
    sorted(rest.received, a).forEach((i, at) => (partners[i] = expectedOrder[at] ?? UNPAIRED));
  } else if (cost && a.length === b.length) {
    const costs = rest.received.map((i) => rest.expected.map((j) => cost(comparer, a[i], b[j])));
    cheapestAssignment(costs).forEach((j, i) => (partners[rest.received[i]] = rest.expected[j]));
  } else {
    pairLikest(partners, rest, (i, j) => likeness(comparer, a[i], b[j]));
  }
  return partners;
}

function pairLikest(
  partners: number[],
  rest: Leftovers,
  scoreOf: (i: number, j: number) => number,
): void {
  const candidates = rest.received.flatMap((i) =>
    rest.expected.map((j) => ({ i, j, score: scoreOf(i, j) })),
  );
  const taken = new Set<number>();
  for (const { i, j } of candidates.toSorted((x, y) => y.score - x.score)) {
    if (partners[i] !== UNPAIRED || taken.has(j)) continue;
    partners[i] = j;
    taken.add(j);
  }
}

/** For each received entry, the index of an expected one with an equal key. */
export function mapPartners(branch: Branch, budget: Budget): number[] {
  const a = branch.receivedShape.itemKeys;
  const b = branch.expectedShape.itemKeys;
  const forKeys = branch.comparer.under(branch.comparer.rules.forMapKeys);
  const sameKey = (i: number, j: number): boolean => forKeys.equal(a[i], b[j]);
  const sameEntry = (i: number, j: number): boolean => {
    const { comparer, received, expected } = locationIn(branch, i, j);
    return sameKey(i, j) && comparer.equal(received, expected);
  };
  const partners = partnersByLookup(a, b);
  addPartners(partners, forKeys, a, b, budget, sameEntry);
  addPartners(partners, forKeys, a, b, budget, sameKey);
  return partners;
}

/** Pairs as many of the leftovers as the budget allows. Keys come with a test of their own. */
function addPartners(
  partners: number[],
  comparer: Comparer,
  received: readonly unknown[],
  expected: readonly unknown[],
  budget: Budget,
  mayPairKeys?: (received: number, expected: number) => boolean,
): void {
  const rest = leftovers(partners, expected.length);
  const a = rest.received.map((index) => received[index]);
  const b = rest.expected.map((index) => expected[index]);
  const search = new PartnerSearch(comparer, a, b, mayPairKeys !== undefined);
  const stepsEach = comparer.rules.numbersInText ? STEPS_PER_TEXT : 1;
  // One pass over both sides is always paid for, whatever their size.
  const tries = { steps: max(budget.steps, 0) / stepsEach + 2 * (a.length + b.length) };
  const questions = search.run(false, tries);
  for (let step = questions.next(); !step.done; ) {
    const [i, j] = step.value;
    step = questions.next(
      mayPairKeys?.(rest.received[i], rest.expected[j]) ?? comparer.equal(a[i], b[j]),
    );
  }
  budget.steps = min(budget.steps, tries.steps * stepsEach);
  for (const [i, j] of search.pairs()) partners[rest.received[i]] = rest.expected[j];
}
