// Turns a tensor's storage into its elements, row by row. Storage that already is that is not copied.

import { INFINITY, isArray, isView } from '../../engine/intrinsics.ts';
import { blankList, ComplexElement, listOf, sizeOf } from './tensor-shape.ts';

type List = ArrayLike<unknown>;
type Numbers = ArrayLike<number>;

interface Store {
  get(index: number): unknown;
}

/** A view of a store, as in the ndarray package. */
export interface Strided {
  readonly data: unknown[] | Float64Array | Store;
  readonly shape: readonly number[];
  readonly stride: readonly number[];
  readonly offset: number;
}

/** For the types that JavaScript has no typed array of. */
export function decoded(data: List, elementType: string, size: number): List {
  const stored = data as Numbers;
  switch (elementType) {
    case 'bool':
      return booleans(data);
    case 'complex64':
      return listOf(size, (index) => new ComplexElement(stored[2 * index], stored[2 * index + 1]));
    case 'float16':
      return holdsBits(data) ? halfFloats(stored) : data;
    case 'uint4':
      return listOf(size, (index) => nibble(stored, index));
    case 'int4':
      return listOf(size, (index) => (nibble(stored, index) << 28) >> 28);
    default:
      return data;
  }
}

function holdsBits(data: List): boolean {
  return (data as Uint16Array)[Symbol.toStringTag] === 'Uint16Array';
}

function booleans(bytes: List): boolean[] {
  const elements = blankList<boolean>(bytes.length);
  for (let index = 0; index < bytes.length; index++) elements[index] = !!bytes[index];
  return elements;
}

function halfFloats(bits: Numbers): Float32Array {
  const elements = new Float32Array(bits.length);
  for (let index = 0; index < bits.length; index++) elements[index] = halfFloat(bits[index]);
  return elements;
}

function halfFloat(bits: number): number {
  const sign = bits >> 15 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction === 0 ? sign * INFINITY : NaN;
  return (sign * (exponent === 0 ? 2 * fraction : (1024 + fraction) * (1 << exponent))) / 2 ** 25;
}

function nibble(bytes: Numbers, index: number): number {
  return (bytes[index >> 1] >> (4 * (index & 1))) & 15;
}

export function elementsInView({ data, shape, stride, offset }: Strided): List {
  const size = sizeOf(shape);
  const isContiguous = shape.every(
    (length, axis) => length === 1 || stride[axis] === sizeOf(shape.slice(axis + 1)),
  );
  if (isContiguous && isView(data)) return data.subarray(offset, offset + size);
  if (isContiguous && isArray(data) && offset === 0 && data.length === size) return data;

  const store = isArray(data) || isView(data) ? data : undefined;
  const holdsDoubles = isView(data) && typeof data[offset] === 'number';
  const elements = holdsDoubles ? new Float64Array(size) : blankList(size);
  let next = 0;
  const gather = (axis: number, start: number): void => {
    const [length, step] = [shape[axis] ?? 1, stride[axis] ?? 0];
    for (let at = 0, index = start; at < length; at++, index += step) {
      if (axis < shape.length - 1) gather(axis + 1, index);
      else elements[next++] = store ? store[index] : (data as Store).get(index);
    }
  };
  gather(0, offset);
  return elements;
}
