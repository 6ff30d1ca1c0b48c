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
  const cells = storedCells(matrix);
  const listed = (): Shape => withZeros(head, cells, zero);
  if (sizeOf(dimensions) <= MOST_CELLS_LISTED) return listed();

  const shape = withData(new Shape('object', name, matrix), cells);
  shape.tensor = { dimensions, elementType, sparse: { cells, zero, listed } };
  return shape;
}

function storedCells({ _values, _index, _ptr, _size, zero = 0 }: SparseMatrix): StoredCells {
  const cells: Record<string, Record<string, unknown>> = {};
  for (let column = 0; column < _size[1]; column++) {
    for (let at = _ptr[column]; at < _ptr[column + 1]; at++) {
      const value = _values ? _values[at] : 1;
      if (value !== zero) (cells[_index[at]] ??= {})[column] = value;
    }
  }
  return cells;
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
