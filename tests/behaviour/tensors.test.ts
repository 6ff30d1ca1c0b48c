import * as tf from '@tensorflow/tfjs-core';
import '@tensorflow/tfjs-backend-cpu';
import * as math from 'mathjs';
import { Matrix } from 'ml-matrix';
import ndarray from 'ndarray';
import { Tensor } from 'onnxruntime-common';
import { failure } from './failure';

tf.env().set('IS_TEST', true);

const ROWS = [
  [1, 2, 3],
  [4, 5, 6],
];
const KINDS = {
  'TensorFlow.js': (rows) => tf.tensor(rows),
  onnxruntime: (rows) => new Tensor('float64', rows.flat(), [rows.length, rows[0].length]),
  ndarray: (rows) => ndarray(Float64Array.from(rows.flat()), [rows.length, rows[0].length]),
  'ml-matrix': (rows) => new Matrix(rows),
  'dense mathjs': (rows) => math.matrix(rows),
  'sparse mathjs': (rows) => math.sparse(rows),
};

describe.each(Object.entries(KINDS))('%s', (_name, make) => {
  const changed = () => make(ROWS.with(1, [4.5, 5, 6]));

  test('the tolerant matchers take nested arrays and other libraries for it', () => {
    for (const other of [ROWS, ...Object.values(KINDS).map((kind) => kind(ROWS))]) {
      expect(make(ROWS)).toBeWithinDelta(other);
      expect(other).toBeApprox(make(ROWS));
      expect(changed()).not.toBeWithinDelta(other);
    }
    expect(make(ROWS)).not.toEqualOrDiff(ROWS);
  });

  test('its shape is exact', () => {
    expect(make(ROWS)).not.toBeWithinDelta(ROWS.flat(), 100);
    expect(make(ROWS)).not.toBeWithinDelta(make([ROWS.flat()]), 100);
  });

  test('a report gives the cell, and counts only cells', () => {
    const message = failure(() => expect(changed()).toBeWithinDelta(make(ROWS)));
    expect(message).toContain('1 of 6 numbers');
    expect(message).toContain('[1][0]');
  });

  test('paths reach its cells', () => {
    expect(changed()).toEqualOrDiff(make(ROWS), { ignore: ['[1][0]'] });
    expect(changed()).toEqualOrDiff(make(ROWS), { at: { '[*][0]': { epsilon: 1 } } });
    expect(changed()).not.toEqualOrDiff(make(ROWS), { ignore: ['[0]'] });
    expect(changed()).toBeWithinDelta(make(ROWS), 0.1, { outliers: 1 });
  });

  test('`unordered: true` leaves it in order', () => {
    expect(make(ROWS.toReversed())).not.toEqualOrDiff(make(ROWS), { unordered: true });
    expect(make([[2, 1]])).not.toBeWithinDelta([[1, 2]], 0.1, { unordered: true });
  });
});

describe('element types', () => {
  test('float32 counts its own ULPs', () => {
    expect(tf.tensor([[0.1]])).toBeWithinDelta([[0.1]], { ulps: 1 });
    expect(tf.complex([0.1], [0.2])).toBeWithinDelta([math.complex(0.1, 0.2)], { ulps: 1 });
    expect(tf.tensor([[0.1]])).not.toBeWithinDelta([[0.1001]], { ulps: 1 });
  });

  test('int64 keeps all its digits', () => {
    const tensor = new Tensor('int64', [2n ** 53n + 1n]);
    expect(tensor).toBeWithinDelta([2n ** 53n + 1n]);
    expect(tensor).not.toBeWithinDelta(new Tensor('int64', [2n ** 53n]), 0.5);
  });

  test('float16 is numbers, not bits', () => {
    const bits = Uint16Array.of(0x3c00, 0xc100, 0x7bff, 0x0001, 0x7c00);
    expect(new Tensor('float16', bits)).toBeWithinDelta(
      [1, -2.5, 65504, 2 ** -24, Infinity],
      1e-20,
    );
  });

  test('four-bit integers are unpacked', () => {
    expect(new Tensor('int4', Uint8Array.of(0x7f, 0x08), [3])).toBeWithinDelta([-1, 7, -8]);
    expect(new Tensor('uint4', Uint8Array.of(0x7f, 0x08), [3])).toBeWithinDelta([15, 7, 8]);
  });

  test('NaN equals NaN only where it does in a list', () => {
    const [a, b] = [tf.tensor([[NaN]]), tf.tensor([[NaN]])];
    expect(a).toEqualOrDiff(b);
    expect(a).not.toBeWithinDelta(b);
    expect(a).toBeWithinDelta(b, 1, { nanEqual: true });
  });
});

