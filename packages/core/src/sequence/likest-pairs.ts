import { max, min } from '../engine/intrinsics.ts';
import type { Budget } from './align.ts';
import { addRun, type Region, type Run } from './runs.ts';

/** Worth less than any likeness, so that unlike items still pair up where nothing is lost by it. */
const PAIRING_BONUS = 1e-6;
/** A likeness costs several comparisons. */
const STEPS_PER_PAIR = 16;

/**
 * Pairs the items of a region, keeping their order, for the greatest total likeness (0 to 1 a
 * pair). A region too large for the budget is paired by position.
 */
export function likestPairs(
  region: Region,
  likeness: (received: number, expected: number) => number,
  budget: Budget,
): Run[] {
  const { received, expected } = region;
  const rows = region.receivedEnd - received;
  const columns = region.expectedEnd - expected;
  const cost = rows * columns * STEPS_PER_PAIR;
  if (rows * columns <= 1 || cost > budget.steps / 2) {
    return [{ received, expected, length: min(rows, columns) }];
  }
  budget.steps -= cost;

  // best[i][j] is the most that the items from i and from j on can score.
  const best = Array.from({ length: rows + 1 }, () => new Float64Array(columns + 1));
  const paired = Array.from({ length: rows }, () => new Uint8Array(columns));
  for (let i = rows - 1; i >= 0; i--) {
    for (let j = columns - 1; j >= 0; j--) {
      const together = likeness(received + i, expected + j) + PAIRING_BONUS + best[i + 1][j + 1];
      best[i][j] = max(together, best[i + 1][j], best[i][j + 1]);
      paired[i][j] = together === best[i][j] ? 1 : 0;
    }
  }

  const runs: Run[] = [];
  for (let i = 0, j = 0; i < rows && j < columns; ) {
    if (paired[i][j]) addRun(runs, received + i++, expected + j++, 1);
    else if (best[i + 1][j] >= best[i][j + 1]) i++;
    else j++;
  }
  return runs;
}
