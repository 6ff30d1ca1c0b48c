// MongoDB's values. Their bytes and words are an encoding, in which nothing is near anything else.

import { withItems, withValue } from '../make-shape.ts';
import type { Shape } from '../shape.ts';
import { type BuiltInReader, callOriginal, libraryClass, type Marked, withData } from './reader.ts';

interface Long {
  readonly high: number;
  readonly low: number;
  readonly unsigned: boolean;
}

interface Binary {
  readonly buffer: Uint8Array;
  readonly position: number;
  readonly sub_type: number;
}

const isOfType =
  (...types: unknown[]) =>
  (value: Marked): boolean =>
    types.includes(value._bsontype);

export const BSON: readonly BuiltInReader[] = [
  libraryClass({
    name: 'ObjectId',
    members: 'toHexString getTimestamp',
    test: isOfType('ObjectId', 'ObjectID'),
    internals: 'i0 i1 i2 i3 buffer __id Symbol(id)',
    read: readIdentifier,
  }),
  libraryClass({
    name: 'UUID',
    members: 'toHexString toBinary',
    test: isOfType('Binary', 'UUID'),
    internals: 'buffer sub_type position __id Symbol(id)',
    read: readIdentifier,
  }),
  libraryClass({
    name: 'Binary',
    members: 'put write read',
    test: isOfType('Binary'),
    internals: 'buffer sub_type position',
    read: readBinary,
  }),
  libraryClass({
    name: 'Decimal128',
    members: 'toExtendedJSON toString',
    test: isOfType('Decimal128'),
    internals: 'bytes',
    read: readDecimal128,
  }),
  libraryClass({
    name: 'Timestamp',
    members: 'getHighBits __isLong__',
    test: isOfType('Timestamp'),
    internals: 'high low unsigned __isLong__',
    read: (stamp: Long, name) =>
      withValue('identifier', name, stamp, `${stamp.high >>> 0}:${stamp.low >>> 0}`),
  }),
  libraryClass({
    name: 'Long',
    members: 'getHighBits getLowBitsUnsigned',
    // The mark of the long package, from which bson's class is taken.
    test: (value) => value.__isLong__ === true,
    internals: 'high low unsigned __isLong__',
    read: readLong,
  }),
];

function readIdentifier(id: object, name: string): Shape {
  return withValue('identifier', name, id, callOriginal(id, 'toHexString'));
}

function readBinary(binary: Binary, name: string): Shape {
  const bytes = Uint8Array.from(binary.buffer.subarray(0, binary.position));
  const shape = withItems('bytes', name, binary, bytes);
  shape.storage = 'Uint8Array';
  if (binary.sub_type !== 0) shape.value = binary.sub_type;
  return shape;
}

/** Its trailing zeros are stored, so 1.0 is not exactly 1.00. */
function readDecimal128(decimal: object, name: string): Shape {
  const text = callOriginal(decimal, 'toString') as string;
  const shape = withValue('decimal', name, decimal, text);
  shape.spelling = text;
  return shape;
}

function readLong(long: Long, name: string, ignoresTypes: boolean): Shape {
  const { high, low, unsigned } = long;
  const value = (BigInt(unsigned ? high >>> 0 : high) << 32n) + BigInt(low >>> 0);
  const shape = withValue('decimal', name, long, `${value}`);
  return unsigned && !ignoresTypes ? withData(shape, { unsigned }) : shape;
}
