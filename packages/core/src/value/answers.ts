import { ITERATOR, isArray, isObject, sameValue } from '../engine/intrinsics.ts';
import { isUnreadable, read, Unreadable } from '../engine/read.ts';
import { MAX_ITERATED_ITEMS } from '../limits.ts';
import { sourceOf } from './functions.ts';
import { tooManyItems } from './iterate.ts';
import type { Accessor, Shape } from './shape.ts';
import { withoutStacks } from './stacks.ts';
import { withoutTrace } from './without-trace.ts';

/** Exact equality, for two answers. */
export type Equality = (a: unknown, b: unknown) => boolean;

/** An iterator that agrees with the copy's for this long is taken to agree throughout. */
export const ITEMS_PROBED = 10_000;

/** Says when two answers of an accessor are the same, and what an answer becomes as a field. */
export class Answers {
  private readonly areEqual: Equality;

  constructor(areEqual: Equality) {
    this.areEqual = areEqual;
  }

  agree(a: unknown, b: unknown): boolean {
    if (sameValue(a, b)) return true;
    if (a instanceof Unreadable && b instanceof Unreadable) {
      return read(Object(a.error), 'message') === read(Object(b.error), 'message');
    }
    // A getter may bind a method anew for each object.
    if (typeof a === 'function') return typeof b === 'function' && sourceOf(a) === sourceOf(b);
    return (
      isObject(a) && isObject(b) && !isUnreadable(a) && !isUnreadable(b) && this.areEqual(a, b)
    );
  }

  /** Gets answers from an object, and leaves it as it was. */
  gather(object: object, work: () => unknown[]): unknown[] {
    return withoutTrace(object, work, {
      same: (a, b) => a.every((each, at) => this.agree(each, b[at])),
    });
  }

  addTo(shape: Shape, { key, field }: Accessor, answer: unknown): void {
    if (key === ITERATOR && isArray(answer) && answer.length > MAX_ITERATED_ITEMS) {
      shape.addField(field, new Unreadable(tooManyItems(shape.name)));
      return;
    }
    shape.addField(field, withoutStacks(answer));
  }
}
