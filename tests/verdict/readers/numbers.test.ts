import fc from 'fast-check';
import { after, load, majors, oneOf, smallList, testAgreement } from './agreement';

const numeral = oneOf(
  '1',
  '1.0',
  '10e-1',
  '-1',
  '0',
  '0.1',
  '1e30',
  '1000000000000000000000000000001',
);
const small = fc.integer({ min: -1, max: 2 });
const classOf = (library) => library.default ?? library;
const call = (method) => (a, b) => a[method](b);

testAgreement('decimals', ['decimal.js', 'big.js', 'bignumber.js'].flatMap(majors), {
  content: numeral,
  ways: (library) => {
    const Type = classOf(library);
    return [
      (text) => new Type(text),
      (text) => new Type(text).plus(0),
      (text) => new Type(new Type(text)),
    ];
  },
  shows: (value) => value.toFixed(),
  equals: call('eq'),
});

testAgreement('fractions', majors('fraction.js'), {
  content: fc.tuple(small, fc.integer({ min: 1, max: 4 })),
  ways: (library) => {
    const Fraction = classOf(library);
    return [([n, d]) => new Fraction(n, d), ([n, d]) => new Fraction(-n, 3 * d).mul(-3)];
  },
  shows: (value) => value.toFraction().replace(/^-0$/, '0'),
  equals: call('equals'),
});

testAgreement('complex numbers', majors('complex.js'), {
  content: fc.tuple(small, small),
  ways: (library) => {
    const Complex = classOf(library);
    return [([re, im]) => new Complex(re, im), ([re, im]) => new Complex(re, 0).add(0, im)];
  },
  shows: (value) => value.toVector(),
  equals: call('equals'),
});

testAgreement('64-bit integers', [...majors('long'), ...majors('bson')], {
  content: fc.tuple(small, small, fc.boolean()),
  ways: (library) => {
    const Long = library.Long ?? classOf(library);
    return [
      (bits) => Long.fromBits(...bits),
      (bits) =>
        Long.fromBits(...bits)
          .add(1)
          .subtract(1),
    ];
  },
  shows: (value) => [value.toString(), value.unsigned],
  equals: call('equals'),
});

testAgreement('ObjectIds', majors('bson'), {
  content: fc
    .tuple(fc.nat(23), oneOf('0', 'f'))
    .map(([at, digit]) => '0'.repeat(at) + digit.padEnd(24 - at, '0')),
  ways: ({ ObjectId }) => [
    (hex) => new ObjectId(hex),
    (hex) => after(new ObjectId(Buffer.from(hex, 'hex')), String),
  ],
  shows: (id) => id.toHexString(),
  equals: call('equals'),
});

testAgreement('Binary', majors('bson'), {
  content: fc.tuple(smallList(fc.nat(1), 2), oneOf(0, 128)),
  ways: ({ Binary }) => [
    ([bytes, type]) => new Binary(Uint8Array.from(bytes), type),
    // This leaves spare room in its buffer.
    ([bytes, type]) =>
      after(new Binary(undefined, type), (binary) => bytes.forEach((byte) => binary.put(byte))),
  ],
  shows: (binary) => [binary.toString('hex'), binary.sub_type],
});

testAgreement('Decimal128, Timestamp and UUID', majors('bson'), {
  content: fc.tuple(numeral, fc.nat(1), fc.nat(1)),
  ways: ({ Decimal128, Timestamp, UUID }) => [
    ([text]) => Decimal128.fromString(text),
    ([, t, i]) => new Timestamp({ t, i }),
    ([, first, last]) => new UUID(`${first}${'0'.repeat(30)}${last}`),
  ],
  shows: (value) => [value._bsontype, value.toString()],
});

testAgreement('units', majors('mathjs'), {
  content: fc.tuple(oneOf(1, 10, null), oneOf('cm', 'mm', 'm / s', 'degC', 'm^0.5')),
  ways: ({ unit }) => {
    const make = ([value, name]) => (value === null ? unit(name) : unit(value, name));
    return [
      make,
      (parts) => make(parts).clone(),
      (parts) => after(make(parts), (each) => each.dimensions[0]++),
    ];
  },
  shows: (unit) => [unit.toString(), unit.dimensions.map((power) => power + 0)],
  equals: call('equals'),
});

testAgreement('rotations', majors('three'), {
  content: fc.tuple(small, small, small, oneOf('XYZ', 'ZYX')),
  ways: ({ Euler, Object3D, Quaternion }) => [
    (parts) => new Euler(...parts),
    (parts) => new Object3D().rotation.set(...parts),
    ([x, y, z]) => new Quaternion(x, y, z, 1),
    ([x, y, z]) => new Object3D().quaternion.set(x, y, z, 1),
  ],
  shows: (value) => value.toArray(),
  equals: call('equals'),
});

