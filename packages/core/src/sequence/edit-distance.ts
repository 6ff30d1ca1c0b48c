import { distance as quadraticDistance } from 'fastest-levenshtein';
import { abs, INFINITY, max as larger, min } from '../engine/intrinsics.ts';
import { LimitError, MAX_EDIT_LENGTH } from '../limits.ts';
import { commonEnds, countCodePoints, toCodePoints, toSingleUnits } from '../text/code-points.ts';
import { grouped } from '../text/words.ts';
import { bandedDistance } from './banded-distance.ts';
import { diagonalDistance } from './diagonal-distance.ts';

/** Up to this length, filling the whole table beats setting up anything cleverer. */
const SHORT = 128;
const ESTIMATE_MARGIN = 1.15;

/** Levenshtein distance in code points, or `Infinity` when it is more than `max`. */
export function editDistance(a: string, b: string, max: number = INFINITY): number {
  const distance =
    a.length <= SHORT && b.length <= SHORT ? shortDistance(a, b) : longDistance(a, b, max);
  return distance > max ? INFINITY : distance;
}

function shortDistance(a: string, b: string): number {
  // The library counts UTF-16 units.
  const [unitsOfA, unitsOfB] = toSingleUnits(a, b)!;
  return quadraticDistance(unitsOfA, unitsOfB);
}

function longDistance(wholeA: string, wholeB: string, max: number): number {
  const { start, end } = commonEnds(wholeA, wholeB);
  const a = wholeA.slice(start, wholeA.length - end);
  const b = wholeB.slice(start, wholeB.length - end);
  const [aLength, bLength] = [lengthWithinLimit(a), lengthWithinLimit(b)];
  const longer = larger(aLength, bLength);
  const limit = min(max, longer) | 0;
  const lengthGap = abs(aLength - bLength);
  if (lengthGap > limit) return INFINITY;
  if (lengthGap === longer) return longer;

  // Diagonals win while edits are few, and need no copy of the texts.
  const units = toSingleUnits(a, b);
  const search = units && diagonalDistance(...units, limit);
  if (search?.done) return search.distance;

  // Past that, a band wins, widened until it holds the answer.
  const [aPoints, bPoints] = [toCodePoints(a), toCodePoints(b)];
  for (let band = larger(search?.distance ?? 0, lengthGap, 32) * ESTIMATE_MARGIN; ; band *= 2) {
    const distance = bandedDistance(aPoints, bPoints, min(band, limit) | 0);
    if (distance <= band || band >= limit) return distance;
  }
}

function lengthWithinLimit(text: string): number {
  const length = countCodePoints(text);
  if (length <= MAX_EDIT_LENGTH) return length;
  throw new LimitError(
    `Edit distance is limited to ${grouped(MAX_EDIT_LENGTH)} code points a side, after the common ` +
      `start and end are set aside, but one side has ${grouped(length)}`,
  );
}
