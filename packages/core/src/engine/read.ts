// Reads properties without throwing, and without changing how the engine stores an array.

/** Takes the place of a value whose reading threw. */
export class Unreadable {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

export function isUnreadable(value: unknown): boolean {
  try {
    return value instanceof Unreadable;
  } catch {
    // A revoked proxy.
    return true;
  }
}

/** Whether a value stands for an error that was thrown. A revoked proxy does not. */
export function isThrown(value: unknown): value is Unreadable {
  try {
    return value instanceof Unreadable;
  } catch {
    return false;
  }
}

/** Takes the place of an array's missing element. */
export const HOLE: unique symbol = Symbol('hole');

export function read(object: object, key: PropertyKey): unknown {
  try {
    return (object as Record<PropertyKey, unknown>)[key];
  } catch (error) {
    return new Unreadable(error);
  }
}

// Where one line reads arrays of doubles and arrays of objects, V8 turns the former into the latter,
// which boxes every number: seconds, for ten million. It leaves a line alone that has read by name.
// Benchmark row: "10M numbers, all off".
for (let warmUp = 0; warmUp < 32; warmUp++) read([], warmUp % 2 === 0 ? 'length' : 'at');

export function readItem(items: ArrayLike<unknown>, index: number): unknown {
  const item = read(items, index);
  try {
    return item !== undefined || index in items ? item : HOLE;
  } catch (error) {
    return new Unreadable(error);
  }
}
