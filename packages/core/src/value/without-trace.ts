// A getter may fill a cache, and an iterator may empty a list. Comparing must leave no such trace.

import { INFINITY, isObject, NativeMap } from '../engine/intrinsics.ts';
import { type Checkpoint, checkpointOf } from './checkpoint.ts';

const MOST_OBJECTS = 100;
const DEEPEST = 4;
const MOST_LINKS_FOLLOWED = 100;
/** A larger collection, further off than a field, is likely an owner's, and reached from each member. */
const MOST_ITEMS_FAR_OFF = 1000;

export interface Guard<Result> {
  /** Whether two runs of the work came to the same. */
  same(first: Result, second: Result): boolean;
  /** How many links from the object a change is looked for. */
  readonly deepest?: number | undefined;
  onWrite?(): void;
}

/**
 * Does some work on an object, and undoes what that changed in it and in the objects nearest to it.
 * If the work then comes to something else, private state has changed along with the public, and to
 * undo only half would break the object. Those changes stay.
 */
export function withoutTrace<Result>(
  object: object,
  work: () => Result,
  guard: Guard<Result>,
): Result {
  const before = checkpointsAround(object, guard.deepest ?? DEEPEST);
  const result = work();
  const changed = before.filter((checkpoint) => !checkpoint.isIntact());
  if (changed.length === 0) return result;

  guard.onWrite?.();
  const after = changed.flatMap((checkpoint) => checkpointOf(checkpoint.object, INFINITY) ?? []);
  for (const checkpoint of changed) checkpoint.restore();
  for (const checkpoint of guard.same(result, work()) ? before : after) {
    if (!checkpoint.isIntact()) checkpoint.restore();
  }
  return result;
}

function checkpointsAround(root: object, deepest: number): Checkpoint[] {
  const checkpoints: Checkpoint[] = [];
  const depths = new NativeMap([[root, 0]]);
  for (const [object, depth] of depths) {
    const checkpoint = checkpointOf(object, depth <= 1 ? INFINITY : MOST_ITEMS_FAR_OFF);
    if (checkpoint === undefined) continue;
    checkpoints.push(checkpoint);
    if (depth === deepest) continue;
    for (const link of checkpoint.links.slice(0, MOST_LINKS_FOLLOWED)) {
      if (isObject(link) && depths.size < MOST_OBJECTS && !depths.has(link))
        depths.set(link, depth + 1);
    }
  }
  return checkpoints;
}
