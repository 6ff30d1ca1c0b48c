import { isObject } from '../engine/intrinsics.ts';
import { Pairing, UNPAIRED } from '../sequence/pairing.ts';
import { rank } from '../value/fingerprint.ts';
import type { Shape } from '../value/shape.ts';
import type { Comparison } from './comparison.ts';
import { partnersByKey } from './fields.ts';
import { differShallowly } from './shallow-check.ts';
import type { Steps } from './walk.ts';

/** The indexes of the items on each side that have no partner yet. */
export interface Leftovers {
  readonly received: readonly number[];
  readonly expected: readonly number[];
}

export function leftovers(partners: readonly number[], expectedCount: number): Leftovers {
  const taken = new Uint8Array(expectedCount);
  const received: number[] = [];
  const expected: number[] = [];
  partners.forEach((partner, index) => {
    if (partner === UNPAIRED) received.push(index);
    else taken[partner] = 1;
  });
  for (let index = 0; index < expectedCount; index++) if (!taken[index]) expected.push(index);
  return { received, expected };
}

/** Primitives that only equal themselves can be looked up. All else has to be searched for. */
export function partnersByLookup(
  received: readonly unknown[],
  expected: readonly unknown[],
): number[] {
  return partnersByKey(received, expected).map((partner, index) => {
    const key = received[index];
    return isObject(key) || typeof key === 'function' ? UNPAIRED : partner;
  });
}

export function* compareSets(comparer: Comparison, received: Shape, expected: Shape): Steps {
  const a = received.items as readonly unknown[];
  const b = expected.items as readonly unknown[];
  if (a.length === 1) return yield comparer.open(a[0], b[0]);
  const isFound = (partner: number, index: number): boolean =>
    partner !== UNPAIRED && comparer.settle(a[index], b[partner]) === true;
  if (!isObject(a[0]) && partnersByLookup(a, b).every(isFound)) return true;

  return yield* pairAll(comparer, a, b, function* (i, j) {
    return yield comparer.open(a[i], b[j]);
  });
}

export function* compareMaps(comparer: Comparison, received: Shape, expected: Shape): Steps {
  const partners = partnersByLookup(received.itemKeys, expected.itemKeys);
  for (let index = 0; index < partners.length; index++) {
    if (partners[index] === UNPAIRED) continue;
    if (!(yield comparer.open(received.items[index], expected.items[partners[index]])))
      return false;
  }

  const rest = leftovers(partners, partners.length);
  const a = rest.received.map((index) => received.itemKeys[index]);
  const b = rest.expected.map((index) => expected.itemKeys[index]);
  return yield* pairAll(comparer.forKeys, a, b, function* (i, j) {
    return (
      (yield comparer.forKeys.open(a[i], b[j])) &&
      (yield comparer.open(received.items[rest.received[i]], expected.items[rest.expected[j]]))
    );
  });
}

/** Whether two collections of one size pair up one to one. Sorting puts likely partners in line. */
function* pairAll(
  comparer: Comparison,
  received: readonly unknown[],
  expected: readonly unknown[],
  mayPair: (received: number, expected: number) => Steps,
): Steps {
  const receivedOrder = rank(received, comparer.reader);
  const expectedOrder = rank(expected, comparer.reader);
  const pairing = new Pairing(expected.length);
  for (let newcomer = 0; newcomer < received.length; newcomer++) {
    const search = pairing.place(newcomer);
    let step = search.next();
    while (!step.done) {
      const i = receivedOrder[step.value[0]].index;
      const j = expectedOrder[step.value[1]].index;
      step = search.next(
        !differShallowly(comparer, received[i], expected[j]) && (yield* mayPair(i, j)),
      );
    }
    if (!step.value) return false;
  }
  return true;
}
