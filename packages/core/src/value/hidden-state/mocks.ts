// Comparing never calls a mock, so an accessor that is one, or may call one, does not run. What it
// would have exposed must still count, so the instance's private state is read directly in its place.

import { privateFieldsOf } from '../../engine/inspector.ts';
import {
  allOwnKeys,
  getOwnPropertyDescriptor,
  isArray,
  isObject,
  isView,
  stringKeys,
} from '../../engine/intrinsics.ts';
import { isUnreadable } from '../../engine/read.ts';
import { isMock } from '../functions.ts';
import { type Accessor, MethodKey } from '../shape.ts';
import { memberOf } from './accessors.ts';
import { cleanAnswer } from './clean-answer.ts';
import { Trial } from './trial.ts';

interface Field {
  readonly enumerable?: boolean;
  readonly value?: unknown;
}

/** The field that holds what `privateStateOf` finds. */
export const PRIVATE_STATE: MethodKey = new MethodKey('[private state]', 'variables');

/** Whether an accessor is a mock, or its source names one or a field that holds one. */
export function namesMock({ key, paths }: Accessor, object: object): boolean {
  try {
    return isMockAt(object, key) || paths.some((path) => leadsToMock(object, path));
  } catch {
    // A proxy or an element's getter threw, which the comparison of that field reports.
    return false;
  }
}

function leadsToMock(object: object, path: readonly string[]): boolean {
  let holder = object;
  for (const name of path) {
    if (isMockAt(holder, name)) return true;
    const value = memberOf(holder, name)?.value;
    if (typeof value === 'function') break;
    if (!isObject(value) || isUnreadable(value)) return false;
    holder = value;
  }
  // The path ends at a field or at one of its methods, and either may call what the field holds.
  if (holder === object || isView(holder)) return false;
  return isArray(holder)
    ? Array.prototype.some.call(holder, isMockFunction)
    : stringKeys(holder).some((key) => isMockAt(holder, key));
}

function isMockAt(holder: object, key: string | symbol): boolean {
  const { get, value } = memberOf(holder, key) ?? {};
  return isMockFunction(get ?? value);
}

function isMockFunction(value: unknown): boolean {
  return typeof value === 'function' && isMock(value);
}

/**
 * An instance's `#fields` and non-enumerable fields by name, and by number what these accessors find for
 * it in WeakMaps.
 */
export function privateStateOf(object: object, accessors: readonly Accessor[]): object {
  const trial = new Trial(undefined, { seesTables: true });
  for (const accessor of accessors) trial.run(accessor, object, () => false);
  const inTables = [...trial.tableEntries.values()];
  return Object.assign({}, inTables, nonEnumerableFieldsOf(object), privateFieldsOf(object));
}

/** A spy on one instance's method may be such a field too, but it is no state. */
function nonEnumerableFieldsOf(object: object): object {
  const fields = allOwnKeys(object).flatMap((key) => {
    const { enumerable, value }: Field = getOwnPropertyDescriptor(object, key) ?? {};
    const isState = !enumerable && value !== undefined && !isMockFunction(value);
    return isState ? [[key, cleanAnswer(value)] as const] : [];
  });
  return Object.fromEntries(fields);
}
