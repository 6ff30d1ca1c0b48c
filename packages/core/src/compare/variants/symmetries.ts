// The option `upTo`. A variant of an expected part is that part with a sign and, for a list, an order.
// The part matches if any of its variants does.

import { readItem } from '../../engine/read.ts';
import type { Symmetry } from '../../options/types.ts';
import { findRotation } from '../../sequence/rotation.ts';
import { NONE, type Shape } from '../../value/shape.ts';
import type { Comparison } from '../comparison.ts';
import type { Rules } from '../rules.ts';
import { openParts } from '../shape-frame.ts';
import { type Pending, type Steps, StepsFrame } from '../walk.ts';
import { negated } from './negation.ts';

interface Freedom {
  readonly negates?: boolean;
  readonly reverses?: boolean;
  /** For a list that may start anywhere: how many items at its end only repeat its start. */
  readonly closingItems?: 0 | 1;
}

const SYMMETRIES: Readonly<Record<Symmetry, Freedom>> = {
  sign: { negates: true },
  reversal: { reverses: true },
  rotation: { closingItems: 0 },
  ringStart: { closingItems: 1 },
};

/** A list is reversed or not, and then its first `cycle` items are read round from `start`. */
export interface Order {
  readonly isReversed: boolean;
  readonly cycle: number;
  readonly start: number;
}

/** An expected value with one of its signs, and the comparer that takes it so. */
interface Signed<Comparer> {
  readonly comparer: Comparer;
  readonly expected: unknown;
}

/** The value as it is written comes first. */
export function signsOf<Comparer extends { rules: Rules; under(rules: Rules): Comparer }>(
  comparer: Comparer,
  expected: unknown,
): Signed<Comparer>[] {
  const { rules } = comparer;
  const signs = [{ comparer: comparer.under(rules.variant('asWritten')), expected }];
  if (rules.symmetries.some((name) => SYMMETRIES[name].negates)) {
    const opposite = rules.variant('opposite');
    signs.push({ comparer: comparer.under(opposite), expected: negated(rules, expected) });
  }
  return signs;
}

/** The orders of a list, each at its first start. A `cycle` of 1 has no other. */
export function ordersOf({ symmetries }: Rules, length: number): Order[] {
  const freedoms = symmetries.map((name) => SYMMETRIES[name]);
  const cycles = freedoms
    .map(({ closingItems = length }) => length - closingItems)
    .filter((cycle) => cycle > 1);
  const directions = freedoms.some(({ reverses }) => reverses) ? [false, true] : [false];
  return directions.flatMap((isReversed) =>
    (cycles.length > 0 ? cycles : [1]).map((cycle) => ({ isReversed, cycle, start: 0 })),
  );
}

/** Whether the items of these two may be held against each other in more than one order. */
export function areReorderable(rules: Rules, received: Shape, expected: Shape): boolean {
  const areLists = received.kind === 'list' && expected.kind === 'list';
  if (!areLists || expected.items.length < 2 || rules.isUnordered(received, expected)) return false;
  return reorders(rules);
}

function reorders({ symmetries }: Rules): boolean {
  return symmetries.some((name) => !SYMMETRIES[name].negates);
}

/** Where the item that an order puts at `index` stands in the list as it is written. */
export function writtenIndex(
  { isReversed, cycle, start }: Order,
  length: number,
  index: number,
): number {
  const turned = start === 0 ? index : (index + start) % cycle;
  return isReversed ? length - 1 - turned : turned;
}

/** The verdict on a part that has variants, unless the content of two objects must decide. */
export function compareVariantsShallowly(
  comparer: Comparison,
  received: unknown,
  expected: unknown,
): boolean | undefined {
  const verdicts = signsOf(comparer, expected).map((signed) =>
    signed.comparer.compareShallow(received, signed.expected),
  );
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
}

/** Starts on two objects, of which the expected one has variants. */
export function openVariants(comparer: Comparison, received: object, expected: object): Pending {
  const steps = tryVariants(comparer, received, expected);
  const frame = new StepsFrame(comparer.memo, received, expected, steps);
  // A cycle must be seen at once, since each turn round it would try every variant again.
  frame.isAssumed = true;
  return frame;
}

function* tryVariants(comparer: Comparison, received: object, expected: object): Steps {
  for (const { comparer: signed } of signsOf(comparer, expected)) {
    if (signed.compareShallow(received, expected) === false) continue;
    const shapes = reorders(comparer.rules) ? signed.shapesOf(received, expected) : undefined;
    const matches =
      shapes && areReorderable(comparer.rules, ...shapes)
        ? signed.sameTypeAndValue(...shapes) &&
          (yield* findOrder(comparer.rules, signed, ...shapes)) !== undefined &&
          (yield openParts(signed, withItems(shapes[0], NONE), withItems(shapes[1], NONE)))
        : yield signed.beginCompare(received, expected);
    if (matches) return true;
  }
  return false;
}

/** The first order that `rules` allow in which all items match; nothing if there is none. */
export function* findOrder(
  rules: Rules,
  signed: Comparison,
  received: Shape,
  expected: Shape,
): Generator<Pending, Order | undefined, boolean> {
  const { length } = expected.items;
  if (received.items.length !== length) return undefined;
  const itemRules = signed.rules.forItemsOf(received, expected);
  for (const order of ordersOf(rules, length)) {
    const { cycle } = order;
    const matches = (index: number, other: number): Pending =>
      signed
        .under(itemRules.forIndex(index))
        .beginCompare(
          readItem(received.items, index),
          readItem(expected.items, writtenIndex(order, length, other)),
        );
    const start = yield* findRotation(cycle, matches, function* (at) {
      // A ring that starts elsewhere leaves out its closing item, which must match all the same.
      if (at > 0 && cycle < length && !(yield matches(cycle - at, cycle))) return false;
      for (let index = cycle; index < length; index++)
        if (!(yield matches(index, at === 0 ? index : at))) return false;
      return true;
    });
    if (start !== undefined) return { ...order, start };
  }
  return undefined;
}

/** A copy of a list that has other items. */
export function withItems(list: Shape, items: ArrayLike<unknown>): Shape {
  const copy = list.copy();
  copy.items = items;
  if (list.tensor) copy.tensor = { ...list.tensor, runs: undefined };
  return copy;
}
