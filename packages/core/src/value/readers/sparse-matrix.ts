import { NativeMap, sameValue } from '../../engine/intrinsics.ts';
import { Shape, type StoredCells } from '../shape.ts';
import { withData } from './reader.ts';
import { fromRows, lazyList, listOf, sizeOf, type TensorHead } from './tensor-shape.ts';

/** mathjs's compressed columns. A matrix with no values is a pattern of ones. */
export interface SparseMatrix {
  readonly _values: readonly unknown[] | undefined;
  readonly _index: readonly number[];
  readonly _ptr: readonly number[];
  readonly _size: readonly number[];
  readonly _datatype: string | undefined;
  readonly zero?: unknown;
}

/** A matrix with more cells stands for those that it stores, since its zeros could fill the memory. */
const MOST_CELLS_LISTED = 250_000;

export function readSparseMatrix(matrix: SparseMatrix, name: string): Shape {
  const { _size: dimensions, _values, _datatype, zero = 0 } = matrix;
  const elementType = _values ? _datatype : 'pattern';
  const head = { name, source: matrix, dimensions, elementType };
  const { cells, repeats } = storedCells(matrix);
  const listed = (): Shape => withZeros(head, cells, zero);
  const isListed = sizeOf(dimensions) <= MOST_CELLS_LISTED;
  const shape = isListed ? listed() : withData(new Shape('object', name, matrix), cells);
  if (!isListed) shape.tensor = { dimensions, elementType, sparse: { cells, zero, listed } };
  if (repeats) shape.addField('repeatedCells', repeats);
  return shape;
}

/**
 * A cell may be stored more than once. The library's `get` then finds the first value, which goes
 * into `cells`. Its `toArray` finds the last, which goes into `repeats` if it is another.
 */
function storedCells(matrix: SparseMatrix): {
  cells: StoredCells;
  repeats?: StoredCells | undefined;
} {
  const { _values, _index, _ptr, _size, zero = 0 } = matrix;
  const valueAt = (at: number): unknown => (_values ? _values[at] : 1);
  const cells: Record<string, Record<string, unknown>> = {};
  let repeats: typeof cells | undefined;
  for (let column = 0; column < _size[1]; column++) {
    const ends = new NativeMap<number, [first: unknown, last: unknown]>();
    for (let at = _ptr[column]; at < _ptr[column + 1]; at++) {
      const [first] = ends.get(_index[at]) ?? [valueAt(at)];
      ends.set(_index[at], [first, valueAt(at)]);
    }
    for (const [row, [first, last]] of ends) {
      if (first !== zero) (cells[row] ??= {})[column] = first;
      if (!sameValue(first, last)) ((repeats ??= {})[row] ??= {})[column] = last;
    }
  }
  return { cells, repeats };
}

function withZeros(head: TensorHead, cells: StoredCells, zero: unknown): Shape {
  const [height, width] = head.dimensions;
  let rows: unknown[][] | undefined;
  const rowAt = (row: number): unknown[] =>
    Object.assign(
      listOf(width, () => zero),
      cells[row],
    );
  const allRows = (): unknown[][] => (rows ??= listOf(height, rowAt));
  return fromRows(head, lazyList(height, allRows), allRows);
}
