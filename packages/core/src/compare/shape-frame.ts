// The general path: any two objects, through their shapes.

import { readItem } from '../engine/read.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { holdsFloat32, type Shape } from '../value/shape.ts';
import type { Comparison } from './comparison.ts';
import { isExcused, partnersByKey } from './fields.ts';
import { skipMatching } from './scan.ts';
import { compareMaps, compareSets } from './unordered.ts';
import { Frame, type Pending, type Steps } from './walk.ts';

export class ShapeFrame extends Frame {
  private readonly steps: Steps;

  constructor(comparer: Comparison, received: Shape, expected: Shape) {
    super(comparer.memo, received.source, expected.source);
    this.steps = compareParts(comparer, received, expected);
    this.progress = received.size;
  }

  resume(answer: boolean): Pending {
    let step = this.steps.next(answer);
    while (!step.done && typeof step.value === 'boolean') step = this.steps.next(step.value);
    return step.value;
  }
}

function* compareParts(comparer: Comparison, received: Shape, expected: Shape): Steps {
  if (received.items.length !== expected.items.length) return false;
  if (!(yield* compareFields(comparer, received, expected))) return false;
  if (received.items.length === 0) return true;
  if (received.kind === 'set') return yield* compareSets(comparer, received, expected);
  if (received.kind === 'map') return yield* compareMaps(comparer, received, expected);
  return yield* compareLists(comparer.forItemsOf(received), received, expected);
}

function* compareFields(comparer: Comparison, received: Shape, expected: Shape): Steps {
  const { rules } = comparer;
  const partners = partnersByKey(received.keys, expected.keys);
  let paired = 0;
  for (let index = 0; index < partners.length; index++) {
    if (partners[index] === UNPAIRED) {
      if (!isExcused(rules, 'received', received, received.keys[index])) return false;
    } else {
      if (!(yield comparer.open(received.fields[index], expected.fields[partners[index]])))
        return false;
      paired++;
    }
  }
  return (
    paired === expected.keys.length ||
    expected.keys.every(
      (key) => received.keys.includes(key) || isExcused(rules, 'expected', expected, key),
    )
  );
}

function* compareLists(comparer: Comparison, received: Shape, expected: Shape): Steps {
  const float32 = holdsFloat32(received, expected);
  const [a, b] = [received.items, expected.items];
  for (
    let index = 0;
    (index = skipMatching(comparer.rules, a, b, index, a.length)) < a.length;
    index++
  ) {
    if (!(yield comparer.open(readItem(a, index), readItem(b, index), float32))) return false;
  }
  return true;
}
