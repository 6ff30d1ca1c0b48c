import {
  getPrototypeOf,
  hasOwn,
  hasOwnEnumerable,
  ITERATOR,
  isObject,
} from '../engine/intrinsics.ts';
import { isUnreadable, read, Unreadable } from '../engine/read.ts';
import { LimitError } from '../limits.ts';
import type { Accessor } from './accessors.ts';
import { drain } from './iterate.ts';
import { MethodKey, type Shape } from './shape.ts';

const METHOD_KEYS: Readonly<Record<PropertyKey, MethodKey>> = {
  [ITERATOR]: new MethodKey('[Symbol.iterator]()'),
  toJSON: new MethodKey('toJSON()'),
  toString: new MethodKey('toString()') as never,
  valueOf: new MethodKey('valueOf()') as never,
};
const ENDLESS_AFTER = 1000;
/** Digits in a name, a version such as `1.10.0` or a code such as `007` are not a quantity. */
const NUMERAL = /(?<![\w.])(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d+)?)(?!\.?\d)/;

/** Adds to a shape, as fields, what its class shows of private fields and internal slots. */
export class HiddenState {
  private readonly tolerant: boolean;
  private readonly endless = new Set<Accessor>();

  /** With `tolerant`, numbers are split out of a `toString()`, so that they too may be near. */
  constructor(tolerant: boolean) {
    this.tolerant = tolerant;
  }

  addTo(shape: Shape, accessors: readonly Accessor[]): void {
    const { source } = shape;
    const lastResorts: Accessor[] = [];
    for (const accessor of accessors) {
      if (accessor.isGetter && shape.keys.includes(accessor.key)) continue;
      if (isDerived(source, accessor)) {
        if (!accessor.writes) lastResorts.push(accessor);
      } else if (refusesToConvert(shape, accessor) || this.isEndless(source, accessor)) {
        lastResorts.push(accessor);
      } else {
        this.add(shape, accessor);
      }
    }
    if (shape.kind !== 'object' || shape.size > 0) return;
    for (const accessor of lastResorts) this.add(shape, accessor);
  }

  private add(shape: Shape, { key, isGetter }: Accessor): void {
    if (isGetter) {
      shape.addField(key, read(shape.source, key));
      return;
    }
    const result = call(shape, key);
    const splits = this.tolerant && key === 'toString' && typeof result === 'string';
    shape.addField(METHOD_KEYS[key], splits ? splitNumbers(result) : result);
  }

  /** Whether a getter, like `negated`, makes a new instance of its class each time, for ever. */
  private isEndless(source: object, accessor: Accessor): boolean {
    if (!accessor.isGetter || this.endless.has(accessor)) return accessor.isGetter;
    let current = source;
    for (let step = 0; step < ENDLESS_AFTER; step++) {
      const next = read(current, accessor.key);
      if (!isObject(next) || getPrototypeOf(next) !== getPrototypeOf(source)) return false;
      if (step === 0 && next === read(current, accessor.key)) return false;
      current = next;
    }
    this.endless.add(accessor);
    return true;
  }
}

function isDerived(source: object, { reads }: Accessor): boolean {
  // An own property that is not enumerable, or is a closure, is hidden state as well.
  const isPublic = (name: string): boolean =>
    !hasOwn(source, name) ||
    (hasOwnEnumerable(source, name) && typeof read(source, name) !== 'function');
  return reads?.every(isPublic) ?? false;
}

/** Some classes have a `valueOf` only to forbid `<` and `+`. */
function refusesToConvert(shape: Shape, { key }: Accessor): boolean {
  return key === 'valueOf' && isUnreadable(call(shape, key));
}

function call({ source, name }: Shape, key: string | symbol): unknown {
  try {
    const result = (read(source, key) as () => unknown).call(source);
    return key === ITERATOR ? drain(result as Iterator<unknown>, name) : result;
  } catch (error) {
    if (error instanceof LimitError) throw error;
    return new Unreadable(error);
  }
}

function splitNumbers(text: string): unknown {
  const pieces = text.split(NUMERAL);
  // A numeral that a double cannot hold stays text.
  const fitsDouble = (piece: string): boolean => piece.length < 16 || String(+piece) === piece;
  if (pieces.length === 1) return text;
  return pieces.map((piece, index) => (index % 2 === 1 && fitsDouble(piece) ? +piece : piece));
}
