// Fields that look like a difference between two objects, and are none.

import {
  createObject,
  getPrototypeOf,
  hasOwn,
  isObject,
  NativeSet,
  stringKeys,
} from '../engine/intrinsics.ts';
import { isThrown, isUnreadable, read } from '../engine/read.ts';
import { LimitError } from '../limits.ts';
import { classOfValue } from '../value/class-info.ts';
import { functionName } from '../value/functions.ts';
import { accessorAt, bindsMethod } from '../value/hidden-state/accessors.ts';
import { throwAlike } from '../value/hidden-state/prober.ts';
import { Trial } from '../value/hidden-state/trial.ts';
import { ownGetters } from '../value/plain.ts';
import type { Key, Shape } from '../value/shape.ts';
import type { Comparison } from './comparison.ts';
import { partnersByKey } from './fields.ts';
import { UNPAIRED } from '../sequence/pairing.ts';

type Pair = [received: Shape, expected: Shape];

const [NOTHING, EMPTY, FILLED] = [0, 1, 2] as const;

/** The objects whose caches are being compared. A cache may lead back to its owner. */
const owners = new NativeSet<object>();

/** The two shapes with their `excusedKeys`. They keep the fields that each side really holds. */
export function withExcusedFields(comparer: Comparison, pair: Pair): Pair {
  const [received, expected] = pair;
  if (received.keys.length + expected.keys.length === 0) return pair;
  const partners = partnersByKey(received.keys, expected.keys);
  const hasAccessors = received.accessors.length + expected.accessors.length > 0;
  const excusedKeys: Key[] = [];
  const check = (key: Key, a: unknown, b: unknown, isLone: boolean): void => {
    const isExcused =
      (throwAlike(a, b) && isAccessorThatMayThrow(key, a, pair)) ||
      (isLone && pair.some((shape) => isKeptByOwnGetter(key, shape))) ||
      (typeof (a ?? b) === 'function' && isBoundMethod(key, pair)) ||
      (hasAccessors && fillOf(a) !== fillOf(b) && isCacheOnOneSide(comparer, key, pair));
    if (isExcused) excusedKeys.push(key);
  };
  received.keys.forEach((key, index) => {
    const partner = partners[index];
    check(key, received.fields[index], expected.fields[partner], partner === UNPAIRED);
  });
  partnersByKey(expected.keys, received.keys).forEach((partner, index) => {
    if (partner === UNPAIRED) check(expected.keys[index], undefined, expected.fields[index], true);
  });
  if (excusedKeys.length === 0) return pair;
  return [
    Object.assign(received.copy(), { excusedKeys }),
    Object.assign(expected.copy(), { excusedKeys }),
  ];
}

/** An accessor may throw on both sides if there is something else to go by. An own property may not. */
function isAccessorThatMayThrow(key: Key, answer: unknown, pair: Pair): boolean {
  if (isThrown(answer) && answer.error instanceof LimitError) return false;
  return pair.every(
    ({ source, items, value, fields }) =>
      (typeof key === 'object' || !hasOwn(source, key)) &&
      (items.length > 0 || value !== undefined || !fields.every(isThrown)),
  );
}

/** A cache starts as nothing. One that is filled from private state may also start as `false`, or empty. */
function fillOf(field: unknown): 0 | 1 | 2 {
  if (field === undefined || field === null) return NOTHING;
  return field === false || isEmptyContainer(field) ? EMPTY : FILLED;
}

function isEmptyContainer(field: unknown): boolean {
  if (!isObject(field) || isUnreadable(field)) return false;
  const { builtIn, layers } = classOfValue(field);
  if (builtIn === 'Array') return read(field, 'length') === 0;
  if (layers.length > 0) return false;
  if (builtIn === 'Object') return hasNoKeys(field);
  return (builtIn === 'Map' || builtIn === 'Set') && read(field, 'size') === 0;
}

function hasNoKeys(record: object): boolean {
  try {
    return stringKeys(record).length === 0;
  } catch {
    // A proxy threw, which the comparison of this field reports.
    return false;
  }
}

/** Whether the accessors of the side that has not filled a field would fill it as the other has. */
function isCacheOnOneSide(comparer: Comparison, key: Key, pair: Pair): boolean {
  if (typeof key === 'object') return false;
  const values = pair.map((shape) => shape.field(key));
  const side = fillOf(values[0]) < fillOf(values[1]) ? 0 : 1;
  const fillBefore = fillOf(values[side]);
  const { source, accessors } = pair[side];
  if (accessors.length === 0 || accessors.some(({ field }) => field === key)) return false;
  if (owners.has(source)) return true;

  const { prober } = comparer.reader;
  for (const accessor of accessors) {
    const namesKey = accessor.names.includes(key as string);
    if (!namesKey && (accessor.readsOnlyNames || fillBefore === EMPTY)) continue;
    values[side] =
      fillBefore === NOTHING
        ? prober.fieldAfter(accessor, source, key)
        : prober.realFieldAfter(accessor, source, key);
    if (fillOf(values[side]) <= fillBefore) continue;
    owners.add(source);
    try {
      return comparer.under(comparer.rules.forKey(key)).equal(values[0], values[1]);
    } finally {
      owners.delete(source);
    }
  }
  return false;
}

/** Whether a field is only the class's method, which a getter bound to the object on first use. */
function isBoundMethod(key: Key, pair: Pair): boolean {
  return pair.every(({ source, keys, accessors }, side) => {
    if (typeof key === 'object' || accessors.length === 0) return false;
    const getter = accessorAt(getPrototypeOf(source) ?? source, key);
    const field = pair[side].field(key);
    const isBound = typeof field === 'function' && functionName(field).startsWith('bound ');
    return getter !== undefined && bindsMethod(getter) && (isBound || !keys.includes(key));
  });
}

/** Whether a field is where an own getter keeps its answer. Reading that getter may have made it. */
function isKeptByOwnGetter(key: Key, { source, keys, kind }: Shape): boolean {
  if (kind !== 'object' || typeof key === 'object' || !keys.includes(key)) return false;
  const getters = ownGetters(source).filter((each) => each !== key);
  if (getters.length === 0) return false;
  const properties = Object.getOwnPropertyDescriptors(source);
  Reflect.deleteProperty(properties, key);
  const unfilled = createObject(getPrototypeOf(source), properties) as object;
  const standIn = new Trial().wrap(unfilled) as object;
  for (const getter of getters) {
    try {
      Reflect.get(source, getter, standIn);
    } catch {
      // Then the getter's own field is the difference.
    }
  }
  return hasOwn(standIn, key);
}
