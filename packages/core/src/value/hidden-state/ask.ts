import { ITERATOR, isObject, tagOf } from '../../engine/intrinsics.ts';
import { Unreadable } from '../../engine/read.ts';
import { MAX_ITERATED_ITEMS } from '../../limits.ts';
import { take, tooManyItems, type WantsMore } from '../iterate.ts';
import { classOfValue } from '../class-info.ts';
import type { Accessor } from '../shape.ts';

// oxlint-disable-next-line typescript/unbound-method -- always given its receiver
const { then } = Promise.prototype;

/**
 * Runs an accessor on an object or its stand-in. The answer is an `Unreadable` if it throws, and a
 * list of items if it opens an iterator.
 */
export function ask(accessor: Accessor, target: object, wantsMore?: WantsMore): unknown {
  const { key, isGetter, facts } = accessor;
  try {
    const member: unknown = Reflect.get(target, key);
    const answer = ignoreRejection(isGetter ? member : Reflect.apply(member as never, target, []));
    // A getter may hand out the same iterator each time, and that one must not be used up.
    const opensIterator = key === ITERATOR || (facts.returnsNewValue && isIterator(answer));
    if (!opensIterator) return answer;
    const items = take(answer as Iterator<unknown>, wantsMore);
    if (items.length > MAX_ITERATED_ITEMS) throw tooManyItems(classOfValue(target).name);
    return items;
  } catch (error) {
    return new Unreadable(error);
  }
}

function isIterator(value: unknown): boolean {
  return isObject(value) && ITERATOR in value && typeof Reflect.get(value, 'next') === 'function';
}

export function isPromise(value: unknown): boolean {
  try {
    return isObject(value) && tagOf(value) === 'Promise';
  } catch {
    // A revoked proxy.
    return false;
  }
}

/** Nobody awaits a promise that we caused, so its rejection would end the process. */
export function ignoreRejection<Value>(value: Value): Value {
  try {
    if (isPromise(value)) void then.call(value, undefined, () => {});
  } catch {
    // It is the stand-in for a promise that the user holds.
  }
  return value;
}
