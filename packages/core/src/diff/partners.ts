// Which Set members and Map entries a report sets side by side. The verdict is in already, so
// these searches may stop when the budget is spent.

import type { Comparer } from '../compare/comparer.ts';
import { differShallowly } from '../compare/shallow-check.ts';
import { type Leftovers, leftovers, membersOf, partnersByLookup } from '../compare/unordered.ts';
import type { Budget } from '../sequence/align.ts';
import { cheapestAssignment } from '../sequence/assignment.ts';
import { Pairing, UNPAIRED } from '../sequence/pairing.ts';
import { compareFingerprints, rank } from '../value/fingerprint.ts';
import { likeness } from './likeness.ts';
import { type Branch, itemComparer, locationIn, type PairingCost } from './location.ts';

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
  addPartners(partners, comparer, a, b, budget, (i, j) => comparer.equal(a[i], b[j]));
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

/** Pairs as many of the leftovers as `mayPair` and the budget allow. */
function addPartners(
  partners: number[],
  comparer: Comparer,
  received: readonly unknown[],
  expected: readonly unknown[],
  budget: Budget,
  mayPair: (received: number, expected: number) => boolean,
): void {
  const { reader, rules } = comparer;
  const rest = leftovers(partners, expected.length);
  const a = rank(
    rest.received.map((index) => received[index]),
    reader,
    rules,
  );
  const b = rank(
    rest.expected.map((index) => expected[index]),
    reader,
    rules,
  );
  const suits = (receivedRank: number, expectedRank: number): boolean => {
    const i = rest.received[a[receivedRank].index];
    const j = rest.expected[b[expectedRank].index];
    return !differShallowly(comparer, received[i], expected[j]) && mayPair(i, j);
  };

  const pairing = new Pairing(b.length);
  const unplaced: number[] = [];
  for (let i = 0, j = 0; i < a.length; i++) {
    while (j < b.length && compareFingerprints(b[j], a[i]) < 0) j++;
    if (j < b.length && compareFingerprints(b[j], a[i]) === 0 && suits(i, j))
      pairing.owners[j++] = i;
    else unplaced.push(i);
  }
  budget.steps += 4 * a.length;
  for (const newcomer of unplaced) {
    const search = pairing.place(newcomer);
    for (let step = search.next(); !step.done && budget.steps > 0; budget.steps--) {
      step = search.next(suits(...step.value));
    }
    if (budget.steps <= 0) break;
  }
  pairing.owners.forEach((i, j) => {
    if (i !== UNPAIRED) partners[rest.received[a[i].index]] = rest.expected[b[j].index];
  });
}
