// An accessor over private state has to run on the user's object, and may fill or sort a public field
// there. That stays. But the rest of the assertion must judge and show the fields as they were given.

import {
  getOwnPropertyDescriptor,
  isObject,
  NativeMap,
  sameValue,
} from '../../engine/intrinsics.ts';
import { HOLE, isUnreadable } from '../../engine/read.ts';
import type { WantsMore } from '../iterate.ts';
import { isInstance, isPlainArray, sameItems } from '../plain.ts';
import type { Accessor, Key, Shape } from '../shape.ts';
import type { AnswerLog } from './answer-log.ts';
import { ask } from './ask.ts';
import { shallowCopy } from './clean-answer.ts';

/** The question, in the log, of what the changed fields of an object held before. */
const FORMER_FIELDS = Symbol('former fields');

/** The only place where an accessor runs on a user's object. */
export function askObject(
  accessor: Accessor,
  object: object,
  log: AnswerLog,
  wantsMore?: WantsMore,
): unknown {
  return log.once(object, accessor.code, () => {
    const { names } = accessor;
    if (names.length === 0) return ask(accessor, object, wantsMore);
    const before = names.map((name) => snapshotOf(fieldAt(object, name)));
    const answer = ask(accessor, object, wantsMore);
    const after = names.map((name) => fieldAt(object, name));
    names.forEach((name, index) => {
      if (isSame(before[index], after[index])) return;
      const former = log.once(object, FORMER_FIELDS, () => new NativeMap<Key, unknown>());
      if (!former.has(name)) former.set(name, before[index]);
    });
    // The answer may be a field that was just filled. The comparer remembers verdicts by object, and
    // would reuse the one from when that was empty, so it is given a copy.
    const isField =
      isObject(answer) && after.includes(answer) && !isUnreadable(answer) && !isInstance(answer);
    return isField ? shallowCopy(answer) : answer;
  });
}

/** Whether an accessor has changed any field of an object. */
export function wasChanged(object: object, log: AnswerLog): boolean {
  return log.recall(object, FORMER_FIELDS) !== undefined;
}

/** Gives a shape the fields that its object had before any accessor ran. */
export function showFormerFields(shape: Shape, log: AnswerLog): void {
  const former = log.recall(shape.source, FORMER_FIELDS) as Map<Key, unknown> | undefined;
  if (former === undefined) return;
  const { keys, fields } = shape;
  const given = keys.map((key, index) => (former.has(key) ? former.get(key) : fields[index]));
  shape.keys = keys.filter((_, index) => given[index] !== HOLE);
  shape.fields = given.filter((field) => field !== HOLE);
}

function fieldAt(object: object, name: string): unknown {
  const own = getOwnPropertyDescriptor(object, name);
  return own?.enumerable ? own.value : HOLE;
}

function isList(value: unknown): value is unknown[] {
  return isObject(value) && !isUnreadable(value) && isPlainArray(value);
}

function snapshotOf(field: unknown): unknown {
  return isList(field) ? field.slice() : field;
}

function isSame(before: unknown, after: unknown): boolean {
  return isList(before) && isList(after) ? sameItems(before, after) : sameValue(before, after);
}
