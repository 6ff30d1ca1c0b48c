// An editor makes its own diff of two values, and knows nothing of tolerances. So it is given copies
// in which all that was allowed to differ is the same: the part that was received stands on both sides.

import { holdsTexts, type Location, loneSide } from '../diff/location.ts';
import { itemLocation, itemNode } from '../diff/mismatches.ts';
import { diffTexts } from '../diff/text/text-diff.ts';
import { type BranchNode, type Difference, differs } from '../diff/tree.ts';
import { isArray } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isPlainArray, isPlainObject } from '../value/plain.ts';
import type { Key, Shape, Side } from '../value/shape.ts';

/** Copying recurses, and so does the measuring of a value. Few people would read a deeper one. */
export const DEEPEST = 200;

/** A part of a copy, with the shape and the index that give its key. */
interface Part {
  readonly value: unknown;
  readonly holder: Shape;
  readonly index: number;
}

/** One side of a tree as a value. Plain data stays plain data, and anything else becomes a shape. */
export function withOnlyDifferences(root: Difference, side: Side, shapes: DisplayReader): unknown {
  const copies = new Map<BranchNode | undefined, object>();

  function valueOf(node: Difference): unknown {
    if (node.kind === 'repeat') return copies.get(node.first) ?? node[side];
    if (node.kind === 'same') return copies.get(node.first) ?? node.received;
    if (node.kind === 'moved' || !differs(node)) return node.received;
    if (node.kind === 'branch' && node.depth < DEEPEST) return copyOf(node);
    return side === 'expected' && holdsTexts(node) ? withOnlyChanges(node) : node[side];
  }

  function copyOf(branch: BranchNode): unknown {
    const { pairing, children, sameTypeAndValue } = branch;
    if (pairing?.kind === 'wrapper' && pairing.side !== side)
      return valueOf(children.find((child) => !loneSide(child))!);
    const isAlike = pairing ? pairing.kind === 'sample' : sameTypeAndValue;
    const copy = emptyLike(isAlike ? branch.receivedShape : branch[`${side}Shape`]);
    // It is noted before it is filled, since a part may lead back to it.
    copies.set(branch, copy);
    return fill(copy, children.flatMap(partsOf));
  }

  function partsOf(node: Difference): Part[] {
    if (node.kind === 'numbers') {
      const items: Difference[] = [];
      for (let at = 0; at < node.length; at += lengthOf(items.at(-1)!))
        items.push(itemNode(node, at, shapes));
      return items.flatMap(partsOf);
    }
    const from = node.kind === 'same' ? 'received' : side;
    const [holder, first] = [node.parent![`${from}Shape`], node[`${from}Index`]];
    if (first === UNPAIRED || (node.kind === 'moved' && node.side !== side)) return [];
    return Array.from({ length: lengthOf(node) }, (_, offset) => ({
      value: lengthOf(node) === 1 ? valueOf(node) : itemLocation(node, offset)[from],
      holder,
      index: first + offset,
    }));
  }

  return valueOf(root);
}

function lengthOf(node: Difference): number {
  return 'length' in node ? node.length : 1;
}

function emptyLike(shape: Shape): object {
  const { kind, source, keys } = shape;
  if (kind === 'list' && isPlainArray(source)) return [];
  if (kind === 'object' && isPlainObject(source) && keys.every((key) => typeof key !== 'object'))
    return {};
  const copy = shape.copy();
  // A shape is read as itself, so it can stand for an object that we could not construct. Its items
  // come from both sides, and may not fit a typed array.
  return Object.assign(copy, { source: copy, storage: undefined });
}

function fill(copy: object, parts: readonly Part[]): object {
  const isItem = ({ holder, index }: Part): boolean => index < holder.items.length;
  const [items, fields] = [parts.filter(isItem), parts.filter((part) => !isItem(part))];
  const keyOf = ({ holder, index }: Part): Key => holder.keys[index - holder.items.length];
  const valuesOf = (some: readonly Part[]): unknown[] => some.map(({ value }) => value);
  if (!isArray(copy) && !isPlainObject(copy)) {
    return Object.assign(copy, {
      items: valuesOf(items),
      itemKeys: items.map(({ holder, index }) => holder.itemKeys[index]),
      keys: fields.map(keyOf),
      fields: valuesOf(fields),
    });
  }
  for (const field of fields) {
    const key = keyOf(field);
    // Assigning would not make a key of `__proto__`.
    const property = { value: field.value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(copy, typeof key === 'object' ? key.call : key, property);
  }
  return Object.assign(copy, valuesOf(items));
}

/** The expected text, spelled as the received one wherever the rules let them differ. */
function withOnlyChanges({
  received,
  expected,
  comparer,
}: Location & Record<Side, string>): string {
  const { rules } = comparer;
  if (!rules.fold && !rules.numbersInText) return expected;
  const diff = diffTexts({ received, expected }, rules);
  if (!diff.isLenient) return expected;
  let [text, from] = ['', 0];
  for (const change of diff.changes) {
    text += received.slice(from, change.received[0]) + expected.slice(...change.expected);
    from = change.received[1];
  }
  return text + received.slice(from);
}
