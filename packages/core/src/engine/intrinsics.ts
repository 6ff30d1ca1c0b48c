// A global look-up is about 70 times slower in Jest's sandbox than outside it, and a test may have
// put a spy or a fake in a global's place. So globals are taken once, here, on loading.
// Benchmark rows: all of those in Jest.

export const { abs, ceil, floor, fround, hypot, imul, log10, max, min, PI, round, sqrt, trunc } =
  Math;
export const { parse: parseJson } = JSON;
export const { getOwnPropertySymbols, getPrototypeOf, hasOwn, is: sameValue } = Object;
export const { keys: stringKeys, values: ownValues } = Object;
export const { create: createObject, defineProperty, getOwnPropertyDescriptor } = Object;
export const { ownKeys: allOwnKeys } = Reflect;
// oxlint-disable-next-line typescript/unbound-method -- it has no use for a receiver
export const { isView } = ArrayBuffer;
export const { isArray } = Array;
export const { isFinite: isFiniteNumber, isInteger, isSafeInteger, isNaN: isNotANumber } = Number;
// The bundler would put a plain `Infinity`, which is a global too, back at each use.
export const INFINITY: number = Number.POSITIVE_INFINITY;
export const ITERATOR: symbol = Symbol.iterator;
export { ARRAY_PROTOTYPE, OBJECT_PROTOTYPE } from './realm.ts';
export const NativeMap: MapConstructor = Map;
export const NativeSet: SetConstructor = Set;
export const NativeArray: ArrayConstructor = Array;
export const NativeUint8Array: Uint8ArrayConstructor = Uint8Array;

// oxlint-disable-next-line typescript/unbound-method -- always given its receiver
const { propertyIsEnumerable, toString: objectToString } = Object.prototype;

export const NativeDate: DateConstructor = Date;
// oxlint-disable-next-line typescript/unbound-method -- always given their receiver
const { toISOString, valueOf: timeValue } = Date.prototype;

/** A date's milliseconds. It throws for any other object. */
export function timeOfDate(date: object): number {
  return timeValue.call(date);
}

export function isoText(milliseconds: number): string {
  return toISOString.call(new NativeDate(milliseconds));
}

export function hasOwnEnumerable(object: object, key: PropertyKey): boolean {
  return propertyIsEnumerable.call(object, key);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** `Map` for a Map, and so on, in any realm. */
export function tagOf(value: unknown): string {
  return objectToString.call(value).slice('[object '.length, -1);
}

export function isPrimitive(value: unknown): boolean {
  return typeof value === 'object' ? value === null : typeof value !== 'function';
}
