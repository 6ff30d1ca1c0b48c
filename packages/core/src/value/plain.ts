import {
  ARRAY_PROTOTYPE,
  floor,
  getOwnPropertyDescriptor,
  getOwnPropertySymbols,
  getPrototypeOf,
  hasOwnEnumerable,
  isArray,
  OBJECT_PROTOTYPE,
  sameValue,
  stringKeys,
} from '../engine/intrinsics.ts';
import { holdsOnlyElements } from '../engine/own-keys.ts';
import { isUnreadable } from '../engine/read.ts';
import { classOf } from './class-info.ts';
import { NONE } from './shape.ts';

/** Arrays shorter than this are walked index by index, however many holes they have. */
const LONGEST_WALKED_SPARSE = 1_000_000;
const HOLE_SAMPLES = 16;
const INDEX = /^(?:0|[1-9]\d*)$/;
const MAX_INDEX = 2 ** 32 - 2;

export function isPlainObject(value: object): boolean {
  const prototype = getPrototypeOf(value);
  return (
    (prototype === OBJECT_PROTOTYPE ||
      prototype === null ||
      classOf(prototype).plain === 'Object') &&
    !isArray(value)
  );
}

export function isPlainArray(value: object): value is unknown[] {
  if (!isArray(value)) return false;
  const prototype = getPrototypeOf(value);
  return (
    prototype === ARRAY_PROTOTYPE || prototype === null || classOf(prototype).plain === 'Array'
  );
}

/** Whether an object can be read and has a class of its own. */
export function isInstance(value: object): boolean {
  return !isUnreadable(value) && !isPlainObject(value) && !isPlainArray(value);
}

export function isIndex(key: string): boolean {
  return INDEX.test(key) && +key <= MAX_INDEX;
}

/** Whether an array is huge and nearly all holes. Equal arrays get the same answer. */
export function isSparse(array: readonly unknown[]): boolean {
  if (array.length < LONGEST_WALKED_SPARSE) return false;
  let holes = 0;
  for (let sample = 0; sample < HOLE_SAMPLES; sample++) {
    if (!(floor((array.length * sample) / HOLE_SAMPLES) in array)) holes++;
  }
  return holes > HOLE_SAMPLES * 0.75;
}

export function symbolKeys(object: object): readonly symbol[] {
  const symbols = getOwnPropertySymbols(object);
  return symbols.length === 0 ? NONE : symbols.filter((key) => hasOwnEnumerable(object, key));
}

/** Own enumerable string and symbol keys. */
export function ownKeys(object: object): readonly (string | symbol)[] {
  const symbols = symbolKeys(object);
  return symbols.length === 0 ? stringKeys(object) : [...stringKeys(object), ...symbols];
}

/** The keys of its own enumerable getters. */
export function ownGetters(object: object): readonly (string | symbol)[] {
  return ownKeys(object).filter((key) => 'get' in getOwnPropertyDescriptor(object, key)!);
}

/** An array's own enumerable keys, less its indexes. */
export function extraKeys(array: readonly unknown[]): readonly (string | symbol)[] {
  if (holdsOnlyElements(array)) return symbolKeys(array);
  const keys = stringKeys(array);
  const extra = keys.slice(keys.findLastIndex(isIndex) + 1);
  return [...extra, ...symbolKeys(array)];
}

export function sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!sameValue(a[index], b[index])) return false;
  return true;
}

export function sameNames(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
