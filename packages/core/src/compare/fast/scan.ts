import { abs, isView, max, min, sameValue } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { largest } from '../../sequence/largest.ts';
import type { Margin } from '../../tolerance/leaf-rule.ts';
import type { Rules } from '../rules.ts';

type List = ArrayLike<unknown>;

/** Only in a list this long does it matter whether V8 boxes the numbers. */
const LONG = 1000;

/**
 * The first index, from `from` up to `to`, whose items are not plainly a match. That is no verdict:
 * the caller still asks the comparer about that pair.
 */
export function skipMatching(
  { margin, runner, isIgnored, settings }: Rules,
  received: List,
  expected: List,
  from: number,
  to: number,
): number {
  if (isIgnored) return to;
  if (runner?.test || !settings.usesShortcuts) return from;
  const isNumbers = to >= LONG && typeof read(received, from) === 'number';
  const skipLong = isView(received) && isView(expected) ? skipTypedNumbers : skipNumbers;
  try {
    return (isNumbers ? skipLong : skipPrimitives)(received, expected, from, to, margin);
  } catch {
    // An element's getter threw. The comparer will come to it.
    return from;
  }
}

/** The same, from the rules of the lists themselves. */
export function skipMatchingItems(
  rules: Rules,
  received: List,
  expected: List,
  from: number,
  to: number,
): number {
  if (!rules.namesIndexes) return skipMatching(rules.forOther, received, expected, from, to);
  const { namedIndexes } = rules;
  const passed = largest(0, namedIndexes.length, (count) => namedIndexes[count - 1] < from);
  return skipMatching(
    rules.forOther,
    received,
    expected,
    from,
    min(to, namedIndexes.at(passed) ?? to),
  );
}

function skipPrimitives(
  received: List,
  expected: List,
  from: number,
  to: number,
  margin: Margin,
): number {
  for (let index = from; index < to; index++) {
    const a = received[index];
    const b = expected[index];
    // An object may hold something that equals nothing, and `undefined` may be a hole.
    const matches =
      typeof a === 'number'
        ? areNear(a, b, margin.absolute, margin.relative)
        : a === b && typeof a !== 'object' && a !== undefined;
    if (!matches) return index;
  }
  return to;
}

/** A loop that never sees an array of objects, so that V8 keeps long lists of numbers unboxed. */
function skipNumbers(
  received: List,
  expected: List,
  from: number,
  to: number,
  { absolute, relative }: Margin,
): number {
  for (let index = from; index < to; index++) {
    const a = received[index];
    if (typeof a !== 'number' || !areNear(a, expected[index], absolute, relative)) return index;
  }
  return to;
}

/** A loop that sees only typed arrays, which all come as our own realm's: see engine/realm.ts. */
function skipTypedNumbers(
  received: List,
  expected: List,
  from: number,
  to: number,
  { absolute, relative }: Margin,
): number {
  for (let index = from; index < to; index++) {
    if (!areNear(received[index] as number, expected[index], absolute, relative)) return index;
  }
  return to;
}

export function areNear(a: number, b: unknown, absolute: number, relative: number): boolean {
  if (typeof b !== 'number') return false;
  const difference = abs(a - b);
  return (
    difference < absolute ||
    (a === b && (a !== 0 || sameValue(a, b))) ||
    difference < relative * max(abs(a), abs(b))
  );
}

export function holdsDoubles(items: ArrayLike<unknown>, length: number): boolean {
  for (let index = 0; index < length; index++) {
    if (typeof read(items, index) !== 'number') return false;
  }
  return true;
}
