import {
  ITERATOR,
  isArray,
  isFiniteNumber,
  isObject,
  sameValue,
  stringKeys,
} from '../engine/intrinsics.ts';
import { isUnreadable, read, Unreadable } from '../engine/read.ts';
import { MAX_ITERATED_ITEMS } from '../limits.ts';
import { splitAtNumerals } from '../text/numerals.ts';
import { sourceOf } from './functions.ts';
import { tooManyItems } from './iterate.ts';
import { withItems } from './make-shape.ts';
import { isInstance } from './plain.ts';
import { publicCopy, setField } from './public-copy.ts';
import type { Accessor, Shape } from './shape.ts';
import { withoutTrace } from './without-trace.ts';

const STACK_FRAMES =
  /\n {4}at (?:.*:\d+:\d+\)?|.*\((?:<anonymous>|native|index \d+)\)|<anonymous>)$/gm;
const DEEPEST_STACK = 8;
const PARTS_SEARCHED = 1000;

/** Exact equality, for two answers. */
export type Equality = (a: unknown, b: unknown) => boolean;

/** An iterator that agrees with the copy's for this long is taken to agree throughout. */
export const ITEMS_PROBED = 10_000;

/** Says when two answers of an accessor are the same, and what an answer becomes as a field. */
export class Answers {
  private readonly tolerant: boolean;
  private readonly areEqual: Equality;

  /** With `tolerant`, the numbers are split out of a `toString()`, so that they too may be near. */
  constructor(tolerant: boolean, areEqual: Equality) {
    this.tolerant = tolerant;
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
    const content = withoutStacks(answer, { left: PARTS_SEARCHED }, 0);
    const splits = this.tolerant && key === 'toString' && typeof content === 'string';
    shape.addField(field, splits ? withNumbersApart(content) : content);
  }
}

/** A stack tells where an error was made, not what it is. Data that holds none is not copied. */
function withoutStacks(value: unknown, budget: { left: number }, depth: number): unknown {
  if (typeof value === 'string')
    return value.includes('\n    at ') ? value.replace(STACK_FRAMES, '') : value;
  if (!isObject(value) || depth === DEEPEST_STACK || isUnreadable(value) || isInstance(value))
    return value;
  let copy: object | undefined;
  for (const key of isArray(value) ? value.keys() : stringKeys(value)) {
    if (budget.left-- <= 0) break;
    const part = read(value, key);
    const cleaned = withoutStacks(part, budget, depth + 1);
    if (!sameValue(cleaned, part)) setField((copy ??= publicCopy(value)), key, cleaned);
  }
  return copy ?? value;
}

function withNumbersApart(text: string): unknown {
  const pieces = splitAtNumerals(text);
  if (pieces.length === 1) return text;
  // A numeral that a double cannot hold stays text.
  const fitsDouble = (piece: string): boolean =>
    (piece.length < 16 && isFiniteNumber(+piece)) || String(+piece) === piece;
  const items = pieces.map((piece, index) =>
    index % 2 === 1 && fitsDouble(piece) ? +piece : piece,
  );
  const shape = withItems('list', 'Array', items, items);
  shape.keepsOrder = true;
  return shape;
}
