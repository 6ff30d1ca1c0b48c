import { isArray, isObject, ownValues } from '../engine/intrinsics.ts';
import { isMatcher } from '../value/matchers.ts';
import { extraKeys, isPlainArray, isPlainObject, symbolKeys } from '../value/plain.ts';
import { hasPlainMark } from '../value/readers/index.ts';

/** These keep the recursion shallow, and bound the work that a cycle or a shared part can cause. */
const DEEPEST = 4;
const MOST_LINES = 256;
const NOT_SMALL = MOST_LINES + 1;

/**
 * The lines of a small tree of plain objects and arrays, such as a record; nothing for any other
 * value. Most of what a report counts is of this kind, and needs no shapes and no cycle check.
 */
export function smallTreeLines(value: object): number | undefined {
  try {
    const lines = linesOf(value, 0);
    return lines > MOST_LINES ? undefined : lines;
  } catch {
    return undefined;
  }
}

function linesOf(value: unknown, depth: number): number {
  if (!isObject(value)) return typeof value === 'function' ? NOT_SMALL : 1;
  const parts = depth < DEEPEST ? plainParts(value) : undefined;
  if (parts === undefined) return NOT_SMALL;
  let lines = parts.length === 0 ? 1 : 2;
  for (let index = 0; index < parts.length && lines <= MOST_LINES; index++) {
    lines += linesOf(parts[index], depth + 1);
  }
  return lines;
}

function plainParts(value: object): readonly unknown[] | undefined {
  if (hasPlainMark(value)) return undefined;
  if (isArray(value)) {
    const isSmall = value.length <= MOST_LINES && isPlainArray(value);
    return isSmall && extraKeys(value).length === 0 ? value : undefined;
  }
  const isPlain = isPlainObject(value) && symbolKeys(value).length === 0 && !isMatcher(value);
  return isPlain ? ownValues(value) : undefined;
}
