// Some of what an instance holds shows only beside the instance that it is compared with.

import { getPrototypeOf } from '../engine/intrinsics.ts';
import { Unreadable } from '../engine/read.ts';
import { MAX_ITERATED_ITEMS } from '../limits.ts';
import { ask } from './accessors.ts';
import { type Answers, ITEMS_PROBED } from './answers.ts';
import { publicCopy, refuse } from './public-copy.ts';
import type { Accessor, Shape } from './shape.ts';

type Pair = [received: Shape, expected: Shape];

/** Two instances' shapes, with the same accessors shown and the same caches filled. */
export function reconcile(received: Shape, expected: Shape, answers: Answers): Pair {
  const shapes: Pair = [withCachesOf(expected, received), withCachesOf(received, expected)];
  for (const accessor of received.accessors) {
    const { field } = accessor;
    const twin = expected.accessors.find((each) => each.field === field);
    if (twin === undefined) continue;
    // One side may agree with its public copy by chance, as when hidden state has its default value.
    const isShown = received.keys.includes(field) || expected.keys.includes(field);
    if (!isShown && !differByClass([received, expected], accessor, twin, answers)) continue;
    [accessor, twin].forEach((each, side) => {
      const { keys, source } = shapes[side];
      if (keys.includes(field)) return;
      const [answer] = answers.gather(source, () => [ask(each, source, MAX_ITERATED_ITEMS + 1)]);
      answers.addTo((shapes[side] = shapes[side].copy()), each, answer);
    });
  }
  return shapes;
}

/** A shape as it would be once its accessors had filled the caches that the other has filled. */
function withCachesOf(other: Shape, shape: Shape): Shape {
  if (shape.caches === undefined) return shape;
  const filled = shape.copy();
  for (const [key, value] of shape.caches) {
    if (!other.keys.includes(key) || other.caches?.has(key)) continue;
    if (!filled.keys.includes(key)) filled.addField(key, value);
    else filled.fields = filled.fields.with(filled.keys.indexOf(key), value);
  }
  return filled;
}

/** Whether the same public fields get another answer from each side's class, which may close over state. */
function differByClass(
  [received, expected]: Pair,
  accessor: Accessor,
  twin: Accessor,
  answers: Answers,
): boolean {
  if (accessor.code === twin.code) return false;
  // Unlike classes may restate their fields in unlike ways, so only their constants count.
  const areAlike = received.lineage === expected.lineage;
  if (!areAlike && !accessor.isGetter) return false;
  const answerOf = (each: Accessor, { source }: Shape): unknown => {
    const target = areAlike
      ? Object.setPrototypeOf(publicCopy(expected.source), getPrototypeOf(source))
      : new Proxy({}, { get: refuse });
    return ask(each, target, ITEMS_PROBED);
  };
  const [a, b, again] = answers.gather(expected.source, () => [
    answerOf(accessor, received),
    answerOf(twin, expected),
    answerOf(accessor, received),
  ]);
  if (a instanceof Unreadable || b instanceof Unreadable) return false;
  return !answers.agree(a, b) && answers.agree(a, again);
}
