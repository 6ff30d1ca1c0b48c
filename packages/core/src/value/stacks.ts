// A stack tells where an error was made, not what it is, so it never counts in an accessor's answer.

import { isArray, isObject, sameValue, stringKeys } from '../engine/intrinsics.ts';
import { isUnreadable, read } from '../engine/read.ts';
import { isInstance } from './plain.ts';
import { publicCopy, setField } from './public-copy.ts';

/** A line of a stack as V8 prints it: it ends in a place in a file, or in the engine. */
const FRAME =
  /^\s*at (?:(?=.*(?:[/\\]|node:|\.[a-z]+:|<anonymous>)).*:\d+:\d+\)?|.*\((?:<anonymous>|native|index \d+)\)|<anonymous>)$/;
const LONGEST_FRAME = 2000;
const DEEPEST = 8;
const PARTS_SEARCHED = 1000;

function isFrame(line: unknown): boolean {
  return typeof line === 'string' && line.length < LONGEST_FRAME && FRAME.test(line);
}

/** Data that holds no stack is returned as it is. */
export function withoutStacks(answer: unknown): unknown {
  let partsLeft = PARTS_SEARCHED;
  const clean = (value: unknown, depth: number): unknown => {
    if (typeof value === 'string') {
      return value.includes('at ')
        ? value
            .split('\n')
            .filter((line) => !isFrame(line))
            .join('\n')
        : value;
    }
    if (!isObject(value) || depth === DEEPEST || isUnreadable(value) || isInstance(value))
      return value;
    if (isArray(value) && value.length < partsLeft && value.some(isFrame))
      return value.filter((item) => !isFrame(item));
    let copy: object | undefined;
    for (const key of isArray(value) ? value.keys() : stringKeys(value)) {
      if (partsLeft-- <= 0) break;
      const part = read(value, key);
      const cleaned = clean(part, depth + 1);
      if (!sameValue(cleaned, part)) setField((copy ??= publicCopy(value)), key, cleaned);
    }
    return copy ?? value;
  };
  return clean(answer, 0);
}
