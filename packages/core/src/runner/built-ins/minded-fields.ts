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
  const without = (isIgnored: (key: Key) => boolean): Shapes => {
    const ignored = [...new Set([...received.keys, ...expected.keys])].filter(isIgnored);
    return [withoutFields(received, ignored), withoutFields(expected, ignored)];
  };
  if (CONTENT_ONLY.has(expected.kind)) return without(() => true);
  if (received.kind === 'error' && expected.kind === 'error')
    return without((key) => isIgnoredInError(received, expected, key, accepts));

  const ignored = expected.keys.filter((key, index) => {
    if (typeof key === 'object') return false;
    // Its answer cannot be shown without running it.
    if (isSubset && hasInheritedGetter(received.source, key)) return !received.keys.includes(key);
    // A matcher may accept a missing key, and some versions pass over symbols.
    const field = expected.fields[index];
    const mayBeIgnored = typeof key === 'symbol' || (isMatcher(field) && !(key in received.source));
    return mayBeIgnored && field !== undefined && accepts({}, { [key]: field });
  });
  const minded = withoutFields(expected, ignored);
  // A subset is its keys alone, whatever its class.
  const isOfAClass = isSubset && minded.kind === 'object' && minded.lineage !== 'Object';
  return [
    withoutFields(received, ignored),
    isOfAClass ? Object.assign(minded.copy(), { lineage: 'Object' }) : minded,
  ];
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
  const field = fieldOf(received, key);
  if (typeof key === 'object' || sameValue(field, fieldOf(expected, key))) return false;
  const isAcceptedAs = ({ source }: Shape): boolean => {
    const probe: object = Object.setPrototypeOf(new Error(), getPrototypeOf(source));
    const put = (name: PropertyKey, value: unknown, { source: model }: Shape): unknown =>
      defineProperty(probe, name, {
        value,
        configurable: true,
        enumerable: hasOwnEnumerable(model, name),
      });
    for (const each of expected.keys) {
      const isInherited =
        typeof each === 'object' || (each === 'name' && !hasOwn(expected.source, each));
      if (!isInherited) put(each, fieldOf(expected, each), expected);
    }
    if (key !== 'name' || hasOwn(received.source, key)) put(key, field, received);
    return accepts(probe, expected.source);
  };
  // The name is where a report shows the class, so it is tried with the received class.
  return isAcceptedAs(received) || (key !== 'name' && isAcceptedAs(expected));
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
