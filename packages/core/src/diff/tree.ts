// The tree of differences. Its nodes are locations, in the order that a report shows them. All that a
// report says is read from it, so the parts of a report cannot disagree.

import type { Side } from '../value/shape.ts';
import type { Doubles } from './doubles.ts';
import type { Branch, Location } from './location.ts';

export type Difference =
  BranchNode | NumbersNode | SameNode | ChangedNode | OnlyNode | MovedNode | RepeatNode;

/** What a node and all below it hold. Two objects that are met again are counted once. */
export interface Counts {
  /** The numbers that were compared. It is all of them only in a tree that opens matches. */
  numbers: number;
  numbersOff: number;
  /** The differences that are not between two numbers. */
  others: number;
  /** The places whose differences are counted elsewhere, as where two objects are met again. */
  repeats: number;
}

interface Node extends Location {
  readonly counts: Readonly<Counts>;
}

/** Two containers. Their own types may differ too, which is one difference. */
export interface BranchNode extends Node, Branch {
  readonly kind: 'branch';
  readonly children: Difference[];
  readonly counts: Counts;
}

/**
 * `length` items of two lists, from this one on, that are doubles or short rows of them. Millions of
 * numbers stay one node, and `itemNode` makes the node of one item when it is needed.
 */
export interface NumbersNode extends Node {
  readonly kind: 'numbers';
  readonly parent: Branch;
  readonly length: number;
  /**
   * Where the items are rows: how many parts a row has, and which of them are listed here. Those are
   * its numbers. If other cells differ too, they are listed as zeros, and counted among `others`.
   */
  readonly rows: { readonly size: number; readonly columns: readonly number[] } | undefined;
  /** All the numbers of each side, row by row. */
  readonly receivedNumbers: Doubles;
  readonly expectedNumbers: Doubles;
  /** For each number, 1 if it is off. */
  readonly isOff: Uint8Array;
}

/** `length` parts that match, from this one on; or a part that one side is allowed to lack. */
export interface SameNode extends Node {
  readonly kind: 'same';
  readonly length: number;
  /** Where the same two objects were opened, if they were. */
  readonly first?: BranchNode | undefined;
}

/** Two values that differ as a whole. */
export interface ChangedNode extends Node {
  readonly kind: 'changed';
}

/** `length` parts, from this one on, that only one side has. */
export interface OnlyNode extends Node {
  readonly kind: 'only';
  readonly length: number;
}

/** An item that both lists have in different places. It has a node in each place, and counts once. */
export interface MovedNode extends Node {
  readonly kind: 'moved';
  readonly side: Side;
  /** In a tree that opens matches, the item itself, so that its numbers are counted. */
  readonly children: Difference[];
  readonly counts: Counts;
}

/** Two objects again, whose differences stand at `first`. */
export interface RepeatNode extends Node {
  readonly kind: 'repeat';
  readonly first: BranchNode;
}

export function newCounts(others: number = 0): Counts {
  return { numbers: 0, numbersOff: 0, others, repeats: 0 };
}

export const NO_COUNTS: Readonly<Counts> = newCounts();

export function differenceCount({ counts }: Difference): number {
  return counts.numbersOff + counts.others;
}

export function differs(node: Difference): boolean {
  return differenceCount(node) + node.counts.repeats > 0;
}

type NodeOf<Kind> = Extract<Difference, { kind: Kind }>;

/** Makes a node. The location is spelled out, because a spread with more keys is many times slower. */
export function nodeAt<Kind extends Difference['kind']>(
  kind: Kind,
  location: Location,
  rest: Omit<NodeOf<Kind>, 'kind' | keyof Location>,
): NodeOf<Kind> {
  const { parent, receivedIndex, expectedIndex, received, expected, comparer } = location;
  return {
    kind,
    parent,
    receivedIndex,
    expectedIndex,
    received,
    expected,
    comparer,
    ...rest,
  } as NodeOf<Kind>;
}

/**
 * A node and all below it, each before its children. It does not recurse, since values can be deep.
 *
 * @param enters Says whether to go below a node.
 * @param onLeave Is called for each node that was entered, after all that is below it.
 */
export function* nodesOf(
  root: Difference,
  enters: (node: BranchNode | MovedNode) => boolean = () => true,
  onLeave?: (node: BranchNode | MovedNode) => void,
): Generator<Difference> {
  const path: { node: BranchNode | MovedNode; next: number }[] = [];
  for (let node: Difference | undefined = root; node; ) {
    yield node;
    if ('children' in node && enters(node)) path.push({ node, next: 0 });
    node = undefined;
    while (node === undefined && path.length > 0) {
      const parent = path[path.length - 1];
      if (parent.next < parent.node.children.length) node = parent.node.children[parent.next++];
      else {
        path.pop();
        onLeave?.(parent.node);
      }
    }
  }
}

/** The smallest node that holds every difference. */
export function smallestDifferingNode(root: Difference): Difference {
  let node = root;
  while (node.kind === 'branch' && node.sameTypeAndValue) {
    const first = node.children.find(differs);
    if (first === undefined || first !== node.children.findLast(differs)) break;
    node = first;
  }
  return node;
}
