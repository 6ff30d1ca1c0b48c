import { max, min } from '../engine/intrinsics.ts';
import type { Region, Run } from './runs.ts';

export type KeyOf = (side: 'received' | 'expected', index: number) => unknown;

export interface Anchors {
  /** The longest chain, in order on both sides, of items whose key occurs just once on each. */
  readonly chain: readonly Run[];
  /** How many other received items have a key that the expected side has too. */
  readonly repeated: number;
}

export function findAnchors(region: Region, keyOf: KeyOf): Anchors {
  const indexesByKey = (side: 'received' | 'expected', end: number): Map<unknown, number> => {
    const indexes = new Map<unknown, number>();
    for (let index = region[side]; index < end; index++) {
      const key = keyOf(side, index);
      const earlier = indexes.get(key);
      // A key that occurs several times has minus its count in place of an index.
      indexes.set(key, earlier === undefined ? index : min(earlier, -1) - 1);
    }
    return indexes;
  };
  const inExpected = indexesByKey('expected', region.expectedEnd);
  const candidates: Run[] = [];
  let repeated = 0;
  indexesByKey('received', region.receivedEnd).forEach((received, key) => {
    const expected = inExpected.get(key);
    if (expected === undefined) return;
    if (received >= 0 && expected >= 0) candidates.push({ received, expected, length: 1 });
    else repeated += max(-received, 1);
  });
  return { chain: longestRisingChain(candidates), repeated };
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
