import { min } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { holdsFloat32 } from '../value/shape.ts';
import type { Comparison } from './comparison.ts';
import { partnersByKey } from './fields.ts';

const LEVELS = 3;
const PARTS_EACH = 16;

/**
 * Whether two values surely differ, by their first few parts and without entering a Set or Map.
 *
 * In a graph whose links are Sets, trying a wrong partner in full would tour the whole graph
 * before it came to the field that tells the two nodes apart.
 */
export function differShallowly(
  comparer: Comparison,
  received: unknown,
  expected: unknown,
  float32: boolean = false,
  levels: number = LEVELS,
): boolean {
  const verdict = comparer.settle(received, expected, float32);
  if (verdict !== undefined || levels === 0) return verdict === false;
  const a = comparer.reader.shapeOf(received as object);
  const b = comparer.reader.shapeOf(expected as object);
  if (!comparer.sameHeads(a, b) || a.items.length !== b.items.length) return true;

  const elements = a.kind === 'list' ? min(a.items.length, PARTS_EACH) : 0;
  for (let index = 0; index < elements; index++) {
    if (differShallowly(comparer, a.part(index), b.part(index), holdsFloat32(a, b), levels - 1))
      return true;
  }
  return partnersByKey(a.keys.slice(0, PARTS_EACH), b.keys).some(
    (partner, index) =>
      partner !== UNPAIRED &&
      differShallowly(comparer, a.fields[index], b.fields[partner], false, levels - 1),
  );
}
