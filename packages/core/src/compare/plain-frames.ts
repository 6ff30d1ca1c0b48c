// The fast path: plain objects and arrays are compared where they lie, without making shapes.

import { hasOwnEnumerable, stringKeys } from '../intrinsics.ts';
import { extraKeys, isPlainArray, isPlainObject, isSparse, symbolKeys } from '../value/plain.ts';
import { read, readItem } from '../value/shape.ts';
import type { Comparer } from './comparer.ts';
import { skipMatching } from './scan.ts';
import { Frame, type Pending } from './walk.ts';

/** Nothing if either value needs the general path. */
export function openPlain(
  comparer: Comparer,
  received: object,
  expected: object,
): Pending | undefined {
  try {
    if (isPlainArray(received)) {
      return isPlainArray(expected) ? openArrays(comparer, received, expected) : undefined;
    }
    const arePlain = isPlainObject(received) && isPlainObject(expected);
    return arePlain ? openObjects(comparer, received, expected) : undefined;
  } catch {
    // A proxy threw, which the general path reports.
    return undefined;
  }
}

function openArrays(
  comparer: Comparer,
  received: unknown[],
  expected: unknown[],
): Pending | undefined {
  if (received.length !== expected.length) return false;
  if (isSparse(received)) return undefined;
  if (!comparer.rules.loose && extraKeys(received).length + extraKeys(expected).length > 0) {
    return undefined;
  }
  return new ArrayFrame(comparer, received, expected);
}

function openObjects(comparer: Comparer, received: object, expected: object): Pending | undefined {
  const { pickKeys, partial } = comparer.rules;
  if (pickKeys || symbolKeys(received).length + symbolKeys(expected).length > 0) return undefined;
  const receivedKeys = stringKeys(received);
  const keys = stringKeys(expected);
  if (receivedKeys.length !== keys.length && !partial) return false;
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] !== receivedKeys[index] && !hasOwnEnumerable(received, keys[index]))
      return false;
  }
  return new ObjectFrame(comparer, received, expected, keys);
}

class ObjectFrame extends Frame {
  private readonly comparer: Comparer;
  private readonly keys: readonly string[];

  constructor(comparer: Comparer, received: object, expected: object, keys: readonly string[]) {
    super(comparer.memo, received, expected);
    this.comparer = comparer;
    this.keys = keys;
  }

  resume(answer: boolean): Pending {
    const { comparer, received, expected, keys } = this;
    let pending: Pending = answer;
    while (pending === true && this.progress < keys.length) {
      const key = keys[this.progress++];
      pending = comparer.open(read(received, key), read(expected, key));
    }
    return pending;
  }
}

class ArrayFrame extends Frame {
  declare readonly received: unknown[];
  declare readonly expected: unknown[];
  private readonly comparer: Comparer;
  private readonly length: number;

  constructor(comparer: Comparer, received: unknown[], expected: unknown[]) {
    super(comparer.memo, received, expected);
    this.comparer = comparer;
    this.length = received.length;
  }

  resume(answer: boolean): Pending {
    const { comparer, received, expected, length } = this;
    let pending: Pending = answer;
    while (pending === true && this.progress < length) {
      const index = skipMatching(comparer.rules, received, expected, this.progress, length);
      this.progress = index + 1;
      if (index < length)
        pending = comparer.open(readItem(received, index), readItem(expected, index));
    }
    return pending;
  }
}
