import { pointAtCaller } from '../engine/host.ts';
import type { EditorValues } from './editor-values.ts';

/**
 * A failure whose stack starts at the caller of `entry`. It keeps both values for editors, while
 * `showDiff` stops Vitest and Mocha from printing a second diff of them.
 */
export function assertionError(message: string, values: EditorValues, entry: unknown): Error {
  const error = new Error(message);
  for (const [key, value] of Object.entries({
    name: 'AssertionError',
    showDiff: false,
    ...values,
  })) {
    Object.defineProperty(error, key, { value, writable: true, configurable: true });
  }
  return pointAtCaller(error, entry);
}
