import { distance as quadraticDistance } from 'fastest-levenshtein';
import { abs, INFINITY, max as larger, min } from '../engine/intrinsics.ts';
import { LimitError, MAX_EDIT_LENGTH } from '../limits.ts';
import { commonEnds, countCodePoints, hasSurrogates, toCodePoints } from '../text/code-points.ts';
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
  if (!hasSurrogates(a) && !hasSurrogates(b)) return quadraticDistance(a, b);
  // The library counts UTF-16 units, so each character is renamed to a single unit.
  const alphabet = [...new Set([...Array.from(a), ...Array.from(b)])];
  const rename = (text: string): string =>
    String.fromCharCode(...Array.from(text, (character) => alphabet.indexOf(character)));
  return quadraticDistance(rename(a), rename(b));
}

function longDistance(wholeA: string, wholeB: string, max: number): number {
  const { start, end } = commonEnds(wholeA, wholeB);
  const a = codePointsWithinLimit(wholeA.slice(start, wholeA.length - end));
  const b = codePointsWithinLimit(wholeB.slice(start, wholeB.length - end));
  const longer = larger(a.length, b.length);
  const limit = min(max, longer) | 0;
  const lengthGap = abs(a.length - b.length);
  if (lengthGap > limit) return INFINITY;
  if (lengthGap === longer) return longer;

  // Diagonals win while edits are few. Past that, a band wins, widened until it holds the answer.
  const search = diagonalDistance(a, b, limit);
  if (search.done) return search.distance;
  for (let band = larger(search.distance, lengthGap, 32) * ESTIMATE_MARGIN; ; band *= 2) {
    const distance = bandedDistance(a, b, min(band, limit) | 0);
    if (distance <= band || band >= limit) return distance;
  }
}

function codePointsWithinLimit(text: string): Int32Array {
  const length = countCodePoints(text);
  if (length <= MAX_EDIT_LENGTH) return toCodePoints(text);
  throw new LimitError(
    `Edit distance is limited to ${grouped(MAX_EDIT_LENGTH)} code points a side, after the common ` +
      `start and end are set aside, but one side has ${grouped(length)}`,
  );
}
