import { ceil, INFINITY, max, min, sqrt } from '../engine/intrinsics.ts';
import { commonLength } from '../text/common-length.ts';

/** Either the distance, or an estimate of it from how far the search came. */
export interface DiagonalSearch {
  readonly done: boolean;
  readonly distance: number;
}

/** Steps allowed per character: about what one pass of a narrow band costs. */
const STEPS_PER_CHARACTER = 3;
/** The edits may all be at the start. */
const FURTHEST_EXTRAPOLATED = 4;
const UNREACHED = -2;

/**
 * Ukkonen's search: for each number of edits, how far along each diagonal of the table can one get?
 * It takes about `length + distance²` steps, so it gives up when the distance proves large.
 * It counts UTF-16 units.
 */
export function diagonalDistance(a: string, b: string, limit: number): DiagonalSearch {
  let stepsLeft = STEPS_PER_CHARACTER * (a.length + b.length);
  // Diagonal `centre + k` holds the cells (i, i + k); its entry is the furthest i reached.
  const centre = min(limit, ceil(sqrt(stepsLeft))) + 1;
  const furthest = new Int32Array(2 * centre + 1).fill(UNREACHED);
  furthest[centre] = -1;
  const goal = b.length - a.length;

  for (let edits = 0; edits <= limit; edits++) {
    if (stepsLeft < 0 || edits === centre) {
      const reached = furthest.reduce((most, row) => max(most, row), 1);
      return { done: false, distance: edits * min(a.length / reached, FURTHEST_EXTRAPOLATED) };
    }
    // A diagonal further from the goal than the edits that remain cannot lead to it.
    const first = max(-edits, -a.length, goal - (limit - edits));
    const last = min(edits, b.length, goal + (limit - edits));
    // `| 0` keeps -0, and with it floating-point arithmetic, out of the loop.
    stepsLeft -= advance(a, b, furthest, centre | 0, first | 0, last | 0);
    if (furthest[centre + goal] === a.length) return { done: true, distance: edits };
  }
  return { done: true, distance: INFINITY };
}

/** Spends one more edit on each diagonal, then slides along it. Returns the steps that it took. */
function advance(
  a: string,
  b: string,
  furthest: Int32Array,
  centre: number,
  first: number,
  last: number,
): number {
  const [aLength, bLength] = [a.length, b.length];
  let steps = last - first + 1;
  let below = furthest[centre + first - 1];
  let here = furthest[centre + first];
  // No calls in the usual turn of this loop: most of a first call runs before it is optimised.
  for (let k = first; k <= last; k++) {
    const above = furthest[centre + k + 1];
    const stop = bLength - k < aLength ? bLength - k : aLength;
    let i = (here > above ? here : above) + 1;
    if (i < below) i = below;
    if (i >= stop) i = stop;
    else if (a[i] === b[i + k]) {
      const length = commonLength(a, i, b, i + k);
      i += length;
      steps += length;
    }
    furthest[centre + k] = i;
    below = here;
    here = above;
  }
  return steps;
}
