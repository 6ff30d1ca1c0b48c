// How one side is read may depend on what it is held against.

import { isArray } from '../engine/intrinsics.ts';
import { withoutSharedVariables } from '../value/closures.ts';
import { addRequestedField, withSameAccessors } from '../value/hidden-state/pairs.ts';
import { withValue } from '../value/make-shape.ts';
import { isInstance } from '../value/plain.ts';
import { hasPlainMark } from '../value/readers/index.ts';
import { Shape } from '../value/shape.ts';
import { withExcusedFields } from './excused-fields.ts';
import type { Comparison } from './comparison.ts';
import { besideMatrix } from './tensors.ts';
import { negatedShape } from './variants/negation.ts';

type Pair = [received: Shape, expected: Shape];

/** Two shapes as they are to be compared with each other. */
export function counterparts(comparer: Comparison, received: Shape, expected: Shape): Pair {
  const pair = besideEachOther(comparer, received, expected);
  return comparer.rules.isNegated ? [pair[0], negatedShape(comparer.rules, pair[1])] : pair;
}

function besideEachOther(comparer: Comparison, received: Shape, expected: Shape): Pair {
  const { rules, reader } = comparer;
  if (received.kind === 'function') {
    return [withoutSharedVariables(received, expected), withoutSharedVariables(expected, received)];
  }
  const builtIn = rules.runner?.builtIn;
  if (builtIn) [received, expected] = builtIn.mindedFields(received, expected);
  if (rules.ignoresTypes && (received.kind === 'complex') !== (expected.kind === 'complex')) {
    const pair: Pair = [asComplex(received), asComplex(expected)];
    const namesComponent = ['re', 'im'].some((key) => rules.forKey(key).paths?.matched.length);
    if (pair[0].kind === pair[1].kind && !namesComponent) return pair;
    if (expected.kind === 'object') return [asComponents(received), expected];
    if (received.kind === 'object') return [received, asComponents(expected)];
  }
  const pair: Pair = [besideMatrix(expected, received), besideMatrix(received, expected)];
  const shapes = withExcusedFields(comparer, withSameAccessors(pair, reader.prober));
  if (rules.partial) shapes[0] = withRequestedFields(...shapes, comparer);
  const hasExactFields = received.exactKeys.length + expected.exactKeys.length > 0;
  return hasExactFields && rules.tolerant ? withExactFields(shapes) : shapes;
}

/** Where two names or codes differ, each becomes an atom, which no tolerance reaches. */
function withExactFields(shapes: Pair): Pair {
  const differing = new Set(
    [...shapes[0].exactKeys, ...shapes[1].exactKeys].filter((key) => {
      const [a, b] = shapes.map((shape) => shape.field(key));
      return (
        a !== b && [a, b].every((each) => typeof each === 'string' || typeof each === 'number')
      );
    }),
  );
  if (differing.size === 0) return shapes;
  return shapes.map((shape) => {
    const exact = shape.copy();
    exact.fields = shape.fields.map((field, index) =>
      differing.has(shape.keys[index]) ? withValue('atom', '', Object(field), field) : field,
    );
    return exact;
  }) as Pair;
}

/** `{ re, im }` as one number. */
function asComplex(shape: Shape): Shape {
  const { kind, name, source, keys, fields } = shape;
  const parts = ['re', 'im'].map((key) => fields[keys.indexOf(key)]);
  const isComplex =
    kind === 'object' && keys.length === 2 && parts.every((part) => typeof part === 'number');
  return isComplex ? withValue('complex', name, source, parts) : shape;
}

function asComponents({ name, source, value, keys, fields }: Shape): Shape {
  const shape = new Shape('object', name, source);
  shape.keys = ['re', 'im', ...keys];
  shape.fields = [...(value as number[]), ...fields];
  return shape;
}

/** With `partial`, expected may name any property of an instance, and if it is plain, of any class. */
function withRequestedFields(
  received: Shape,
  expected: Shape,
  { rules, reader }: Comparison,
): Shape {
  const { kind, source } = received;
  if (kind === 'unreadable' || kind === 'function') return received;
  if (!isInstance(source) && !hasPlainMark(source)) return received;
  const acceptsAnyClass =
    expected.kind === 'object' &&
    expected.lineage === 'Object' &&
    !isArray(source) &&
    // An empty object would pass for any date or Map, which can only be a slip.
    (kind === 'object' || kind === 'error' || expected.keys.length > 0);
  if (!acceptsAnyClass && (kind !== expected.kind || !received.isContainer)) return received;

  const widened = acceptsAnyClass ? asPlainObject(received) : received.copy();
  if (received.unasked.length > 0) return widened;
  for (const key of expected.keys) {
    if (typeof key !== 'object' && key in source && !widened.keys.includes(key))
      addRequestedField(widened, key, rules.hiddenState ? reader.prober : undefined);
  }
  return widened;
}

function asPlainObject({ name, source, keys, fields, excusedKeys }: Shape): Shape {
  return Object.assign(new Shape('object', name, source), {
    lineage: 'Object',
    keys,
    fields,
    excusedKeys,
  });
}
