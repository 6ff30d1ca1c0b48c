import { isObject, min } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import type { Comparison } from './comparison.ts';
import { partnersByKey } from './fields.ts';

/** What tells two records apart, such as an id, is nearly always this near their top. */
const LEVELS = 3;
const PARTS_EACH = 16;

/**
 * Whether two values are certain to differ, by their first few parts and without entering a Set or Map.
 *
 * In a graph whose links are Sets, trying a wrong partner in full would tour the whole graph
 * before it came to the field that tells the two nodes apart.
 */
export function differShallowly(
  comparer: Comparison,
  received: unknown,
  expected: unknown,
): boolean {
  const verdict = comparer.compareShallow(received, expected);
  return verdict === undefined ? partsDiffer([comparer, received, expected], LEVELS) : !verdict;
}

type Pair = readonly [comparer: Comparison, received: unknown, expected: unknown];

function partsDiffer([comparer, received, expected]: Pair, levels: number): boolean {
  const { rules } = comparer;
  if (!isObject(received) || !isObject(expected) || rules.symmetries.length > 0) return false;
  const [a, b] = comparer.shapesOf(received, expected);
  if (!comparer.sameTypeAndValue(a, b)) return true;
  if (a.items.length !== b.items.length && !(a.kind === 'map' && rules.paths)) return true;

  // Parts that need opening wait, since a plain field beside them may settle it at once.
  const undecided: Pair[] = [];
  const differAtOnce = (i: number, j: number): boolean => {
    const pair: Pair = [comparer.under(rules.forPart(a, i, b)), a.part(i), b.part(j)];
    const verdict = pair[0].compareShallow(pair[1], pair[2]);
    if (verdict === undefined && levels > 1) undecided.push(pair);
    return verdict === false;
  };
  const isOrdered = a.kind === 'list' && !rules.isUnordered(a, b);
  const elements = isOrdered ? min(a.items.length, PARTS_EACH) : 0;
  for (let index = 0; index < elements; index++) {
    if (differAtOnce(index, index)) return true;
  }
  return (
    partnersByKey(a.keys.slice(0, PARTS_EACH), b.keys).some(
      (partner, index) =>
        partner !== UNPAIRED && differAtOnce(a.items.length + index, b.items.length + partner),
    ) || undecided.some((pair) => partsDiffer(pair, levels - 1))
  );
}
