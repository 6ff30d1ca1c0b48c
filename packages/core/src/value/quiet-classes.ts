// Guarding an object against its own accessors is costly, and most classes never need it.

import type { Accessor } from './shape.ts';

/** After this many instances have shown no trace of being asked, a class is guarded less. */
const TRUSTED_AFTER = 8;

/** For each class's accessors: how many instances they have left alone, or -1 once they wrote. */
const quietCounts = new WeakMap<readonly Accessor[], number>();

/** Whether these accessors have been asked often, and never changed anything. */
export function areQuiet(accessors: readonly Accessor[]): boolean {
  return (quietCounts.get(accessors) ?? 0) >= TRUSTED_AFTER;
}

export function noteWrites(accessors: readonly Accessor[], wrote: boolean): void {
  const count = quietCounts.get(accessors) ?? 0;
  quietCounts.set(accessors, wrote || count < 0 ? -1 : count + 1);
}
