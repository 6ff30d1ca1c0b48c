// How one side is read may depend on what it is held against.

import { isArray } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import type { Answers } from '../value/answers.ts';
import { withoutSharedVariables } from '../value/closures.ts';
import { withValue } from '../value/make-shape.ts';
import { isInstance } from '../value/plain.ts';
import { hasPlainMark } from '../value/readers/index.ts';
import { reconcile } from '../value/reconcile.ts';
import { type Key, Shape } from '../value/shape.ts';
import type { Comparison } from './comparison.ts';
import { besideMatrix } from './tensors.ts';

type Pair = [received: Shape, expected: Shape];

/** Two shapes as they are to be compared with each other. */
export function counterparts(
  { rules, reader }: Comparison,
  received: Shape,
  expected: Shape,
): Pair {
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
  const shapes = reconcile(
    besideMatrix(expected, received),
    besideMatrix(received, expected),
    reader.answers,
  );
  if (rules.partial) shapes[0] = withRequestedFields(...shapes, reader.answers);
  const hasExactFields = received.exactKeys.length + expected.exactKeys.length > 0;
  return hasExactFields && rules.tolerant ? withExactFields(shapes) : shapes;
}

/** Where two names or codes differ, each becomes an atom, which no tolerance reaches. */
function withExactFields(shapes: Pair): Pair {
  const fieldOf = ({ keys, fields }: Shape, key: Key): unknown => fields[keys.indexOf(key)];
  const differing = new Set(
    [...shapes[0].exactKeys, ...shapes[1].exactKeys].filter((key) => {
      const [a, b] = shapes.map((shape) => fieldOf(shape, key));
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
function withRequestedFields(received: Shape, expected: Shape, answers: Answers): Shape {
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
  const keys = expected.keys.filter(
    (key): key is string | symbol =>
      typeof key !== 'object' && key in source && !widened.keys.includes(key),
  );
  if (keys.length === 0) return widened;
  const values = answers.gather(source, () => keys.map((key) => read(source, key)));
  keys.forEach((key, index) => widened.addField(key, values[index]));
  return widened;
}

function asPlainObject({ name, source, keys, fields }: Shape): Shape {
  return Object.assign(new Shape('object', name, source), { lineage: 'Object', keys, fields });
}
