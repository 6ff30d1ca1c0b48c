import { min } from '../engine/intrinsics.ts';

const SURROGATE = /[\ud800-\udfff]/;

// Looking the method up on each string is slow once many kinds of string have been seen.
// oxlint-disable-next-line typescript/unbound-method -- always given its receiver
const { charCodeAt } = String.prototype;

export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

/** Whether `index` falls between the two halves of an astral character. */
export function splitsPair(text: string, index: number): boolean {
  return (
    (text.charCodeAt(index) & 0xfc00) === 0xdc00 && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800
  );
}

export function countCodePoints(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let count = text.length;
  for (let index = 1; index < text.length; index++) if (splitsPair(text, index)) count--;
  return count;
}

export function toCodePoints(text: string): Int32Array {
  const points = new Int32Array(text.length);
  if (!hasSurrogates(text)) {
    for (let index = 0; index < points.length; index++)
      points[index] = charCodeAt.call(text, index);
    return points;
  }
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index)!;
    points[count++] = point;
    if (point > 0xffff) index++;
  }
  return points.subarray(0, count);
}

/** How many UTF-16 units two strings share at each end, in whole code points and without overlap. */
export function commonEnds(a: string, b: string): { start: number; end: number } {
  const shorter = min(a.length, b.length);
  let start = 0;
  while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  if (splitsPair(a, start) || splitsPair(b, start)) start--;

  let end = 0;
  while (
    end < shorter - start &&
    a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end)
  ) {
    end++;
  }
  if (splitsPair(a, a.length - end) || splitsPair(b, b.length - end)) end--;
  return { start, end };
}
