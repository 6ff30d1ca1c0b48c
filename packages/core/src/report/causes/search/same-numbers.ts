import { imul, INFINITY, min } from '../../../engine/intrinsics.ts';
import type { Doubles, PairPredicate } from '../../../diff/doubles.ts';

/** Sorting is not linear, so it is kept to this many items. */
export const MOST_SORTED = 50_000;

/** Whether two lists of one length have matching numbers, in any order. */
export function haveSameNumbers(a: Doubles, b: Doubles, match: PairPredicate): boolean {
  const moved = indexesToSort(a, b, match);
  if (moved.length > MOST_SORTED) return areVerySameNumbers(a, b, a[moved[0]], match);
  const leastOf = (numbers: Doubles): number =>
    moved.reduce((least, index) => min(least, numbers[index]), INFINITY);
  // This spares most noise the sort.
  if (!match(leastOf(a), leastOf(b))) return false;
  const [received, expected] = [a, b].map((numbers) =>
    Float64Array.from(moved, (index) => numbers[index]).toSorted(),
  );
  return received.every((number, at) => match(number, expected[at]));
}

/** All of a short list, and of a long one those that are off. It stops at one too many. */
function indexesToSort(a: Doubles, b: Doubles, match: PairPredicate): number[] {
  const isLong = a.length > MOST_SORTED;
  const indexes: number[] = [];
  for (let index = 0; index < a.length && indexes.length <= MOST_SORTED; index++)
    if (!isLong || !match(a[index], b[index])) indexes.push(index);
  return indexes;
}

/** Without a sort, only numbers that are the same to the bit can be paired. */
function areVerySameNumbers(a: Doubles, b: Doubles, moved: number, match: PairPredicate): boolean {
  const isInExpected = (number: number): boolean => Array.prototype.includes.call(b, number);
  if (!isInExpected(moved) || checksumOf(a) !== checksumOf(b)) return false;
  return match(Number.NaN, Number.NaN) || !isInExpected(Number.NaN);
}

/** It is the same in any order, and has 64 bits, so that lists of other numbers do not share it. */
function checksumOf(numbers: Doubles): string {
  const double = new Float64Array(1);
  const halves = new Int32Array(double.buffer);
  let first = 0;
  let second = 0;
  for (let index = 0; index < numbers.length; index++) {
    double[0] = numbers[index];
    const hash = mixed(halves[0] ^ mixed(halves[1] + 1));
    first = (first + hash) | 0;
    second = (second + mixed(halves[1] ^ hash)) | 0;
  }
  return `${first} ${second}`;
}

/** MurmurHash3's last step. */
function mixed(bits: number): number {
  const once = imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
