// A global look-up is about 70 times slower in Jest's sandbox than outside it, so code that runs
// once per value takes its globals from here.

export const { abs, floor, imul, max, min } = Math;
export const { getOwnPropertySymbols, getPrototypeOf, hasOwn, is: sameValue } = Object;
export const { keys: stringKeys, values: ownValues } = Object;
export const { isArray } = Array;
export const { isFinite: isFiniteNumber, isInteger, isNaN: isNotANumber } = Number;
// The bundler would put a plain `Infinity`, which is a global too, back at each use.
export const INFINITY: number = Number.POSITIVE_INFINITY;
export const ITERATOR: symbol = Symbol.iterator;
export const OBJECT_PROTOTYPE: object = Object.prototype;
export const ARRAY_PROTOTYPE: object = Array.prototype;
export const NativeMap: MapConstructor = Map;

// oxlint-disable-next-line typescript/unbound-method -- always given its receiver
const { propertyIsEnumerable } = Object.prototype;

export function hasOwnEnumerable(object: object, key: PropertyKey): boolean {
  return propertyIsEnumerable.call(object, key);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
