import { ITERATOR, sameValue, tagOf } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { LimitError, MAX_ITERATED_ITEMS } from '../limits.ts';
import { grouped } from '../text/words.ts';
import { withoutTrace } from './without-trace.ts';

const ASYNC_ITERATOR = Symbol.asyncIterator;

/** Whether reading its content would use it up: an iterator, a generator or a stream. */
export function isOneShot(source: object, isQuiet: boolean): boolean {
  if (!(ITERATOR in source)) return ASYNC_ITERATOR in source;
  try {
    const start = read(source, ITERATOR) as () => unknown;
    if (tagOf(start) === 'GeneratorFunction') return false;
    // Asking for an iterator consumes nothing. A reusable collection makes a new one each time.
    return withoutTrace(source, () => start.call(source) === start.call(source), {
      same: sameValue,
      isLight: isQuiet,
    });
  } catch {
    return false;
  }
}

/** The first items of an iterator. */
export function take(iterator: Iterator<unknown>, most: number): unknown[] {
  const items: unknown[] = [];
  while (items.length < most) {
    const step = iterator.next();
    if (step.done) break;
    items.push(step.value);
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
  const items = take(iterator, MAX_ITERATED_ITEMS + 1);
  if (items.length > MAX_ITERATED_ITEMS) throw tooManyItems(owner);
  return items;
}
