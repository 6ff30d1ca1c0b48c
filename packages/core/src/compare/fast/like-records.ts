import { recordTest } from '../../engine/flat-records.ts';
import {
  getPrototypeOf,
  isArray,
  isObject,
  isPrimitive,
  ownValues,
  stringKeys,
} from '../../engine/intrinsics.ts';
import { isClaimed, planFor } from './class-plan.ts';
import type { Rules } from '../rules.ts';
import { areNear } from './scan.ts';

/** A shorter list is over before compiling would pay. */
const LONG = 1000;

/**
 * The first index, from `from`, that does not hold two matching records like those at `from`: of one
 * class, with the same keys, and only primitives under them. Like the quick check, it only confirms.
 */
export function skipLikeRecords(
  rules: Rules,
  received: readonly unknown[],
  expected: readonly unknown[],
  from: number,
): number {
  let index = from;
  if (received.length - from < LONG || rules.paths || rules.readers.length > 0) return index;
  const { absolute, relative } = rules.margin;
  const same = (a: unknown, b: unknown): boolean =>
    typeof a === 'number' ? areNear(a, b, absolute, relative) : a === b && isPrimitive(a);
  try {
    const first = received[from] as Record<string, unknown>;
    const prototype = getPrototypeOf(first);
    const keys = stringKeys(first);
    const plan = planFor(first, prototype);
    const isFlat = plan.kind === 'fields' && !isArray(first) && ownValues(first).every(isPrimitive);
    const matches = isFlat && plan.onlyRestates(first, first, keys, true) && recordTest(keys);
    if (!matches) return index;
    for (; index < received.length; index++) {
      const a = received[index];
      const b = expected[index];
      if (!isObject(a) || !isObject(b) || isArray(a) || isArray(b)) break;
      if (getPrototypeOf(a) !== prototype || getPrototypeOf(b) !== prototype) break;
      if (isClaimed(a, b, rules) || !matches(a, b, same)) break;
    }
  } catch {
    // Another key, or a getter or a proxy that threw: the other paths will come to it.
  }
  return index;
}
