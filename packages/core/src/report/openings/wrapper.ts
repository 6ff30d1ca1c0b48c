// One value may be the other inside one more object or list, as `{ data: user }` is `user`. Setting
// the inner value beside the other marks the wrapper and the real changes, in place of every row.

import { likeness } from '../../diff/likeness.ts';
import { type Location, type Opening, SIDES } from '../../diff/location.ts';
import { isObject, max } from '../../engine/intrinsics.ts';
import type { DisplayReader } from '../../value/display-reader.ts';
import { isMatcher } from '../../value/matchers.ts';
import { Shape, type Side } from '../../value/shape.ts';

/** An envelope has a few fields beside its content. A larger container is a value in its own right. */
const MOST_PARTS = 8;
/** Less likeness than this is only being the same kind of thing. */
const SOME_LIKENESS = 0.01;

/** @param usual How the two values would be opened, if they are containers of one kind. */
export function openWrapper(
  location: Location,
  usual: Opening | undefined,
  shapes: DisplayReader,
): Opening | undefined {
  const { received, expected, comparer } = location;
  if ([received, expected].some((value) => value === null || value === undefined)) return undefined;
  if (isMatcher(expected) || (usual && haveLikeParts(location, usual))) return undefined;
  for (const side of SIDES) {
    const [outer, bare] = side === 'received' ? [received, expected] : [expected, received];
    const shape = isObject(outer) ? shapes.shapeOf(outer) : undefined;
    const isEnvelope = shape?.kind === 'object' || (shape?.kind === 'list' && !shape.tensor);
    if (!isEnvelope || shape.size > MOST_PARTS) continue;
    for (let index = 0; index < shape.size; index++) {
      // Any field may happen to equal a primitive, so that must be all that its wrapper holds.
      if (!isObject(bare) && shape.size > 1) break;
      const inner = { ...location, [side]: shape.part(index) };
      if (!isContent(inner, side, shape, shapes) || comparer.equal(received, expected)) continue;
      const alone = new Shape('list', '', shape);
      alone.items = [bare];
      const [receivedShape, expectedShape] = side === 'received' ? [shape, alone] : [alone, shape];
      const pairing = { kind: 'wrapper', side, index } as const;
      return {
        comparer,
        receivedShape,
        expectedShape,
        sameTypeAndValue: false,
        isUnordered: false,
        pairing,
      };
    }
  }
  return undefined;
}

/** Whether two containers are best compared as they are. */
function haveLikeParts({ comparer, received, expected }: Location, usual: Opening): boolean {
  const { receivedShape: a, expectedShape: b } = usual;
  if (a.kind !== 'list') return a.kind !== 'object' || sharedKeys(a, b) > 0.5;
  return (
    a.items.length === b.items.length || likeness(comparer, received, expected) > SOME_LIKENESS
  );
}

/** Whether a wrapper's part is the other value, perhaps after some changes. */
function isContent(inner: Location, side: Side, wrapper: Shape, shapes: DisplayReader): boolean {
  const { comparer, received, expected } = inner;
  if (!isObject(received) || !isObject(expected)) return comparer.equal(received, expected);
  if (isMatcher(expected) || inner[side] === wrapper.source) return false;
  const [a, b] = [shapes.shapeOf(received), shapes.shapeOf(expected)];
  // An empty container is like too many others.
  if (a.kind !== b.kind || (a.isContainer && (a.size === 0 || b.size === 0))) return false;
  if (a.kind === 'object' && sharedKeys(a, b) > 0.5) return true;
  const hasLikeItems = a.kind === 'list' && likeness(comparer, received, expected) > SOME_LIKENESS;
  const hasLikeLength = a.kind === 'list' && wrapper.kind !== 'list' && a.size === b.size;
  return hasLikeItems || hasLikeLength || comparer.equal(received, expected);
}

/** From 0 to 1, the share of the longer list of keys that the other has too. */
function sharedKeys({ keys: a }: Shape, { keys: b }: Shape): number {
  const [fewer, more] = a.length < b.length ? [a, new Set(b)] : [b, new Set(a)];
  return fewer.filter((key) => more.has(key)).length / max(more.size, 1);
}
