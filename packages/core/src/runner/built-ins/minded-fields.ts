// Of two objects that the runner rejects, leaves out the fields that had no part in that.

import {
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  hasOwnEnumerable,
  sameValue,
} from '../../engine/intrinsics.ts';
import { isMatcher } from '../../value/matchers.ts';
import type { Key, Kind, Shape } from '../../value/shape.ts';

/** Whether the runner's matcher would pass two values. */
export type Accepts = (received: unknown, expected: unknown) => boolean;

type Shapes = [received: Shape, expected: Shape];

/** The runners compare these by their content, whatever properties were added to them. */
const CONTENT_ONLY: ReadonlySet<Kind> = new Set(['set', 'map', 'date']);

export function mindedFields(
  received: Shape,
  expected: Shape,
  accepts: Accepts,
  isSubset: boolean,
): Shapes {
  const ignored = ignoredKeys(received, expected, accepts, isSubset);
  const shapes: Shapes = [withoutFields(received, ignored), withoutFields(expected, ignored)];
  if (!isSubset) return shapes;
  // The class of a subset does not count. Under `partial`, a plain object fits any class.
  const lineage = expected.kind === 'object' ? 'Object' : received.lineage;
  if (expected.lineage !== lineage) shapes[1] = Object.assign(shapes[1].copy(), { lineage });
  return shapes;
}

function ignoredKeys(received: Shape, expected: Shape, accepts: Accepts, isSubset: boolean): Key[] {
  if (CONTENT_ONLY.has(expected.kind)) return [...received.keys, ...expected.keys];
  if (received.kind === 'error' && expected.kind === 'error') {
    const keys = new Set([...received.keys, ...expected.keys]);
    return [...keys].filter((key) => isIgnoredInError(received, expected, key, accepts));
  }
  return expected.keys.filter((key, index) => {
    if (typeof key === 'object') return false;
    // Its answer cannot be shown without running it.
    if (isSubset && hasInheritedGetter(received.source, key)) return !received.keys.includes(key);
    // A matcher may accept a missing key, and some versions pass over symbols.
    const field = expected.fields[index];
    const mayBeIgnored = typeof key === 'symbol' || (isMatcher(field) && !(key in received.source));
    return mayBeIgnored && accepts({}, { [key]: field });
  });
}

export function hasInheritedGetter(object: object, key: PropertyKey): boolean {
  if (hasOwn(object, key) || !(key in object)) return false;
  for (let layer = getPrototypeOf(object); layer !== null; layer = getPrototypeOf(layer)) {
    const property = getOwnPropertyDescriptor(layer, key);
    if (property) return !('value' in property);
  }
  return false;
}

/**
 * Each runner and version minds other fields of an error. So it is shown an error that differs from
 * the expected one in this field alone. That is tried with the class of either side, since a runner
 * that minds the class would reject one of them for any field.
 */
function isIgnoredInError(received: Shape, expected: Shape, key: Key, accepts: Accepts): boolean {
  if (typeof key === 'object') return false;
  const isOnBothSides = received.keys.includes(key) && expected.keys.includes(key);
  if (isOnBothSides && sameValue(fieldOf(received, key), fieldOf(expected, key))) return false;
  const isAcceptedAs = ({ source }: Shape): boolean => {
    const probe: object = Object.setPrototypeOf(new Error(), getPrototypeOf(source));
    for (const each of new Set([...expected.keys, key]))
      copyField(each === key ? received : expected, each, probe);
    return accepts(probe, expected.source);
  };
  // The name is where a report shows the class, so only the received class will do for it.
  return isAcceptedAs(received) || (key !== 'name' && isAcceptedAs(expected));
}

function copyField(from: Shape, key: Key, to: object): void {
  if (typeof key === 'object' || !from.keys.includes(key)) return;
  const enumerable = hasOwnEnumerable(from.source, key);
  defineProperty(to, key, { value: fieldOf(from, key), enumerable });
}

function fieldOf({ keys, fields }: Shape, key: Key): unknown {
  return fields[keys.indexOf(key)];
}

function withoutFields(shape: Shape, ignored: readonly Key[]): Shape {
  if (!ignored.some((key) => shape.keys.includes(key))) return shape;
  const kept = shape.copy();
  kept.keys = shape.keys.filter((key) => !ignored.includes(key));
  kept.fields = shape.fields.filter((_, index) => !ignored.includes(shape.keys[index]));
  return kept;
}
