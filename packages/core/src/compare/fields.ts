import { isArray, NativeMap } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { isIndex } from '../value/plain.ts';
import type { Key, Shape, Side } from '../value/shape.ts';
import type { Rules } from './rules.ts';

/** For each received key, the index of the same key among the expected ones. */
export function partnersByKey(
  received: readonly unknown[],
  expected: readonly unknown[],
): number[] {
  let indexes: Map<unknown, number> | undefined;
  return received.map((key, index) => {
    if (index < expected.length && expected[index] === key) return index;
    indexes ??= new NativeMap(expected.map((each, at) => [each, at]));
    return indexes.get(key) ?? UNPAIRED;
  });
}

/** Whether a field may be on one side only. */
export function isExcused(rules: Rules, side: Side, shape: Shape, key: Key): boolean {
  if (rules.forField(shape, key).isIgnored) return true;
  if (shape.kind === 'function') return false;
  if (!rules.settings.strict && shape.field(key) === undefined) return true;
  if (rules.partial && side === 'received') {
    // A huge sparse array has its elements as fields.
    return !(typeof key === 'string' && isArray(shape.source) && isIndex(key));
  }
  // Where classes are ignored, so are the methods that come with them, if there are fields to go by.
  return (
    rules.ignoresTypes &&
    typeof key === 'object' &&
    shape.keys.some((each) => typeof each !== 'object')
  );
}
