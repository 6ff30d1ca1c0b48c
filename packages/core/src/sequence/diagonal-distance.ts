import { INFINITY, max, min } from '../intrinsics.ts';

/** Either the distance, or a number that it is known to reach. */
export interface DiagonalSearch {
  readonly done: boolean;
  readonly distance: number;
}

/** Steps allowed per character: about what one pass of a narrow band costs. */
const STEPS_PER_CHARACTER = 16;
const UNREACHED = -2;

/**
 * Ukkonen's search: for each number of edits, how far along each diagonal of the table can one get?
 * It takes about `length + distance²` steps, so it gives up when the distance proves large.
 */
export function diagonalDistance(a: Int32Array, b: Int32Array, limit: number): DiagonalSearch {
  let stepsLeft = STEPS_PER_CHARACTER * (a.length + b.length);
  // Diagonal `centre + k` holds the cells (i, i + k); its entry is the furthest i reached.
  const centre = min(limit, Math.ceil(Math.sqrt(stepsLeft))) + 1;
  const furthest = new Int32Array(2 * centre + 1).fill(UNREACHED);
  furthest[centre] = -1;
  const goal = b.length - a.length;

  for (let edits = 0; edits <= limit; edits++) {
    if (stepsLeft < 0 || edits === centre) return { done: false, distance: edits };
    // A diagonal further from the goal than the edits that remain cannot lead to it.
    const first = max(-edits, -a.length, goal - (limit - edits));
    const last = min(edits, b.length, goal + (limit - edits));
    let below = furthest[centre + first - 1];
    for (let k = first; k <= last; k++) {
      const here = furthest[centre + k];
      const stop = min(a.length, b.length - k);
      const from = min(max(below, here + 1, furthest[centre + k + 1] + 1), stop);
      let i = from;
      while (i < stop && a[i] === b[i + k]) i++;
      if (k === goal && i === a.length) return { done: true, distance: edits };
      stepsLeft -= 1 + i - from;
      furthest[centre + k] = i;
      below = here;
    }
  }
  return { done: true, distance: INFINITY };
}
