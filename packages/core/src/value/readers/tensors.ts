import { hasOwn, isArray, isView, tagOf } from '../../engine/intrinsics.ts';
import { withValue } from '../make-shape.ts';
import type { Shape } from '../shape.ts';
import {
  type BuiltInReader,
  callOriginal,
  keysAmong,
  layersBelow,
  libraryClass,
} from './reader.ts';
import { readSparseMatrix } from './sparse-matrix.ts';
import { decoded, elementsInView, type Strided } from './tensor-elements.ts';
import {
  ComplexElement,
  fromElements,
  fromRows,
  lazyList,
  listOf,
  outOfReach,
} from './tensor-shape.ts';

type List = ArrayLike<unknown>;

interface TensorFlowTensor {
  readonly shape: readonly number[];
  readonly dtype: string;
  readonly size: number;
  readonly isDisposedInternal: boolean;
  readonly trainable?: boolean;
}

interface OnnxTensor {
  readonly dims: readonly number[];
  readonly type: string;
  readonly size: number;
  readonly data: List;
  readonly location?: string;
}

interface MlMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly data?: unknown;
  get(row: number, column: number): unknown;
}

interface DenseMatrix {
  readonly _data: unknown[];
  readonly _size: readonly number[];
  readonly _datatype: string | undefined;
}

const isTensorKey = keysAmong(
  'shape dtype size strides rankType id dataId scopeId kept isDisposedInternal',
);
/** A variable's name must be unique, so it is an id. */
const isVariableKey = keysAmong('name trainable');
const isMatrixKey = keysAmong('data rows columns');
const isViewKey = keysAmong('matrix row column rowIndices columnIndices startRow startColumn');

export const TENSORS: readonly BuiltInReader[] = [
  libraryClass({
    name: 'Tensor',
    members: 'dataSync arraySync throwIfDisposed',
    internals: (key, tensor) => isTensorKey(key) || ('trainable' in tensor && isVariableKey(key)),
    read: readTensorFlow,
  }),
  // onnxruntime
  libraryClass({
    name: 'Tensor',
    members: 'reshape toImageData',
    test: (value) =>
      ['dims', 'type', 'size'].every((key) => hasOwn(value, key)) &&
      (hasOwn(value, 'dataLocation') || hasOwn(value, 'data')),
    internals: `dims type size data cpuData dataLocation gpuTextureData gpuBufferData mlTensorData
      downloader disposer isDownloading`,
    read: readOnnx,
  }),
  libraryClass({
    name: 'ndarray',
    members: 'pick hi lo step transpose get set',
    internals: 'data shape stride offset',
    read: readNdarray,
  }),
  {
    ...libraryClass({
      members: 'to2DArray isRowVector getRowVector',
      internals: (key, matrix) => isMatrixKey(key) || ('matrix' in matrix && isViewKey(key)),
      read: readMlMatrix,
    }),
    // The getters of the library's own SymmetricMatrix only restate its size.
    subclassLayers: ({ layers }) =>
      layersBelow('to2DArray', layers).filter((layer) => !hasOwn(layer, 'diagonalSize')),
  },
  // mathjs
  libraryClass({
    name: 'DenseMatrix',
    members: 'isDenseMatrix isMatrix storage',
    internals: '_data _size _datatype _min _max',
    read: readDenseMatrix,
  }),
  libraryClass({
    name: 'SparseMatrix',
    members: 'isSparseMatrix isMatrix storage',
    internals: '_values _index _ptr _size _datatype zero isZero isZero_Full',
    read: readSparseMatrix,
  }),
  {
    readsClass: (_, prototype) => prototype === ComplexElement.prototype,
    read: (value: ComplexElement) => withValue('complex', 'Complex', value, [value.re, value.im]),
  },
];

function readTensorFlow(source: TensorFlowTensor, name: string, ignoresTypes: boolean): Shape {
  const { shape: dimensions, dtype, size, trainable } = source;
  const head = { name, source, dimensions, elementType: dtype };
  if (source.isDisposedInternal) return outOfReach(head, 'disposed');
  const shape = fromElements(head, decoded(callOriginal(source, 'dataSync') as List, dtype, size));
  if (trainable !== undefined && !ignoresTypes) shape.addField('trainable', trainable);
  return shape;
}

function readOnnx(source: OnnxTensor, name: string): Shape {
  const { dims, type, size, location = 'cpu' } = source;
  const head = { name, source, dimensions: dims, elementType: type };
  if (location.startsWith('cpu')) return fromElements(head, decoded(source.data, type, size));
  return outOfReach(head, location === 'none' ? 'disposed' : location);
}

function readNdarray(
  source: Strided & { dtype?: string; dimension?: number },
  name: string,
): Shape {
  // Before version 1, a view does not name its element type.
  const { dtype = tagOf(source.data), dimension = 0 } = source;
  const elementType = dtype === 'array' ? undefined : dtype;
  // Picking from a 0-d view gives a view of nothing.
  if (dimension < 0) return fromElements({ name, source, dimensions: [0], elementType }, []);
  const head = { name, source, dimensions: source.shape, elementType };
  return fromElements(head, elementsInView(source));
}

function readMlMatrix(source: MlMatrix, name: string): Shape {
  const { rows: height, columns: width, data } = source;
  const head = { name, source, dimensions: [height, width], elementType: undefined };
  let rows: unknown[][] | undefined;
  const allRows = (): unknown[][] =>
    (rows ??= listOf(height, (row) => listOf(width, (column) => source.get(row, column))));
  // A view has no rows of its own, and a subclass may give other elements than it stores.
  const storesRows = name === 'Matrix' && isArray(data) && isView(data[0]);
  if (storesRows) return fromRows(head, lazyList(height, allRows), () => data as List[]);
  return fromRows(head, allRows(), allRows);
}

function readDenseMatrix(source: DenseMatrix, name: string): Shape {
  const { _data: rows, _size: dimensions, _datatype: elementType } = source;
  const depth = dimensions.length;
  const runs = (): List[] =>
    (depth < 2 ? [rows] : depth === 2 ? rows : rows.flat(depth - 2)) as List[];
  return fromRows({ name, source, dimensions, elementType }, rows, runs);
}
