// Adds to a shape, as fields, what its class exposes of private fields and internal slots.

import { getPrototypeOf, isObject, NativeMap } from '../../engine/intrinsics.ts';
import { isThrown, isUnreadable, read } from '../../engine/read.ts';
import { isPlainObject, ownKeys } from '../plain.ts';
import { type Accessor, type KeyFilter, NONE, type Shape } from '../shape.ts';
import { readsOnlyPrimitives } from './accessors.ts';
import type { AnswerLog } from './answer-log.ts';
import { askObject, showFormerFields } from './as-given.ts';
import { ask } from './ask.ts';
import { cleanAnswer } from './clean-answer.ts';
import { NEEDS_MOCK, type Prober } from './prober.ts';

type Answer = readonly [accessor: Accessor, answer: unknown];

/** A chain of new instances that is this long is taken to have no end. */
const ENDLESS_AFTER = 1000;

/** Notes a class's accessors on a shape that has only its public fields. None of them runs. */
export function addAccessors(
  shape: Shape,
  accessors: readonly Accessor[],
  log: AnswerLog,
  isSkipped?: KeyFilter,
): void {
  if (accessors.length === 0) return;
  showFormerFields(shape, log);
  shape.accessors = accessors;
  shape.unasked = accessors.filter(
    (accessor) =>
      !shape.keys.includes(accessor.field) &&
      !isSkipped?.(accessor.field) &&
      !readsOnlyPrimitives(accessor, shape.source),
  );
}

/** The shape with a field for each of its unasked accessors that exposes hidden state. */
export function withHiddenState(shape: Shape, prober: Prober, isSkipped?: KeyFilter): Shape {
  if (shape.unasked.length === 0) return shape;
  const exposed: Answer[] = [];
  const complete = shape.copy();
  complete.unasked = NONE;
  for (const accessor of shape.unasked) {
    const found = prober.exposedBy(accessor, shape.source);
    if (found === NEEDS_MOCK) complete.mocked = [...complete.mocked, accessor];
    else if (found) exposed.push([accessor, found.value]);
  }
  showFormerFields(complete, prober.log);
  for (const [{ field }, answer] of worthShowing(complete, exposed, prober, isSkipped))
    complete.addField(field, cleanAnswer(answer));
  return complete;
}

/** Leaves out the answers that would only add noise, unless the instance has nothing else to show. */
function worthShowing(
  shape: Shape,
  exposed: Answer[],
  prober: Prober,
  isSkipped: KeyFilter | undefined,
): Answer[] {
  const usable = exposed.filter(
    ([accessor, answer]) =>
      // Some classes have a `valueOf` only to forbid `<` and `+`.
      !(accessor.key === 'valueOf' && isThrown(answer)) &&
      !isEndless(accessor, shape.source, answer, prober),
  );
  const showsNothingElse = usable.length === 0 && shape.kind === 'object' && shape.size === 0;
  if (showsNothingElse) return exposed;

  /** Whether an answer is just some of the fields and getters, under their own names. */
  const listsFields = (answer: unknown): boolean => {
    if (!isObject(answer) || isUnreadable(answer) || !isPlainObject(answer)) return false;
    const known = new NativeMap(shape.keys.map((key, index) => [key, shape.fields[index]]));
    for (const [{ field }, value] of usable) known.set(field, value);
    return ownKeys(answer).every(
      (key) =>
        isSkipped?.(key) || (known.has(key) && prober.agree(known.get(key), read(answer, key))),
    );
  };
  return usable.filter(([{ key }, answer]) => key !== 'toJSON' || !listsFields(answer));
}

/** Whether a getter, like `negated`, makes a new instance of its class each time, for ever. */
function isEndless(accessor: Accessor, source: object, answer: unknown, prober: Prober): boolean {
  const isAlike = (value: unknown): value is object =>
    isObject(value) && !isUnreadable(value) && getPrototypeOf(value) === getPrototypeOf(source);
  if (!accessor.isGetter || accessor.facts.returnsStoredValue || !isAlike(answer)) return false;
  const { log } = prober;
  // The verdict on a chain holds for each of its links, which need not follow it again.
  const known = log.recall(accessor, isEndless) ?? log.recall(source, accessor);
  if (known !== undefined) return known as boolean;

  const chain = new Set([source]);
  let current: unknown = answer;
  while (isAlike(current) && !chain.has(current) && chain.size < ENDLESS_AFTER) {
    chain.add(current);
    current = askObject(accessor, current, log);
  }
  // A long chain that the user built gives the same link when it is asked again.
  const makesNewLinks =
    chain.size === ENDLESS_AFTER && ask(accessor, [...chain].at(-1)!) !== current;
  if (makesNewLinks) return log.once(accessor, isEndless, () => true);
  for (const link of chain) log.once(link, accessor, () => false);
  return false;
}
