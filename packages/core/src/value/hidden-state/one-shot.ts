import { ITERATOR } from '../../engine/intrinsics.ts';
import { functionName, isNative } from '../functions.ts';
import { memberOf } from './accessors.ts';
import { factsOf } from './source-facts.ts';

const ASYNC_ITERATOR = Symbol.asyncIterator;
/** The marks of an async iterator, a web stream and a Node stream. */
const STREAM_METHODS = ['next', 'getReader', 'pipe'];

/** Whether reading its content would use it up: an iterator, a generator or a stream. Nothing runs. */
export function isOneShot(source: object): boolean {
  if (!(ITERATOR in source))
    return ASYNC_ITERATOR in source && STREAM_METHODS.some((name) => name in source);
  const start = memberOf(source, ITERATOR)?.value;
  if (typeof start !== 'function') return false;
  // All native iterators inherit one method. A list with a `next` may have borrowed an array's `values`.
  if (isNative(start)) return 'next' in source && functionName(start) === '[Symbol.iterator]';
  // A collection makes a new iterator each time, as a generator does whatever it returns.
  const { returnsStoredValue, isGenerator } = factsOf(start);
  return returnsStoredValue && !isGenerator;
}
