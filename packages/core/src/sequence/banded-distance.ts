import { abs, INFINITY, max, min } from '../engine/intrinsics.ts';

/** The rows of the table that one 32-bit word holds. */
const WORD = 32;

/**
 * The distance if it is at most `limit`, else `Infinity`, by Myers's bit-parallel method. The table
 * has a row for each character of `a`. It is swept in strips of 32 rows, each over only the columns
 * that a path of at most `limit` edits can cross. Cells outside them are overestimated, which
 * cannot affect an answer that is within the limit.
 */
export function bandedDistance(a: Int32Array, b: Int32Array, limit: number): number {
  const goal = b.length - a.length;
  const slack = (limit - abs(goal)) >> 1;
  // For each character, the rows of the current strip that hold it.
  const rowsWith = new Int32Array(highest(a, highest(b, 0)) + 1);
  // Along the lower edge of the last strip, each cell minus the cell to its left: -1, 0 or 1.
  const steps = new Int8Array(b.length).fill(1);
  let from = 0;
  let leftEdge = 0;
  let to = min(b.length, max(0, goal) + slack);

  for (let top = 0; top < a.length; top += WORD) {
    const rows = a.subarray(top, top + WORD);
    const bottom = top + rows.length;
    to = min(b.length, to + rows.length);
    for (let row = 0; row < rows.length; row++) rowsWith[rows[row]] |= 1 << row;
    const rise = sweep(b, rowsWith, steps, from, to, rows.length - 1);
    for (let row = 0; row < rows.length; row++) rowsWith[rows[row]] = 0;
    leftEdge += rows.length;
    let rightEdge = leftEdge + rise;

    // Drop the columns from which even a perfect finish would exceed the limit.
    while (leftEdge + abs(goal + bottom - from) > limit) {
      if (from === to) return INFINITY;
      leftEdge += steps[from++];
    }
    while (rightEdge + abs(goal + bottom - to) > limit) {
      rightEdge -= steps[--to];
      steps[to] = 1;
    }
  }
  let distance = leftEdge;
  while (from < b.length) distance += steps[from++];
  return distance <= limit ? distance : INFINITY;
}

function highest(points: Int32Array, atLeast: number): number {
  let result = atLeast;
  for (let index = 0; index < points.length; index++) result = max(result, points[index]);
  return result;
}

/** Turns the steps along a strip's upper edge into those along its lower edge, and sums them. */
function sweep(
  b: Int32Array,
  rowsWith: Int32Array,
  steps: Int8Array,
  from: number,
  to: number,
  lastRow: number,
): number {
  let rise = 0;
  // Bit r says that the cell in row r is one more, or one less, than the cell above it.
  let risesDown = -1;
  let fallsDown = 0;
  for (let column = from; column < to; column++) {
    const fallsIn = steps[column] >>> 31;
    const risesIn = (steps[column] + 1) >> 1;
    const matches = rowsWith[b[column]];
    const seeds = matches | fallsIn;
    const level = (((seeds & risesDown) + risesDown) ^ risesDown) | seeds;
    let risesAcross = fallsDown | ~(level | risesDown);
    let fallsAcross = risesDown & level;
    const step = ((risesAcross >>> lastRow) & 1) - ((fallsAcross >>> lastRow) & 1);
    steps[column] = step;
    rise = (rise + step) | 0;

    risesAcross = (risesAcross << 1) | risesIn;
    fallsAcross = (fallsAcross << 1) | fallsIn;
    const levelDown = matches | fallsDown;
    risesDown = fallsAcross | ~(levelDown | risesAcross);
    fallsDown = risesAcross & levelDown;
  }
  return rise;
}
