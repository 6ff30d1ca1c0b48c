import type { Comparer } from '../compare/comparer.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import type { Run } from '../sequence/runs.ts';
import type { Shape, Side } from '../value/shape.ts';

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

/** A location that holds two containers of one kind, whose parts are visited. */
export interface Branch extends Location {
  readonly receivedShape: Shape;
  readonly expectedShape: Shape;
  readonly sameTypeAndValue: boolean;
  /** Whether its items pair up in any order, as those of a Set do. */
  readonly isUnordered: boolean;
  readonly depth: number;
  /** If the expected side is a matcher's sample, beyond which the received side may have anything. */
  readonly sample?: Sample;
}

export interface Sample {
  /** For each received item, the index of the sample's item that it is held against. */
  readonly partners: readonly number[];
  /** The items of a list's sample that no received item equals. */
  readonly missing?: ReadonlySet<number>;
}

/** For each side, the index that an item has there, and the one that it has on the other side. */
export type Moves = Readonly<Record<Side, ReadonlyMap<number, number>>>;

/** The items of two lists that stand side by side. Any other has moved, or is on one side only. */
export interface ItemPairs {
  readonly runs: readonly Run[];
  readonly moves: Moves;
}

export type PairingCost = (comparer: Comparer, received: unknown, expected: unknown) => number;

export interface Observer {
  /**
   * `aligned` allows for insertions in lists, and enters only containers that differ.
   * `by position` enters all of them, and stops at the end of the shorter list.
   */
  readonly reading: 'aligned' | 'by position';
  /** How many differences it has been told of or found. */
  readonly count: number;
  /** If given, unordered items are paired for the least total of this. */
  readonly pairingCost?: PairingCost | undefined;
  enter(branch: Branch): void;
  leave(branch: Branch): void;
  /** May go through two lists' items in a quicker way of its own, and says whether it did. */
  takeItems(branch: Branch): boolean;
  /** When reading by position, may say which items of two lists stand side by side. */
  pairItems?(branch: Branch): ItemPairs | undefined;
  /** May make a branch of an object and a matcher that rejects it. */
  open?(location: Location, depth: number): Branch | undefined;
  /** If given, an item that has only moved is told here, as each side's list comes to it. */
  readonly move?: ((location: Location, side: Side) => void) | undefined;
  /** With `first`, these are the same two objects again, which were entered there. */
  match(location: Location, first?: Branch): void;
  matchRun(branch: Branch, run: Run): void;
  differ(location: Location): void;
  /** The same two objects again, whose differences were told at `first`. */
  repeat(location: Location, first: Branch): void;
}

/** The side that has a part which the other lacks. */
export function loneSide({ receivedIndex, expectedIndex }: Location): Side | undefined {
  if (receivedIndex === UNPAIRED) return 'expected';
  return expectedIndex === UNPAIRED ? 'received' : undefined;
}

export function locationIn(parent: Branch, receivedIndex: number, expectedIndex: number): Location {
  const { receivedShape, expectedShape, comparer } = parent;
  const rules =
    receivedIndex === UNPAIRED
      ? comparer.rules.forPart(expectedShape, expectedIndex, receivedShape)
      : comparer.rules.forPart(receivedShape, receivedIndex, expectedShape);
  return {
    parent,
    receivedIndex,
    expectedIndex,
    received: receivedIndex === UNPAIRED ? undefined : receivedShape.part(receivedIndex),
    expected: expectedIndex === UNPAIRED ? undefined : expectedShape.part(expectedIndex),
    comparer: comparer.under(rules),
  };
}

export function rootLocation(comparer: Comparer, received: unknown, expected: unknown): Location {
  return {
    parent: undefined,
    receivedIndex: 0,
    expectedIndex: 0,
    received,
    expected,
    comparer,
  };
}

/** The one comparer of all a branch's items; nothing if a path names an index, so that they vary. */
export function itemComparer({
  comparer,
  receivedShape,
  expectedShape,
  isUnordered,
}: Branch): Comparer | undefined {
  const rules = comparer.rules.forItemsOf(receivedShape, expectedShape);
  return rules.namesIndexes && !isUnordered ? undefined : comparer.under(rules.forOther);
}
