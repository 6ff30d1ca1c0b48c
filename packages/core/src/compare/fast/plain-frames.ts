// A fast path: plain objects and arrays are compared where they lie, without making shapes.

import {
  hasOwnEnumerable,
  isObject,
  isPrimitive,
  max,
  ownValues,
  stringKeys,
} from '../../engine/intrinsics.ts';
import { read, readItem } from '../../engine/read.ts';
import { classOfValue } from '../../value/class-info.ts';
import {
  extraKeys,
  isPlainArray,
  isPlainObject,
  isSparse,
  ownGetters,
  ownKeys,
  symbolKeys,
} from '../../value/plain.ts';
import { hasPlainMark } from '../../value/readers/index.ts';
import { readerOf } from '../../value/user-readers.ts';
import type { Comparison } from '../comparison.ts';
import { LARGE } from '../memo.ts';
import { skipMatchingItems } from './scan.ts';
import { Frame, type Pending } from '../walk.ts';

/** Nothing if either value needs the general path. */
export function openPlain(
  comparer: Comparison,
  received: object,
  expected: object,
): Pending | undefined {
  if (!comparer.rules.settings.usesShortcuts || comparer.rules.isNegated) return undefined;
  try {
    if (isPlainMap(received) && isPlainMap(expected)) return openMaps(comparer, received, expected);
    const areArrays = isPlainArray(received) && isPlainArray(expected);
    if (!areArrays && !(isPlainObject(received) && isPlainObject(expected))) return undefined;
    if (hasPlainMark(received) || hasPlainMark(expected)) return undefined;
    const { readers } = comparer.rules;
    if (readers.length > 0 && (readerOf(received, readers) ?? readerOf(expected, readers)))
      return undefined;
    return areArrays
      ? openArrays(comparer, received, expected)
      : openObjects(comparer, received, expected);
  } catch {
    // A getter or a proxy threw, which the general path reports.
    return undefined;
  }
}

function openArrays(
  comparer: Comparison,
  received: unknown[],
  expected: unknown[],
): Pending | undefined {
  if (received.length !== expected.length) return false;
  const { allUnordered, isListedUnordered } = comparer.rules;
  if (isSparse(received) || allUnordered || isListedUnordered) return undefined;
  if (!comparer.rules.ignoresTypes && extraKeys(received).length + extraKeys(expected).length > 0) {
    return undefined;
  }
  return new ListFrame(comparer, received, expected, received, expected);
}

function openObjects(
  comparer: Comparison,
  received: object,
  expected: object,
): Pending | undefined {
  const { pickKeys, partial, paths, settings } = comparer.rules;
  if (
    pickKeys ||
    paths ||
    !settings.strict ||
    symbolKeys(received).length + symbolKeys(expected).length > 0
  )
    return undefined;
  const receivedKeys = stringKeys(received);
  const keys = stringKeys(expected);
  if (receivedKeys.length !== keys.length && !partial) return keysDiffer(received, expected);
  let inOneOrder = receivedKeys.length === keys.length;
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] === receivedKeys[index]) continue;
    if (!hasOwnEnumerable(received, keys[index])) return keysDiffer(received, expected);
    inOneOrder = false;
  }
  const values = inOneOrder ? ownValues(received) : keys.map((key) => read(received, key));
  return new ListFrame(comparer, received, expected, values, ownValues(expected));
}

/** A key on one side only is a difference, unless it is the cache of one of that side's getters. */
function keysDiffer(received: object, expected: object): false | undefined {
  return ownGetters(received).length + ownGetters(expected).length > 0 ? undefined : false;
}

function isPlainMap(value: object): value is Map<unknown, unknown> {
  return classOfValue(value).lineage === 'Map' && classOfValue(value).builtIn === 'Map';
}

/** Two Maps with the same primitive keys are their values. */
function openMaps(
  comparer: Comparison,
  received: Map<unknown, unknown>,
  expected: Map<unknown, unknown>,
): Pending | undefined {
  const { paths, readers } = comparer.rules;
  if (paths || readers.length > 0 || ownKeys(received).length + ownKeys(expected).length > 0)
    return undefined;
  if (received.size !== expected.size) return false;
  const others = [...expected.values()];
  const expectedKeys = expected.keys();
  let index = 0;
  for (const key of received.keys()) {
    if (!isPrimitive(key)) return undefined;
    if (key !== expectedKeys.next().value) {
      if (!expected.has(key)) return undefined;
      others[index] = expected.get(key);
    }
    index++;
  }
  return new ListFrame(comparer, received, expected, [...received.values()], others);
}

/** Goes through two arrays' elements, or two objects' or Maps' values in the same order. */
class ListFrame extends Frame {
  private readonly comparer: Comparison;
  private readonly receivedParts: readonly unknown[];
  private readonly expectedParts: readonly unknown[];
  private readonly length: number;

  constructor(
    comparer: Comparison,
    received: object,
    expected: object,
    receivedParts: readonly unknown[],
    expectedParts: readonly unknown[],
  ) {
    super(comparer.memo, received, expected);
    this.comparer = comparer;
    this.receivedParts = receivedParts;
    this.expectedParts = expectedParts;
    this.length = max(receivedParts.length, expectedParts.length);
    this.isAssumed = this.length >= LARGE;
  }

  resume(answer: boolean): Pending {
    const { comparer, receivedParts: a, expectedParts: b, length } = this;
    let pending: Pending = answer;
    while (pending === true && this.progress < length) {
      let index = skipMatchingItems(comparer.rules, a, b, this.progress, length);
      if (length >= LARGE && !comparer.rules.namesIndexes && isObject(read(a, index))) {
        index = comparer.under(comparer.rules.forOther).quickCheck.skipObjects(a, b, index);
      }
      this.progress = index + 1;
      if (index === length) break;
      const forItem = comparer.under(comparer.rules.forIndex(index));
      pending = forItem.beginCompare(readItem(a, index), readItem(b, index));
    }
    return pending;
  }
}
