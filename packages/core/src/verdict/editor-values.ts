import { isObject } from '../engine/intrinsics.ts';
import { isPlainArray, isPlainObject } from '../value/plain.ts';

export interface EditorValues {
  readonly actual?: unknown;
  readonly expected?: unknown;
}

const MOST_VALUES = 10_000;
const DEEPEST = 50;
const CHARACTERS_PER_VALUE = 100;

/**
 * The two values for an editor's own diff view, if they are small and survive JSON. Runners send
 * them between processes, and crash on a bigint, a function or a cycle.
 */
export function editorValues(actual: unknown, expected: unknown): EditorValues {
  let allowance = MOST_VALUES;
  const isSafe = (value: unknown, depth: number): boolean => {
    allowance -= typeof value === 'string' ? 1 + value.length / CHARACTERS_PER_VALUE : 1;
    if (allowance < 0 || depth > DEEPEST) return false;
    if (!isObject(value)) return !['bigint', 'function', 'symbol'].includes(typeof value);
    if (isPlainArray(value) ? value.length > allowance : !isPlainObject(value)) return false;
    return Object.values(Object.getOwnPropertyDescriptors(value)).every(
      (property) => 'value' in property && isSafe(property.value, depth + 1),
    );
  };
  try {
    return isSafe(actual, 0) && isSafe(expected, 0) ? { actual, expected } : {};
  } catch {
    return {};
  }
}
