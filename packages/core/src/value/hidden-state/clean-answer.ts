// Two things in an accessor's answer are not state. A stack tells where an error was made, not what
// it is, and a promise cannot be read at once.

import {
  createObject,
  getOwnPropertyDescriptor,
  isArray,
  isObject,
  sameValue,
  stringKeys,
} from '../../engine/intrinsics.ts';
import { isUnreadable } from '../../engine/read.ts';
import { isInstance } from '../plain.ts';
import { ignoreRejection, isPromise } from './ask.ts';

/** A place in a script or in the engine, as V8 prints it. */
const PLACE = String.raw`(?:(?:(?:[a-z][\w+.-]*:|[/\\]).*\.(?:[cm]?[jt]sx?|vue|svelte)(?:\?\S*)?|node:\S+|.*<anonymous>):\d+:\d+|<anonymous>|native|index \d+)`;
const FRAME = new RegExp(String.raw`^at (?:async )?(?:${PLACE}|.* \(${PLACE}\))$`, 'i');
const INDENT = '    ';
/** The pattern backtracks, so it is kept from long lines, which are no frames. */
const LONGEST_FRAME = 2000;
/** A stack is near the top of an answer, and a large answer should not be gone through twice. */
const DEEPEST = 8;
const PARTS_SEARCHED = 1000;
/**
 * A promise equals only itself, so this stands for them all. A real one would hold the async context
 * of the test that loaded this file, and so keep that test's whole sandbox in memory.
 */
const ANY_PROMISE: unknown = createObject(Promise.prototype);

/** Loggers keep a stack as a list of lines, and often trim them. */
function isFrame(line: unknown): boolean {
  return typeof line === 'string' && line.length < LONGEST_FRAME && FRAME.test(line.trim());
}

function withoutFrames(text: string): string {
  if (!text.includes(`${INDENT}at `)) return text;
  const lines = text.split('\n');
  return lines.filter((line) => !(line.startsWith(INDENT) && isFrame(line))).join('\n');
}

/** An answer without stacks, and with all its promises alike. Data that holds neither is returned as it is. */
export function cleanAnswer(answer: unknown): unknown {
  let partsLeft = PARTS_SEARCHED;
  const clean = (value: unknown, depth: number): unknown => {
    if (typeof value === 'string') return withoutFrames(value);
    if (isPromise(ignoreRejection(value))) return ANY_PROMISE;
    if (!isObject(value) || depth === DEEPEST || isUnreadable(value) || isInstance(value))
      return value;
    if (isArray(value) && value.length < partsLeft && value.some(isFrame))
      return value.filter((item) => !isFrame(item));
    let copy: object | undefined;
    for (const key of isArray(value) ? value.keys() : stringKeys(value)) {
      if (partsLeft-- <= 0) break;
      const part: unknown = getOwnPropertyDescriptor(value, key)?.value;
      const cleaned = clean(part, depth + 1);
      if (!sameValue(cleaned, part)) Reflect.set((copy ??= shallowCopy(value)), key, cleaned);
    }
    return copy ?? value;
  };
  return clean(answer, 0);
}

export function shallowCopy(data: object): object {
  return isArray(data) ? data.slice() : { ...data };
}
