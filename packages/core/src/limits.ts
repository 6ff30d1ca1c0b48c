import { grouped } from './text/words.ts';

const MAX_DEPTH = 100_000;
export const MAX_EDIT_LENGTH = 1_000_000;
export const MAX_ITERATED_ITEMS = 5_000_000;
export const MAX_PRINTED_LINES = 1_000_000;

/** An input is past one of the limits above. Users see a plain `RangeError`. */
export class LimitError extends RangeError {}

/** `depth` is the number of objects around the one being entered. */
export function checkDepth(depth: number): void {
  if (depth < MAX_DEPTH) return;
  throw new LimitError(
    `Nesting is limited to ${grouped(MAX_DEPTH)} levels, but a value goes deeper. ` +
      'A getter that makes new objects without end does that too.',
  );
}
