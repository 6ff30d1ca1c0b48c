import type { Comparer } from '../compare/comparer.ts';
import { counterparts } from '../compare/counterparts.ts';
import { parseJsonText } from '../compare/variants/json.ts';
import { negatedShape } from '../compare/variants/negation.ts';
import { parsedPair } from '../compare/variants/parsed-text.ts';
import type { Order } from '../compare/variants/symmetries.ts';
import { isObject } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isMatcher } from '../value/matchers.ts';
import type { Key, Shape, Side } from '../value/shape.ts';

/** One place in both values. Its chain of parents is its path. */
export interface Location {
  readonly parent: Branch | undefined;
  /** Which part of the parent it is on each side; `UNPAIRED` on a side that lacks it. */
  readonly receivedIndex: number;
  readonly expectedIndex: number;
  readonly received: unknown;
  readonly expected: unknown;
  /** It has the rules for this part. */
  readonly comparer: Comparer;
}

/** How to go into the two values at a location. */
export interface Opening {
  /** It has the rules for the containers, which inside a matcher are the matcher's own. */
  readonly comparer: Comparer;
  readonly receivedShape: Shape;
  readonly expectedShape: Shape;
  readonly sameTypeAndValue: boolean;
  /** Whether their items pair up in any order, as those of a Set do. */
  readonly isUnordered: boolean;
  /** Set where the parts are paired already, and not by their keys or their order. */
  readonly pairing?: Sample | Wrapper | undefined;
  /** Set where `upTo` has put the items of `expectedShape` in another order. */
  readonly order?: Order | undefined;
}

/** The expected side is the sample of a matcher such as `arrayContaining`. Received may hold more. */
export interface Sample {
  readonly kind: 'sample';
  /** For each received item, the index of the sample's item that it is held against. */
  readonly partners: readonly number[];
  /** The items of a list's sample that no received item equals. */
  readonly missing?: ReadonlySet<number>;
}

/** One side holds the other as its part `index`. The other side's shape has itself as its only part. */
export interface Wrapper {
  readonly kind: 'wrapper';
  readonly side: Side;
  readonly index: number;
}

/** A location that holds two containers, whose parts are compared. */
export interface Branch extends Location, Opening {
  readonly depth: number;
}

/** What it costs to set two members of a Set or an unordered list side by side. */
export type PairingCost = (comparer: Comparer, received: unknown, expected: unknown) => number;

export const SIDES = ['received', 'expected'] as const;

export function otherSide(side: Side): Side {
  return side === 'received' ? 'expected' : 'received';
}

export function rootLocation(comparer: Comparer, received: unknown, expected: unknown): Location {
  return parsed({
    parent: undefined,
    receivedIndex: 0,
    expectedIndex: 0,
    received,
    expected,
    comparer,
  });
}

export function locationIn(parent: Branch, receivedIndex: number, expectedIndex: number): Location {
  const { receivedShape, expectedShape, comparer } = parent;
  const rules =
    receivedIndex === UNPAIRED
      ? comparer.rules.forPart(expectedShape, expectedIndex, receivedShape)
      : comparer.rules.forPart(receivedShape, receivedIndex, expectedShape);
  return parsed({
    parent,
    receivedIndex,
    expectedIndex,
    received: receivedIndex === UNPAIRED ? undefined : receivedShape.part(receivedIndex),
    expected: expectedIndex === UNPAIRED ? undefined : expectedShape.part(expectedIndex),
    comparer: comparer.under(rules),
  });
}

/** Under `parseText`, a location holds the values that JSON texts stand for. */
function parsed(location: Location): Location {
  const { rules } = location.comparer;
  if (!rules.parsesText || rules.isIgnored) return location;
  // Each place gets objects of its own, or a text that occurs twice would count as one shared part.
  const [received, expected] = parsedPair(
    rules,
    location.received,
    location.expected,
    parseJsonText,
  );
  return { ...location, received, expected };
}

/** Whether a location holds two strings that are compared as text, and not as two instants. */
export function holdsTexts(
  location: Location,
): location is Location & Readonly<Record<Side, string>> {
  const { received, expected, comparer } = location;
  if (typeof received !== 'string' || typeof expected !== 'string') return false;
  return !(comparer.rules.parsed(received) ?? comparer.rules.parsed(expected));
}

/** One side's value as a report shows it. A number that is an object has the sign of its variant. */
export function shownValue(location: Location, side: Side): unknown {
  const { rules, reader } = location.comparer;
  const value = location[side];
  if (side === 'received' || !rules.isNegated || !isObject(value) || isMatcher(value)) return value;
  const shape = reader.shapeOf(value);
  return shape.isContainer ? value : negatedShape(rules, shape);
}

/** The side that has a part which the other lacks. */
export function loneSide({ receivedIndex, expectedIndex }: Location): Side | undefined {
  if (receivedIndex === UNPAIRED) return 'expected';
  return expectedIndex === UNPAIRED ? 'received' : undefined;
}

/** The key of a part that is a field, and not an item of a list, a Set or a Map. */
export function keyAt(location: Location): Key | undefined {
  const side = loneSide(location) ?? 'received';
  const shape = location.parent?.[`${side}Shape`];
  return shape?.keys[location[`${side}Index`] - shape.items.length];
}

/**
 * Opens two containers of one kind; nothing for any other two objects.
 *
 * @param shapes Puts parts in the order that they are shown. Without it, ignored parts are not read.
 */
export function openContainers(
  comparer: Comparer,
  received: object,
  expected: object,
  shapes: DisplayReader | undefined,
): Opening | undefined {
  const [a, b] = shapes
    ? counterparts(comparer, shapes.shapeOf(received), shapes.shapeOf(expected))
    : comparer.shapesOf(received, expected);
  if (a.kind !== b.kind || !(a.isContainer || b.isContainer)) return undefined;
  return {
    comparer,
    receivedShape: a,
    expectedShape: b,
    sameTypeAndValue: comparer.sameTypeAndValue(a, b),
    isUnordered: comparer.rules.isUnordered(a, b),
  };
}

/** The two containers at a location; nothing unless it is their parts that decide. */
export function branchAt(
  shapes: DisplayReader | undefined,
  location: Location,
): Branch | undefined {
  const { parent, received, expected, comparer } = location;
  if (!isObject(received) || !isObject(expected)) return undefined;
  if (comparer.compareShallow(received, expected) !== undefined) return undefined;
  const opening = openContainers(comparer, received, expected, shapes);
  return opening && { ...location, ...opening, depth: parent ? parent.depth + 1 : 0 };
}

/** The one comparer of all a branch's items; nothing if a path names an index, so that they vary. */
export function itemComparer(branch: Opening): Comparer | undefined {
  const { comparer, receivedShape, expectedShape, isUnordered } = branch;
  const rules = comparer.rules.forItemsOf(receivedShape, expectedShape);
  return rules.namesIndexes && !isUnordered ? undefined : comparer.under(rules.forOther);
}
