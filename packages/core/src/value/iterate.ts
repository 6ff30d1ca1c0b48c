import { ITERATOR } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { LimitError, MAX_ITERATED_ITEMS } from '../limits.ts';
import { grouped } from '../text/words.ts';

const ASYNC_ITERATOR = Symbol.asyncIterator;

/** Whether reading its content would use it up: an iterator, a generator or a stream. */
export function isOneShot(source: object): boolean {
  if (!(ITERATOR in source)) return ASYNC_ITERATOR in source;
  try {
    const start = read(source, ITERATOR) as () => unknown;
    // Asking for an iterator consumes nothing. A reusable collection makes a new one each time.
    return start.call(source) === start.call(source);
  } catch {
    return false;
  }
}

export function drain(iterator: Iterator<unknown>, owner: string): unknown[] {
  const items: unknown[] = [];
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    if (items.push(step.value) > MAX_ITERATED_ITEMS) {
      throw new LimitError(
        `An iterator is limited to ${grouped(MAX_ITERATED_ITEMS)} items, but that of ${owner} has more`,
      );
    }
  }
  return items;
}
