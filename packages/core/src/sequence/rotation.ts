// Where a cyclic list starts, as an index into another of the same length.

import { floor, INFINITY, max, min, sqrt } from '../engine/intrinsics.ts';

/** Yields what it needs to know, and is sent each answer. */
type Search<Question, Result> = Generator<Question, Result, boolean>;

/**
 * The first start at which every item `i` matches the other list's item `(i + start) % length`, and
 * which `accepts` takes. Matching within a tolerance is not transitive, so string search will not do.
 *
 * Among distinct items a wrong start fails at once. Where many are alike, the two items that ruled
 * out one start are likely to rule out the next, so they are tried first.
 */
export function* findRotation<Question>(
  length: number,
  matches: (index: number, otherIndex: number) => Question,
  accepts: (start: number) => Search<Question, boolean>,
): Search<Question, number | undefined> {
  // The pair that ruled out the last start to get past these two.
  let odd = 0;
  let otherOdd = 0;
  for (let start = 0; start < length; start++) {
    if (!(yield matches(odd, (odd + start) % length))) continue;
    if (!(yield matches((otherOdd - start + length) % length, otherOdd))) continue;
    let index = 0;
    while (index < length && (yield matches(index, (index + start) % length))) index++;
    if (index < length) [odd, otherOdd] = [index, (index + start) % length];
    else if (yield* accepts(start)) return start;
  }
  return undefined;
}

/** Each start is judged by at least this many items, and by as many more as fit into `MOST_STEPS`. */
const FEWEST_SAMPLES = 16;
const MOST_STEPS = 1_000_000;

/**
 * For two lists that match at no start: the `count` starts that bring them nearest.
 *
 * @param distance Between two items. It must be finite, and quick.
 */
export function likeliestStarts(
  length: number,
  count: number,
  distance: (index: number, otherIndex: number) => number,
): number[] {
  const samples = min(length, max(FEWEST_SAMPLES, floor(MOST_STEPS / length)));
  const best: { start: number; sum: number }[] = [];
  for (let start = 0; start < length; start++) {
    const toBeat = best.length === count ? best[count - 1].sum : INFINITY;
    let sum = 0;
    for (let sample = 0; sample < samples && sum < toBeat; sample++) {
      const index = floor((sample * length) / samples);
      // The root keeps one wild item from outweighing many that fit.
      sum += sqrt(distance(index, (index + start) % length));
    }
    if (sum >= toBeat) continue;
    best.splice(best.findLastIndex((each) => each.sum <= sum) + 1, 0, { start, sum });
    best.length = min(best.length, count);
  }
  return best.map(({ start }) => start);
}
