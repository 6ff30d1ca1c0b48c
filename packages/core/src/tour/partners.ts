// Which Set members and Map entries a report sets side by side. The verdict is in already, so
// these searches may stop when the budget is spent.

import type { Comparer } from '../compare/comparer.ts';
import { differShallowly } from '../compare/shallow-check.ts';
import { leftovers, partnersByLookup } from '../compare/unordered.ts';
import type { Budget } from '../sequence/align.ts';
import { Pairing, UNPAIRED } from '../sequence/pairing.ts';
import { compareFingerprints, rank } from '../value/fingerprint.ts';
import type { Shape } from '../value/shape.ts';
import { likeness } from './likeness.ts';

const MOST_PAIRS_WEIGHED = 10_000;

/** For each received member, the index of the expected one that it is, or most resembles. */
export function setPartners(
  comparer: Comparer,
  received: Shape,
  expected: Shape,
  budget: Budget,
): number[] {
  const a = received.items as readonly unknown[];
  const b = expected.items as readonly unknown[];
  if (a.length === 1 && b.length === 1) return [0];
  const partners = a.map(() => UNPAIRED);
  addPartners(partners, comparer, a, b, budget, (i, j) => comparer.equal(a[i], b[j]));

  const rest = leftovers(partners, b.length);
  if (rest.received.length * rest.expected.length > MOST_PAIRS_WEIGHED) {
    rest.received.forEach((i, at) => (partners[i] = rest.expected[at] ?? UNPAIRED));
    return partners;
  }
  const candidates = rest.received.flatMap((i) =>
    rest.expected.map((j) => ({ i, j, score: likeness(comparer, a[i], b[j]) })),
  );
  const taken = new Set<number>();
  for (const { i, j } of candidates.toSorted((x, y) => y.score - x.score)) {
    if (partners[i] !== UNPAIRED || taken.has(j)) continue;
    partners[i] = j;
    taken.add(j);
  }
  return partners;
}

/** For each received entry, the index of an expected one with an equal key. */
export function mapPartners(
  comparer: Comparer,
  received: Shape,
  expected: Shape,
  budget: Budget,
): number[] {
  const a = received.itemKeys;
  const b = expected.itemKeys;
  const sameKey = (i: number, j: number): boolean => comparer.forKeys.equal(a[i], b[j]);
  const sameEntry = (i: number, j: number): boolean =>
    sameKey(i, j) && comparer.equal(received.items[i], expected.items[j]);
  const partners = partnersByLookup(a, b);
  addPartners(partners, comparer.forKeys, a, b, budget, sameEntry);
  addPartners(partners, comparer.forKeys, a, b, budget, sameKey);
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
  const { reader } = comparer;
  const rest = leftovers(partners, expected.length);
  const a = rank(
    rest.received.map((index) => received[index]),
    reader,
  );
  const b = rank(
    rest.expected.map((index) => expected[index]),
    reader,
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
