// A test makes one call, while the engine still interprets: a loop over characters is then many
// times slower than comparing slices. Benchmark rows: edit-distance, first call.

import { min } from '../engine/intrinsics.ts';

/** Up to this many units, a loop beats making slices. */
const FEW = 16;

/** The greatest length up to `limit` for which `isSame(0, length)`, by doubling and then halving. */
function gallop(limit: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  let step = FEW;
  for (; length + step <= limit && isSame(length, length + step); step *= 2) length += step;
  while ((step >>= 1) > 0)
    if (length + step <= limit && isSame(length, length + step)) length += step;
  return length;
}

/** How many UTF-16 units are the same from `a[i]` and `b[j]` on. */
export function commonLength(a: string, i: number, b: string, j: number): number {
  const limit = min(a.length - i, b.length - j);
  for (let length = 0; length < FEW; length++) {
    if (length === limit || a.charCodeAt(i + length) !== b.charCodeAt(j + length)) return length;
  }
  return longCommonLength(a, i, b, j, limit);
}

function longCommonLength(a: string, i: number, b: string, j: number, limit: number): number {
  return gallop(limit, (from, to) => a.slice(i + from, i + to) === b.slice(j + from, j + to));
}

/** How many UTF-16 units, up to `limit`, are the same at the end. */
export function commonEndLength(a: string, b: string, limit: number): number {
  const i = a.length;
  const j = b.length;
  for (let length = 0; length < FEW; length++) {
    if (length === limit || a[i - 1 - length] !== b[j - 1 - length]) return length;
  }
  return gallop(limit, (from, to) => a.slice(i - to, i - from) === b.slice(j - to, j - from));
}
