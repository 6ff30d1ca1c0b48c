// The general path: any two objects, through their shapes.

import { NativeSet } from '../engine/intrinsics.ts';
import { readItem } from '../engine/read.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import type { Key, KeyFilter, Shape } from '../value/shape.ts';
import type { Comparison } from './comparison.ts';
import { isExcused, partnersByKey } from './fields.ts';
import { LARGE } from './memo.ts';
import { skipMatchingItems } from './fast/scan.ts';
import { pairedRuns, type Runs } from './tensors.ts';
import { compareMaps, compareMembers } from './unordered.ts';
import { type Pending, type Steps, StepsFrame } from './walk.ts';

/** Gives the same two shapes with their hidden state. */
type Complete = () => [received: Shape, expected: Shape];

/**
 * Starts on the parts of two shapes that agree in type and value.
 *
 * @param complete For shapes that may hide state. It is called once all that is public has matched.
 */
export function openParts(
  comparer: Comparison,
  received: Shape,
  expected: Shape,
  complete?: Complete,
): Pending {
  if (complete === undefined && received.size + expected.size === 0) return true;
  const steps = complete
    ? comparePublicThenHidden(comparer, received, expected, complete)
    : compareParts(comparer, received, expected);
  const frame = new StepsFrame(comparer.memo, received.source, expected.source, steps);
  frame.progress = received.size;
  frame.isAssumed = received.size >= LARGE || received.kind === 'function';
  return frame;
}

function* comparePublicThenHidden(
  comparer: Comparison,
  received: Shape,
  expected: Shape,
  complete: Complete,
): Steps {
  // A field that one side lacks must wait if an accessor there may yet supply it.
  const isPublic = (key: Key): boolean =>
    [received, expected].every(
      ({ keys, source }) => keys.includes(key) || (typeof key !== 'object' && !(key in source)),
    );
  const publicKeys = new NativeSet([...received.keys, ...expected.keys].filter(isPublic));
  if (!(yield* compareParts(comparer, received, expected, (key) => publicKeys.has(key))))
    return false;
  const [a, b] = complete();
  return (
    comparer.sameTypeAndValue(a, b) &&
    (yield* compareFields(comparer, a, b, (key) => !publicKeys.has(key)))
  );
}

function* compareParts(
  comparer: Comparison,
  received: Shape,
  expected: Shape,
  isDue: KeyFilter = () => true,
): Steps {
  const { rules } = comparer;
  const isMap = received.kind === 'map';
  if (received.items.length !== expected.items.length && !(isMap && rules.paths)) return false;
  const hasFields = received.keys.length + expected.keys.length > 0;
  if (hasFields && !(yield* compareFields(comparer, received, expected, isDue))) return false;
  if (isMap) return yield* compareMaps(comparer, received, expected);
  if (received.items.length === 0) return true;
  const itemRules = rules.forItemsOf(received, expected);
  const runs = pairedRuns(rules, received, expected);
  if (runs) return yield* compareRuns(comparer.under(itemRules), ...runs);
  if (!rules.isUnordered(received, expected)) {
    return yield* compareLists(comparer.under(itemRules), received.items, expected.items);
  }
  return yield* compareMembers(comparer.under(itemRules.forOther), received, expected);
}

function* compareFields(
  comparer: Comparison,
  received: Shape,
  expected: Shape,
  isDue: KeyFilter,
): Steps {
  const { rules } = comparer;
  const partners = partnersByKey(received.keys, expected.keys);
  let paired = 0;
  for (let index = 0; index < partners.length; index++) {
    const key = received.keys[index];
    if (partners[index] !== UNPAIRED) paired++;
    if (!isDue(key)) continue;
    if (partners[index] === UNPAIRED) {
      if (!isExcused(rules, 'received', received, key)) return false;
    } else {
      const forField = comparer.under(rules.forField(received, key));
      if (!(yield forField.beginCompare(received.fields[index], expected.fields[partners[index]])))
        return false;
    }
  }
  return (
    paired === expected.keys.length ||
    expected.keys.every(
      (key) =>
        !isDue(key) || received.keys.includes(key) || isExcused(rules, 'expected', expected, key),
    )
  );
}

function* compareRuns(comparer: Comparison, a: Runs, b: Runs): Steps {
  for (let index = 0; index < a.length; index++) {
    const { length } = a[index];
    const matched = skipMatchingItems(comparer.rules, a[index], b[index], 0, length);
    if (matched < length && !(yield* compareLists(comparer, a[index], b[index]))) return false;
  }
  return true;
}

function* compareLists(comparer: Comparison, a: ArrayLike<unknown>, b: ArrayLike<unknown>): Steps {
  const { rules } = comparer;
  for (
    let index = 0;
    (index = skipMatchingItems(rules, a, b, index, a.length)) < a.length;
    index++
  ) {
    const forItem = comparer.under(rules.forIndex(index));
    if (!(yield forItem.beginCompare(readItem(a, index), readItem(b, index)))) return false;
  }
  return true;
}
