import { ceil } from '../engine/intrinsics.ts';

/** The largest whole number from `least` to `most` that fits, or `least` if none does. */
export function largest(least: number, most: number, fits: (candidate: number) => boolean): number {
  let [low, high] = [least, most];
  while (low < high) {
    const middle = ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
