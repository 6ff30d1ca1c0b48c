// Lists the differences of a tree one by one, as a report counts and names them.

import { floor } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { diffAt } from './build.ts';
import { numbersAt, type Place } from './leaf-numbers.ts';
import { branchAt, type Location, locationIn } from './location.ts';
import { type Difference, differs, NO_COUNTS, type NumbersNode, nodeAt, nodesOf } from './tree.ts';

/** One difference: where it is, and the node that holds it. */
export interface Mismatch extends Place {
  readonly node: Difference;
  /** Which of the node's numbers or items it is. */
  readonly offset: number;
}

/** Exactly as many as `differenceCount` says, in the order of the tree. */
export function* mismatchesIn(root: Difference, shapes: DisplayReader): Generator<Mismatch> {
  for (const node of nodesOf(root, differs)) yield* ownMismatches(node, shapes);
}

/** The first few of any differences. */
export function firstOf(mismatches: Iterable<Mismatch>, most: number): Mismatch[] {
  const first: Mismatch[] = [];
  for (const mismatch of mismatches) if (first.push(mismatch) >= most) break;
  return first;
}

/** The differences of a node itself, without those of its children. */
export function* ownMismatches(node: Difference, shapes: DisplayReader): Generator<Mismatch> {
  if (node.kind === 'numbers') {
    for (let offset = -1; (offset = node.isOff.indexOf(1, offset + 1)) >= 0; )
      yield { node, offset, location: locationOfNumber(node, offset, shapes) };
  } else if (node.kind === 'only') {
    for (let offset = 0; offset < node.length; offset++)
      yield { node, offset, location: itemLocation(node, offset) };
  } else if (node.kind === 'changed' && node.counts.numbersOff > 0) {
    for (const [offset, { numeral, isOff }] of numbersAt(node, false).entries())
      if (isOff) yield { node, offset, location: node, numeral };
  } else if (isOneDifference(node)) {
    yield { node, offset: 0, location: node };
  }
}

function isOneDifference(node: Difference): boolean {
  if (node.kind === 'branch') return !node.sameTypeAndValue;
  return node.kind === 'moved' ? node.side === 'received' : node.counts.others > 0;
}

/** The location `offset` items after another. */
export function itemLocation(first: Location, offset: number): Location {
  const after = (index: number): number => (index === UNPAIRED ? index : index + offset);
  return locationIn(first.parent!, after(first.receivedIndex), after(first.expectedIndex));
}

/** The node of one item of a run of numbers. If it matches, the node takes in the matches after it. */
export function itemNode(run: NumbersNode, item: number, shapes: DisplayReader): Difference {
  const { isOff, rows, length } = run;
  const width = rows?.columns.length ?? 1;
  const location = itemLocation(run, item);
  const nextOff = isOff.indexOf(1, item * width);
  const matches = (nextOff < 0 ? length : floor(nextOff / width)) - item;
  return matches > 0
    ? nodeAt('same', location, { counts: NO_COUNTS, length: matches })
    : diffAt(location, { lists: 'by position', opensMatches: false, shapes });
}

export function locationOfNumber(
  node: NumbersNode,
  offset: number,
  shapes: DisplayReader | undefined,
): Location {
  const { rows } = node;
  const location = itemLocation(node, rows ? floor(offset / rows.columns.length) : offset);
  if (rows === undefined) return location;
  const row = branchAt(shapes, location)!;
  const index = rows.columns[offset % rows.columns.length];
  const key = row.receivedShape.keys[index];
  return locationIn(row, index, key === undefined ? index : row.expectedShape.keys.indexOf(key));
}
