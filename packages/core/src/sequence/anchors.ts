import type { Region, Run } from './runs.ts';

export type KeyOf = (side: 'received' | 'expected', index: number) => unknown;

const REPEATED = -1;

/**
 * The longest chain, in order on both sides, of items whose key occurs just once on each. Nothing
 * if the two sides have no key in common at all.
 */
export function findAnchors(region: Region, keyOf: KeyOf): Run[] | undefined {
  const indexesByKey = (side: 'received' | 'expected', end: number): Map<unknown, number> => {
    const indexes = new Map<unknown, number>();
    for (let index = region[side]; index < end; index++) {
      const key = keyOf(side, index);
      indexes.set(key, indexes.has(key) ? REPEATED : index);
    }
    return indexes;
  };
  const inExpected = indexesByKey('expected', region.expectedEnd);
  const candidates: Run[] = [];
  let sharedKeys = 0;
  indexesByKey('received', region.receivedEnd).forEach((received, key) => {
    const expected = inExpected.get(key);
    if (expected === undefined) return;
    sharedKeys++;
    if (received !== REPEATED && expected !== REPEATED) {
      candidates.push({ received, expected, length: 1 });
    }
  });
  return sharedKeys > 0 ? longestRisingChain(candidates) : undefined;
}

/** Patience sorting: `tails[n]` is the candidate that ends a chain of n + 1 lowest. */
function longestRisingChain(candidates: readonly Run[]): Run[] {
  const tails: number[] = [];
  const previous = candidates.map(({ expected }, index) => {
    let low = 0;
    for (let high = tails.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (candidates[tails[middle]].expected < expected) low = middle + 1;
      else high = middle;
    }
    tails[low] = index;
    return low === 0 ? -1 : tails[low - 1];
  });
  const chain: Run[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]) {
    chain.push(candidates[index]);
  }
  return chain.toReversed();
}
