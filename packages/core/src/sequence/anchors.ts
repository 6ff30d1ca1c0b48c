import type { Region, Run } from './runs.ts';

export type KeyOf = (side: 'received' | 'expected', index: number) => unknown;

export interface Anchors {
  /** The longest chain, in order on both sides, of items whose key occurs just once on each. */
  readonly chain: readonly Run[];
  /** How many other received items have a key that the expected side has too. */
  readonly repeated: number;
}

export function findAnchors(region: Region, keyOf: KeyOf): Anchors {
  const inExpected = new Map<unknown, number>();
  const isRepeated = new Uint8Array(region.expectedEnd - region.expected);
  for (let offset = 0; offset < isRepeated.length; offset++) {
    const size = inExpected.size;
    inExpected.set(keyOf('expected', region.expected + offset), offset);
    if (inExpected.size === size) isRepeated[offset] = 1;
  }
  const isTaken = new Uint8Array(isRepeated.length);
  const firstMatches: Run[] = [];
  let shared = 0;
  for (let received = region.received; received < region.receivedEnd; received++) {
    const offset = inExpected.get(keyOf('received', received));
    if (offset === undefined) continue;
    shared++;
    if (isTaken[offset]) isRepeated[offset] = 1;
    else firstMatches.push({ received, expected: region.expected + offset, length: 1 });
    isTaken[offset] = 1;
  }
  const candidates = firstMatches.filter(({ expected }) => !isRepeated[expected - region.expected]);
  return { chain: longestRisingChain(candidates), repeated: shared - candidates.length };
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
