// A getter may fill a cache, and an iterator may empty a list. Comparing must leave no such trace.

import { INFINITY, isObject, NativeMap } from '../engine/intrinsics.ts';
import { isUnreadable } from '../engine/read.ts';
import { type Checkpoint, checkpointOf } from './checkpoint.ts';
import { classOfValue } from './class-info.ts';
import { NONE } from './shape.ts';

const MOST_OBJECTS = 100;
const DEEPEST = 4;
const MOST_LINKS_FOLLOWED = 100;
/** A larger collection may be an owner's, which is reached again from each of its members. */
const MOST_ITEMS_FAR_OFF = 1000;

export interface Guard<Result> {
  /** Whether two runs of the work came to the same. */
  same(first: Result, second: Result): boolean;
  /** Whether to watch only the object and the small collections in its fields, which is far cheaper. */
  readonly isLight?: boolean;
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
  const before = guard.isLight ? checkpointsOfFields(object) : checkpointsAround(object);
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

function checkpointsAround(root: object): Checkpoint[] {
  const checkpoints: Checkpoint[] = [];
  const depths = new NativeMap([[root, 0]]);
  for (const [object, depth] of depths) {
    const checkpoint = checkpointOf(object, depth <= 1 ? INFINITY : MOST_ITEMS_FAR_OFF);
    if (checkpoint === undefined) continue;
    checkpoints.push(checkpoint);
    if (depth === DEEPEST) continue;
    for (const link of checkpoint.links.slice(0, MOST_LINKS_FOLLOWED)) {
      if (isObject(link) && depths.size < MOST_OBJECTS && !depths.has(link))
        depths.set(link, depth + 1);
    }
  }
  return checkpoints;
}

function checkpointsOfFields(root: object): Checkpoint[] {
  const own = checkpointOf(root, INFINITY);
  const collections = (own?.links ?? NONE)
    .slice(0, MOST_LINKS_FOLLOWED)
    .filter(
      (link): link is object =>
        isObject(link) && !isUnreadable(link) && classOfValue(link).builtIn !== 'Object',
    );
  return [own, ...collections.map((link) => checkpointOf(link, MOST_ITEMS_FAR_OFF))].filter(
    (each) => each !== undefined,
  );
}
