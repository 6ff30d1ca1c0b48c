import { isMisuse } from './engine/misuse-mark.ts';
import { grouped } from './text/words.ts';

/** These limits are in the manual. Each keeps an assertion within 5 s and 2 GB. */
const MAX_DEPTH = 100_000;
export const MAX_EDIT_LENGTH = 1_000_000;
export const MAX_ITERATED_ITEMS = 5_000_000;
export const MAX_PRINTED_LINES = 1_000_000;

// These classes may make an error of the test's own realm, which does not inherit from them: see
// engine/realm.ts. So their `instanceof` goes by this table.
const classes = new WeakMap<object, unknown>();

/** An input is past one of the limits above. Users see a plain `RangeError`. */
export class LimitError extends RangeError {
  constructor(message: string) {
    super(message);
    classes.set(this, LimitError);
  }

  static override [Symbol.hasInstance](thrown: unknown): boolean {
    return classes.get(thrown as object) === LimitError;
  }
}

/** A user's reader can never finish. Unlike what it throws, this is not a property of the value. */
export class ReaderError extends TypeError {
  constructor(message: string) {
    super(message);
    classes.set(this, ReaderError);
  }

  static override [Symbol.hasInstance](thrown: unknown): boolean {
    return classes.get(thrown as object) === ReaderError;
  }
}

/** For a `catch` around the reading of a value: these are the caller's to see. */
export function rethrowIfFatal(error: unknown): void {
  if (error instanceof LimitError || error instanceof ReaderError || isMisuse(error)) throw error;
}

/** `depth` is the number of objects around the one being entered. */
export function checkDepth(depth: number): void {
  if (depth < MAX_DEPTH) return;
  throw new LimitError(
    `Nesting is limited to ${grouped(MAX_DEPTH)} levels, but a value goes deeper. ` +
      'A getter or a reader that makes new objects without end does that too.',
  );
}
