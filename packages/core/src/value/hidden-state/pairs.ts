// Some of what an instance holds shows only beside the value that it is compared with.

import { allOwnKeys, createObject, getPrototypeOf, hasOwn } from '../../engine/intrinsics.ts';
import { isThrown, read } from '../../engine/read.ts';
import type { Accessor, Key, Shape } from '../shape.ts';
import { accessorAt, memberOf } from './accessors.ts';
import { cleanAnswer } from './clean-answer.ts';
import { PRIVATE_STATE, privateStateOf } from './mocks.ts';
import type { Prober } from './prober.ts';

type Pair = [received: Shape, expected: Shape];

/** Two instances' shapes, each with the answer of any accessor that the other shows. */
export function withSameAccessors(pair: Pair, prober: Prober): Pair {
  const [received, expected] = pair;
  if (received.unasked.length + expected.unasked.length > 0) return pair;
  const mocked = [...received.mocked, ...expected.mocked].map(({ field }) => field);
  const shapes = pair.map((shape) => withPrivateState(shape, mocked, prober)) as Pair;
  received.accessors.forEach((accessor, index) => {
    const { field } = accessor;
    const twin =
      received.accessors === expected.accessors
        ? expected.accessors[index]
        : expected.accessors.find((each) => each.field === field);
    if (twin === undefined || mocked.includes(field)) return;
    // One side may agree with its stand-in by chance, as when hidden state has its default value.
    const isShown = received.keys.includes(field) || expected.keys.includes(field);
    if (!isShown && !differByClass(pair, accessor, twin, prober)) return;
    [accessor, twin].forEach((each, side) => {
      const { keys, source } = shapes[side];
      if (keys.includes(field)) return;
      shapes[side] = shapes[side].copy();
      shapes[side].addField(field, cleanAnswer(prober.answerOf(each, source)));
    });
  });
  return shapes;
}

/** A shape with its private state in the place of the accessors that a mock stops on either side. */
function withPrivateState(shape: Shape, mocked: readonly Key[], { log }: Prober): Shape {
  if (mocked.length === 0) return shape;
  const { source, keys, fields } = shape;
  const stopped = shape.accessors.filter(({ field }) => mocked.includes(field));
  if (stopped.length === 0) return shape;
  const copy = shape.copy();
  copy.keys = keys.filter((key) => !mocked.includes(key));
  copy.fields = fields.filter((_, index) => !mocked.includes(keys[index]));
  const state = log.once(source, PRIVATE_STATE, () => privateStateOf(source, stopped));
  if (allOwnKeys(state).length > 0) copy.addField(PRIVATE_STATE, state);
  return copy;
}

/** Whether the same public fields get another answer from each side's class, which may close over state. */
function differByClass(
  [received, expected]: Pair,
  accessor: Accessor,
  twin: Accessor,
  prober: Prober,
): boolean {
  if (accessor.code === twin.code) return false;
  // Unlike classes may restate their fields in unlike ways, so only their constants count.
  const areConstants = [accessor, twin].every(
    (each) => each.isGetter && each.facts.ignoresReceiver,
  );
  if (received.lineage !== expected.lineage && !areConstants) return false;

  const answerOf = (each: Accessor, { source }: Shape): unknown => {
    // Such a function would not notice a stand-in, so it is asked only once.
    if (each.holder === source && each.facts.ignoresReceiver) return prober.answerOf(each, source);
    const properties = Object.getOwnPropertyDescriptors(expected.source);
    if (hasOwn(source, each.key))
      Reflect.set(properties, each.key, Object.getOwnPropertyDescriptor(source, each.key));
    return prober.answerOfStandIn(each, createObject(getPrototypeOf(source), properties));
  };
  const [a, b] = [answerOf(accessor, received), answerOf(twin, expected)];
  if (isThrown(a) || isThrown(b) || prober.agree(a, b)) return false;
  // An answer that changes by itself is not state.
  return prober.agree(a, answerOf(accessor, received));
}

/** Adds a property that a partial expectation names. Without a prober, a getter is left out. */
export function addRequestedField(shape: Shape, key: string | symbol, prober?: Prober): void {
  const { source } = shape;
  const isInheritedGetter = !hasOwn(source, key) && memberOf(source, key)?.get !== undefined;
  const getter = isInheritedGetter ? accessorAt(source, key) : undefined;
  if (getter === undefined) shape.addField(key, read(source, key));
  else if (prober) shape.addField(key, prober.answerOf(getter, source));
}
