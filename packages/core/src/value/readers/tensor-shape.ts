// A tensor stands for nested lists. Two tensors are compared where their elements lie, so those
// lists are made only for a report, or to meet plain arrays.

import { isObject, NativeArray } from '../../engine/intrinsics.ts';
import { readOpaque, withItems, withValue } from '../make-shape.ts';
import type { Shape } from '../shape.ts';
import { record } from './reader.ts';

type List = ArrayLike<unknown>;

/** What a library says of a tensor, apart from its elements. */
export interface TensorHead {
  readonly name: string;
  readonly source: object;
  readonly dimensions: readonly number[];
  readonly elementType: string | undefined;
}

/** An element of a complex tensor. */
export class ComplexElement {
  readonly re: number;
  readonly im: number;

  constructor(re: number, im: number) {
    this.re = re;
    this.im = im;
  }
}

export function sizeOf(dimensions: readonly number[]): number {
  return dimensions.reduce((size, length) => size * length, 1);
}

/** From all its elements, row by row. */
export function fromElements(head: TensorHead, elements: List): Shape {
  const { name, source, dimensions, elementType } = head;
  if (elements.length !== sizeOf(dimensions)) {
    throw new TypeError(`${elements.length} elements cannot fill the shape [${dimensions.join()}]`);
  }
  const shape =
    dimensions.length === 0
      ? scalar(name, source, elements[0])
      : list(head, dimensions.length === 1 ? elements : lazyRows(dimensions, elements));
  shape.tensor = { dimensions, elementType, runs: () => [elements] };
  return shape;
}

/** From nested lists, and the innermost of them as the library keeps them. */
export function fromRows(head: TensorHead, rows: List, runs: () => readonly List[]): Shape {
  const shape = list(head, rows);
  shape.tensor = { dimensions: head.dimensions, elementType: head.elementType, runs };
  return shape;
}

/** A tensor that is disposed or on another device, and so equals only itself. */
export function outOfReach(head: TensorHead, location: string): Shape {
  const { name, source, dimensions, elementType } = head;
  const shape = readOpaque(source, name);
  shape.spelling = `${location}, ${elementType}, shape [${dimensions.join(', ')}]`;
  return shape;
}

/** A list that has a length at once, and items when one is first asked for. */
export function lazyList(length: number, make: () => unknown[]): List {
  let items: unknown[] | undefined;
  return new Proxy<List>(
    { length },
    {
      get: (_, key) => (key === 'length' ? length : Reflect.get((items ??= make()), key)),
      has: (_, key) => key in (items ??= make()),
    },
  );
}

/** `Array.from`, without its iterator: several times faster on a million elements. */
export function listOf<Item>(length: number, itemAt: (index: number) => Item): Item[] {
  const items = blankList<Item>(length);
  for (let index = 0; index < length; index++) items[index] = itemAt(index);
  return items;
}

/** With just the room that it needs, where a list grown by `push` starts with 17 places. */
export function blankList<Item>(length: number): Item[] {
  return new NativeArray<Item>(length);
}

function list({ name, source }: TensorHead, items: List): Shape {
  const shape = withItems('list', name, source, items);
  shape.keepsOrder = true;
  return shape;
}

function scalar(name: string, source: object, value: unknown): Shape {
  if (value instanceof ComplexElement)
    return withValue('complex', name, source, [value.re, value.im]);
  return isObject(value) ? record(name, source, { value }) : withValue('leaf', name, source, value);
}

function lazyRows(dimensions: readonly number[], elements: List): List {
  let next = 0;
  const last = dimensions.length - 1;
  const along = (axis: number): unknown[] =>
    listOf(dimensions[axis], axis === last ? () => elements[next++] : () => along(axis + 1));
  return lazyList(dimensions[0], () => along(0));
}
