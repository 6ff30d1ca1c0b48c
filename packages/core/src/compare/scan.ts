import { abs, max, sameValue } from '../intrinsics.ts';
import type { Rules } from './rules.ts';

type List = ArrayLike<unknown>;

/**
 * The first index, from `from` up to `to`, whose items are not plainly a match. That is no verdict:
 * the caller still asks the comparer about that pair.
 */
export function skipMatching(
  rules: Rules,
  received: List,
  expected: List,
  from: number,
  to: number,
): number {
  if (rules.runner?.test) return from;
  try {
    if (rules.leaves === undefined) return skipIdentical(received, expected, from, to);
    const { absolute, relative } = rules.leaves.surely;
    return skipNear(received, expected, from, to, absolute, relative);
  } catch {
    // An element's getter threw. The comparer will come to it.
    return from;
  }
}

function skipIdentical(received: List, expected: List, from: number, to: number): number {
  for (let index = from; index < to; index++) {
    const item = received[index];
    // An object may hold something that equals nothing, and `undefined` may be a hole.
    if (typeof item === 'object' || item === undefined || !sameValue(item, expected[index]))
      return index;
  }
  return to;
}

function skipNear(
  received: List,
  expected: List,
  from: number,
  to: number,
  absolute: number,
  relative: number,
): number {
  for (let index = from; index < to; index++) {
    const a = received[index];
    const b = expected[index];
    if (typeof a !== 'number' || typeof b !== 'number') return index;
    const difference = abs(a - b);
    if (!(difference < absolute || a === b || difference < relative * max(abs(a), abs(b))))
      return index;
  }
  return to;
}
