import { LimitError, MAX_ITERATED_ITEMS } from '../limits.ts';
import { grouped } from '../text/words.ts';

/** Says, given the items so far, whether to take another. */
export type WantsMore = (items: readonly unknown[]) => boolean;

/** The items of an iterator, up to one past the limit. It closes the iterator, which may hold a lock. */
export function take(iterator: Iterator<unknown>, wantsMore?: WantsMore): unknown[] {
  const items: unknown[] = [];
  try {
    while (items.length <= MAX_ITERATED_ITEMS) {
      if (wantsMore?.(items) === false) break;
      const step = iterator.next();
      if (step.done) break;
      items.push(step.value);
    }
  } finally {
    iterator.return?.();
  }
  return items;
}

export function tooManyItems(owner: string): LimitError {
  return new LimitError(
    `An iterator is limited to ${grouped(MAX_ITERATED_ITEMS)} items, but that of ${owner} has more`,
  );
}

/** All the items of an iterator. */
export function drain(iterator: Iterator<unknown>, owner: string): unknown[] {
  const items = take(iterator);
  if (items.length > MAX_ITERATED_ITEMS) throw tooManyItems(owner);
  return items;
}
