import { counterparts } from '../compare/counterparts.ts';
import { isObject } from '../engine/intrinsics.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import type { Branch, Location } from './location.ts';

/** Opens a location outside a tour; nothing unless it holds two containers whose parts decide. */
export function branchAt(shapes: DisplayReader, location: Location): Branch | undefined {
  const { parent, receivedIndex, expectedIndex, received, expected, comparer } = location;
  if (!isObject(received) || !isObject(expected)) return undefined;
  if (comparer.compareShallow(received, expected) !== undefined) return undefined;
  const [a, b] = counterparts(comparer, shapes.shapeOf(received), shapes.shapeOf(expected));
  if (a.kind !== b.kind || !a.isContainer || !b.isContainer) return undefined;
  return {
    parent,
    receivedIndex,
    expectedIndex,
    received,
    expected,
    comparer,
    receivedShape: a,
    expectedShape: b,
    sameTypeAndValue: comparer.sameTypeAndValue(a, b),
    isUnordered: comparer.rules.isUnordered(a, b),
    depth: parent ? parent.depth + 1 : 0,
  };
}
