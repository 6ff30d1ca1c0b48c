// Twins are items of one collection that no comparison can tell apart. The search for partners tries
// only one of them, so a long list of a few kinds fails in linear time, and not in quadratic.

import { isPrimitive, NativeMap, NativeSet, sameValue } from '../engine/intrinsics.ts';
import type { Twins } from '../sequence/pairing.ts';
import { isMatcher } from '../value/matchers.ts';
import { isInstance } from '../value/plain.ts';
import type { Side } from '../value/shape.ts';
import type { Comparison } from './comparison.ts';
import type { Rules } from './rules.ts';

/** An item with more objects in it gets no twin. This also ends a cycle, and bounds the recursion. */
const MOST_OBJECTS_DESCRIBED = 256;

export function findTwins(
  comparer: Comparison,
  received: readonly unknown[],
  expected: readonly unknown[],
): Record<Side, Twins> {
  const describer = new Describer(comparer);
  const [a, b] = [received, expected].map((items) => items.map((item) => describer.describe(item)));
  // An equality tester or an asymmetric matcher is given the objects, and may go by their identity.
  const hasTester = comparer.rules.runner?.test !== undefined;
  const mayHaveMatcher = b.includes(undefined);
  const twins = (items: readonly unknown[], texts: typeof a, byIdentity: boolean): Twins =>
    firstIndexes(
      items.map((item, index) =>
        byIdentity && !isPrimitive(item) ? item : (texts[index] ?? item),
      ),
    );
  return {
    received: twins(received, a, hasTester || mayHaveMatcher),
    expected: twins(expected, b, hasTester),
  };
}

function firstIndexes(keys: readonly unknown[]): number[] {
  const firsts = new NativeMap<unknown, number>();
  return keys.map((key, index) => {
    if (!firsts.has(key)) firsts.set(key, index);
    return firsts.get(key)!;
  });
}

/** Writes down all that a comparison can see of a value, so that only twins get the same text. */
class Describer {
  private readonly comparer: Comparison;
  /** Numbers that stand for strings, symbols and functions, which keeps texts short and unambiguous. */
  private readonly ids = new NativeMap<unknown, number>();
  /** Objects that used up most of an item's allowance. Many items may share one, such as their owner. */
  private readonly large = new NativeSet<object>();
  private pieces: unknown[] = [];
  private objectsLeft = 0;

  constructor(comparer: Comparison) {
    this.comparer = comparer;
  }

  /** Nothing if the value is too large, or holds what its shape does not describe. */
  describe(value: unknown): string | undefined {
    this.pieces = [];
    this.objectsLeft = MOST_OBJECTS_DESCRIBED;
    return this.add(value, this.comparer.rules) ? this.pieces.join() : undefined;
  }

  private add(value: unknown, rules: Rules): boolean {
    if (rules.isIgnored) this.pieces.push('ignored');
    else if (isMatcher(value)) return false;
    else if (typeof value === 'object' && value !== null) return this.addObject(value, rules);
    else this.addAtom(value);
    return true;
  }

  private addObject(value: object, rules: Rules): boolean {
    if (this.large.has(value)) return false;
    const allowance = this.objectsLeft;
    if (this.addShape(value, rules)) return true;
    if (allowance - this.objectsLeft > MOST_OBJECTS_DESCRIBED / 2) this.large.add(value);
    return false;
  }

  private addShape(value: object, rules: Rules): boolean {
    // With `partial`, the other side may ask an instance for any property.
    if (--this.objectsLeft < 0 || (rules.partial && isInstance(value))) return false;
    const shape = this.comparer.reader.shapeOf(value, rules.ignoresKey);
    const { kind, lineage, storage, spelling, nanoseconds, tensor, items, itemKeys, keys } = shape;
    if (kind === 'opaque' || kind === 'unreadable' || tensor) return false;
    this.pieces.push(kind, items.length, keys.length, nanoseconds);
    for (const atom of [lineage, storage, spelling, shape.value, ...keys]) this.addAtom(atom);
    for (let index = 0; index < shape.size; index++) {
      if (!this.add(shape.part(index), rules.forPart(shape, index))) return false;
    }
    return itemKeys.every((key) => this.add(key, rules.forMapKeys));
  }

  private addAtom(value: unknown): void {
    const { ids, pieces } = this;
    if (typeof value === 'number') {
      pieces.push(sameValue(value, -0) ? '-0' : value);
    } else {
      if (!ids.has(value)) ids.set(value, ids.size);
      pieces.push(`#${ids.get(value)}`);
    }
  }
}
