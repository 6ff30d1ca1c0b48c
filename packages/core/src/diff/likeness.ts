import type { Comparer } from '../compare/comparer.ts';
import { partnersByKey } from '../compare/fields.ts';
import { isObject, max, min } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { commonEnds } from '../text/code-points.ts';

/** Likeness is asked about many pairs, so it goes by their first parts. */
const PARTS_SAMPLED = 32;
/** Being the same kind of thing is worth a little, and less than any part in common. */
const SAME_KIND = 0.001;

/** From 0 to 1, how likely it is that one value is the other after an edit. */
export function likeness(comparer: Comparer, received: unknown, expected: unknown): number {
  if (typeof received === 'string' && typeof expected === 'string') {
    const { start, end } = commonEnds(received, expected);
    return SAME_KIND + (start + end) / max(received.length, expected.length, 1);
  }
  if (!isObject(received) || !isObject(expected)) {
    return typeof received === typeof expected ? SAME_KIND : 0;
  }
  const [a, b] = comparer.shapesOf(received, expected);
  if (a.kind !== b.kind) return 0;

  const partsMatch = (i: number, j: number): boolean =>
    comparer.under(comparer.rules.forPart(a, i, b)).equal(a.part(i), b.part(j));
  let shared = 0;
  for (let index = 0; index < min(a.items.length, b.items.length, PARTS_SAMPLED); index++) {
    if (partsMatch(index, index)) shared++;
  }
  partnersByKey(a.keys.slice(0, PARTS_SAMPLED), b.keys).forEach((partner, index) => {
    if (partner !== UNPAIRED && partsMatch(a.items.length + index, b.items.length + partner))
      shared++;
  });
  return SAME_KIND + shared / min(max(a.size, b.size, 1), 2 * PARTS_SAMPLED);
}
