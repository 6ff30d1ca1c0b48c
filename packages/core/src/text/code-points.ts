import { min } from '../engine/intrinsics.ts';
import { commonEndLength, commonLength } from './common-length.ts';

const SURROGATE = /[\ud800-\udfff]/;
const ASTRAL_OR_HALF = /[\ud800-\udbff][\udc00-\udfff]?|[\udc00-\udfff]/g;
const SURROGATE_COUNT = 0x800;

// Looking the method up on each string is slow once many kinds of string have been seen.
// oxlint-disable-next-line typescript/unbound-method -- always given its receiver
const { charCodeAt } = String.prototype;

function hasSurrogates(text: string): boolean {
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
  let start = commonLength(a, 0, b, 0);
  if (splitsPair(a, start) || splitsPair(b, start)) start--;

  let end = commonEndLength(a, b, min(a.length, b.length) - start);
  if (splitsPair(a, a.length - end) || splitsPair(b, b.length - end)) end--;
  return { start, end };
}

/**
 * The texts with one UTF-16 unit for each code point, so that they can be compared by index. Each
 * astral character gets a surrogate of its own; nothing if there are too few to go round.
 */
export function toSingleUnits(a: string, b: string): [string, string] | undefined {
  if (!hasSurrogates(a) && !hasSurrogates(b)) return [a, b];
  const units = new Map<string, string>();
  const unitFor = (character: string): string => {
    if (!units.has(character)) units.set(character, String.fromCharCode(0xd800 + units.size));
    return units.get(character)!;
  };
  const renamed: [string, string] = [
    a.replace(ASTRAL_OR_HALF, unitFor),
    b.replace(ASTRAL_OR_HALF, unitFor),
  ];
  return units.size <= SURROGATE_COUNT ? renamed : undefined;
}