describe('edges', () => {
  test('a 0-d tensor is its one element', () => {
    expect(tf.scalar(2)).toBeWithinDelta(2);
    expect(2).toBeApprox(ndarray([1, 2], [2]).pick(1));
    expect(tf.complex(1, 2)).toBeWithinDelta({ re: 1, im: 2 });
    expect(tf.scalar(2)).not.toEqualOrDiff(tf.scalar(2, 'int32'));
    expect(tf.scalar(true)).toEqualOrDiff(tf.scalar(true));
  });

  test('an empty tensor still has a shape', () => {
    expect(tf.zeros([2, 0])).toBeWithinDelta([[], []]);
    expect(tf.zeros([0, 3])).toEqualOrDiff(tf.zeros([0, 3]));
    expect(failure(() => expect(tf.zeros([0, 3])).toBeWithinDelta(tf.zeros([0, 2])))).toMatch(
      /\[0, 3\][^]+\[0, 2\]/,
    );
  });

  test('a disposed tensor equals only itself, and says why', () => {
    for (const make of [() => tf.tensor([1]), () => new Tensor('float32', [1])]) {
      const [a, b] = [make(), make()];
      for (const tensor of [a, b]) tensor.dispose();
      expect(a).toEqualOrDiff(a);
      expect(failure(() => expect(a).toEqualOrDiff(b))).toContain('disposed');
      expect(failure(() => expect(a).toBeWithinDelta([1]))).toContain('disposed');
    }
  });

  test('a tensor on a GPU is not downloaded', () => {
    const onGpu = () => Tensor.fromGpuBuffer({}, { dataType: 'float32', dims: [2] });
    expect(failure(() => expect(onGpu()).toEqualOrDiff(onGpu()))).toContain('gpu-buffer');
  });

  test('comparing makes no tensors', () => {
    const [a, b] = [tf.complex([1], [2]), tf.complex([1], [3])];
    const before = tf.memory();
    failure(() => expect(a).toBeWithinDelta(b));
    expect(tf.memory()).toEqual(before);
  });
});

describe('a sparse matrix of ten billion cells', () => {
  const SIDE = 100_000;
  /** Each cell is a row, a column and a value, in the order of their columns. */
  const huge = (...cells) =>
    math.SparseMatrix.fromJSON({
      size: [SIDE, SIDE],
      index: cells.map(([row]) => row),
      values: cells.map((cell) => cell[2]),
      ptr: Array.from({ length: SIDE + 1 }, (_, at) => cells.filter(([, c]) => c < at).length),
    });

  test('a cell that is not stored is zero', () => {
    expect(huge([5, 6, 1], [70_000, 8, 1e-12])).toBeWithinDelta(huge([5, 6, 1], [5, 9, -1e-12]));
    expect(huge([5, 6, 0])).toEqualOrDiff(huge());
    expect(failure(() => expect(huge([70_000, 8, 3])).toBeWithinDelta(huge()))).toContain(
      '[70000][8]',
    );
    expect(failure(() => expect(huge([70_000, 8, 3])).toEqualOrDiff(huge()))).toContain(
      '[70000][8]',
    );
  });

  test('it fails at once against anything else', () => {
    for (const other of [ROWS, math.sparse(ROWS), Array.from({ length: SIDE }, () => [0]), {}]) {
      expect(failure(() => expect(huge()).toBeWithinDelta(other))).toMatch(/100000\D+100000/);
    }
  });

  test('a smaller one still meets its dense twin', () => {
    const sparse = math.identity(600, 600, 'sparse');
    expect(sparse).toBeWithinDelta(Matrix.eye(600));
    expect(failure(() => expect(Matrix.eye(600).set(7, 9, 1)).toBeWithinDelta(sparse))).toContain(
      '[7][9]',
    );
  });
});
