// Compares the collections whose order does not count: Sets, Maps and `unordered` lists.

import { isArray, isObject, NativeUint8Array } from '../engine/intrinsics.ts';
import { readItem } from '../engine/read.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import type { Shape } from '../value/shape.ts';
import type { Comparison } from './comparison.ts';
import { partnersByKey } from './fields.ts';
import { PartnerSearch } from './partner-search.ts';
import type { Rules } from './rules.ts';
import type { Pending, Steps } from './walk.ts';

/** The indexes of the items on each side that have no partner yet. */
export interface Leftovers {
  readonly received: readonly number[];
  readonly expected: readonly number[];
}

export function leftovers(partners: readonly number[], expectedCount: number): Leftovers {
  const taken = new NativeUint8Array(expectedCount);
  const received: number[] = [];
  const expected: number[] = [];
  partners.forEach((partner, index) => {
    if (partner === UNPAIRED) received.push(index);
    else taken[partner] = 1;
  });
  for (let index = 0; index < expectedCount; index++) if (!taken[index]) expected.push(index);
  return { received, expected };
}

/** For each received primitive, the index of the same one among the expected. Objects get none. */
export function partnersByLookup(
  received: readonly unknown[],
  expected: readonly unknown[],
): number[] {
  return partnersByKey(received, expected).map((partner, index) => {
    const key = received[index];
    return isObject(key) || typeof key === 'function' ? UNPAIRED : partner;
  });
}

/** A shape's items as an array, whatever holds them. */
export function membersOf({ kind, items }: Shape): readonly unknown[] {
  return kind === 'set' && isArray(items)
    ? items
    : Array.from({ length: items.length }, (_, index) => readItem(items, index));
}

/** For two Sets or unordered lists of one size. `comparer` is that of their members. */
export function* compareMembers(comparer: Comparison, received: Shape, expected: Shape): Steps {
  const a = membersOf(received);
  const b = membersOf(expected);
  if (a.length === 1) return yield comparer.beginCompare(a[0], b[0]);
  // Distinct primitives that are all the same on both sides need no sorting.
  if (comparer.rules.settings.usesShortcuts && !isObject(a[0])) {
    const partners = partnersByLookup(a, b);
    const isFound = (partner: number, index: number): boolean =>
      partner !== UNPAIRED && comparer.compareShallow(a[index], b[partner]) === true;
    if (partners.every(isFound) && new Set(partners).size === a.length) return true;
  }
  return yield* pairAll(new PartnerSearch(comparer, a, b, false), function* (i, j) {
    return yield comparer.beginCompare(a[i], b[j]);
  });
}

export function* compareMaps(comparer: Comparison, received: Shape, expected: Shape): Steps {
  const { rules } = comparer;
  const [a, b] = [received, expected].map((shape) => withoutIgnoredEntries(rules, shape));
  if (a.items.length !== b.items.length) return false;
  const openValues = (i: number, j: number): Pending =>
    comparer.under(rules.forEntry(a.itemKeys[i])).beginCompare(a.items[i], b.items[j]);
  const partners = partnersByLookup(a.itemKeys, b.itemKeys);
  for (let index = 0; index < partners.length; index++) {
    if (partners[index] === UNPAIRED) continue;
    const pending = openValues(index, partners[index]);
    if (pending !== true && !(yield pending)) return false;
  }

  const rest = leftovers(partners, partners.length);
  if (rest.received.length !== rest.expected.length) return false;
  const receivedKeys = rest.received.map((index) => a.itemKeys[index]);
  const expectedKeys = rest.expected.map((index) => b.itemKeys[index]);
  const forKeys = comparer.under(rules.forMapKeys);
  const search = new PartnerSearch(forKeys, receivedKeys, expectedKeys, true);
  return yield* pairAll(search, function* (i, j) {
    return (
      (yield forKeys.beginCompare(receivedKeys[i], expectedKeys[j])) &&
      (yield openValues(rest.received[i], rest.expected[j]))
    );
  });
}

function withoutIgnoredEntries(rules: Rules, map: Shape): Pick<Shape, 'items' | 'itemKeys'> {
  if (rules.paths === undefined) return map;
  const kept = [...map.itemKeys.keys()].filter((index) => !rules.forPart(map, index).isIgnored);
  return {
    itemKeys: kept.map((index) => map.itemKeys[index]),
    items: kept.map((index) => map.items[index]),
  };
}

/** Whether every item finds a partner, in two collections of one size. */
function* pairAll(search: PartnerSearch, mayPair: (i: number, j: number) => Steps): Steps {
  const questions = search.run(true);
  for (let step = questions.next(); !step.done; )
    step = questions.next(yield* mayPair(...step.value));
  return search.hasPairedAll;
}
