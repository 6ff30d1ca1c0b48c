// Comparing never calls a mock, so an accessor that is one, or may call one, does not run. What it
// would have exposed must still count, so the instance's private state is read directly in its place.

import { privateFieldsOf } from '../../engine/inspector.ts';
import { isArray, isObject, isView, stringKeys } from '../../engine/intrinsics.ts';
import { isUnreadable } from '../../engine/read.ts';
import { isMock } from '../functions.ts';
import { type Accessor, MethodKey } from '../shape.ts';
import { memberOf } from './accessors.ts';
import { Trial } from './trial.ts';

/** The field that holds what `privateStateOf` finds. */
export const PRIVATE_STATE: MethodKey = new MethodKey('[private state]', 'variables');

/** Whether an accessor is a mock, or its source names one or a field that holds one. Nothing runs. */
export function namesMock({ key, paths }: Accessor, object: object): boolean {
  return isMockAt(object, key) || paths.some((path) => leadsToMock(object, path));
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
    ? holder.some(isMockFunction)
    : stringKeys(holder).some((key) => isMockAt(holder, key));
}

function isMockAt(holder: object, key: string | symbol): boolean {
  const { get, value } = memberOf(holder, key) ?? {};
  return isMockFunction(get ?? value);
}

function isMockFunction(value: unknown): boolean {
  return typeof value === 'function' && isMock(value);
}

/** An instance's `#fields` by name, and by number what these accessors find for it in WeakMaps. */
export function privateStateOf(object: object, accessors: readonly Accessor[]): object {
  const trial = new Trial(undefined, { seesTables: true });
  for (const accessor of accessors) trial.run(accessor, object, () => false);
  return Object.assign({}, [...trial.tableEntries.values()], privateFieldsOf(object));
}