const rows = fc
  .tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: 1, max: 2 }))
  .chain(([height, width]) =>
    fc.array(fc.array(fc.nat(1), { minLength: width, maxLength: width }), {
      minLength: height,
      maxLength: height,
    }),
  );
const transposed = (matrix) => matrix[0].map((_, column) => matrix.map((row) => row[column]));
const sizeOf = (matrix) => [matrix.length, matrix[0].length];
const byGetter = ([height, width], get) =>
  Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_cell, column) => get(row, column)),
  );

testAgreement('dense matrices', majors('mathjs'), {
  content: rows,
  ways: ({ matrix, transpose }) => [
    (cells) => matrix(cells),
    (cells) => transpose(matrix(transposed(cells))),
    (cells) => matrix(cells).resize([3, 3]).resize(sizeOf(cells)),
  ],
  shows: (matrix) => matrix.toArray(),
  equals: (a, b, { deepEqual }) => deepEqual(a, b),
});

testAgreement('sparse matrices', majors('mathjs'), {
  // Each column's entries, as [row, value]: in any order, with zeros and with repeats.
  content: fc.array(smallList(fc.tuple(fc.nat(1), fc.nat(2)), 3), { minLength: 1, maxLength: 2 }),
  ways: ({ SparseMatrix, sparse }) => {
    const stored = (columns) =>
      SparseMatrix.fromJSON({
        index: columns.flat().map(([row]) => row),
        values: columns.flat().map(([, value]) => value),
        ptr: [0, ...columns.map((_, at) => columns.slice(0, at + 1).flat().length)],
        size: [2, columns.length],
      });
    const byGet = (matrix) => sparse(byGetter(matrix.size(), (...at) => matrix.get(at)));
    return [
      stored,
      (columns) => sparse(stored(columns).toArray()),
      (columns) => byGet(stored(columns)),
    ];
  },
  shows: (matrix) => [matrix.toArray(), byGetter(matrix.size(), (...at) => matrix.get(at))],
  equals: (a, b, { deepEqual }) => deepEqual(a, b),
});

testAgreement('matrices and their views', majors('ml-matrix'), {
  content: rows,
  ways: ({ Matrix, MatrixTransposeView }) => [
    (cells) => new Matrix(cells),
    (cells) => new Matrix(cells).addRow([...cells[0]]).removeRow(cells.length),
    (cells) => {
      const turned = new Matrix(transposed(cells));
      return turned.transposeView?.() ?? new MatrixTransposeView(turned);
    },
  ],
  shows: (matrix) => [matrix.constructor.name, matrix.to2DArray()],
});

testAgreement('strided views', majors('ndarray'), {
  content: rows,
  ways: (ndarray) => [
    (cells) => ndarray(Float64Array.from(cells.flat()), sizeOf(cells)),
    (cells) =>
      ndarray(Float64Array.from(transposed(cells).flat()), sizeOf(transposed(cells))).transpose(
        1,
        0,
      ),
    (cells) =>
      ndarray(Float64Array.from([9, ...cells.flat(), 9]), sizeOf(cells), [cells[0].length, 1], 1),
  ],
  shows: (view) => byGetter(view.shape, (row, column) => view.get(row, column)),
});

testAgreement('tensors', ['onnxruntime-common'], {
  content: fc.tuple(rows, oneOf('float32', 'int32', 'uint8')),
  ways: ({ Tensor }) => [
    ([cells, type]) => new Tensor(type, cells.flat(), sizeOf(cells)),
    ([cells, type]) => new Tensor(type, cells.flat()).reshape(sizeOf(cells)),
  ],
  shows: ({ type, dims, data }) => [type, dims, [...data]],
});

testAgreement('tensors', ['@tensorflow/tfjs-core', 'tfjs-core-previous'], {
  content: fc.tuple(rows, oneOf('float32', 'int32', 'bool')),
  ways: (tf) => {
    tf.env().set('IS_TEST', true);
    // Both versions share one engine, and so one backend.
    load('@tensorflow/tfjs-backend-cpu');
    return [
      ([cells, type]) => tf.tensor(cells, undefined, type),
      ([cells, type]) => tf.reshape(tf.tensor(cells.flat(), undefined, type), sizeOf(cells)),
    ];
  },
  shows: (tensor) => [tensor.dtype, tensor.arraySync()],
});
