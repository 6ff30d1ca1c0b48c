// Numbers that are objects, and small records of numbers that also hold bookkeeping.

import { abs } from '../../engine/intrinsics.ts';
import { functionName } from '../functions.ts';
import { withValue } from '../make-shape.ts';
import type { Shape } from '../shape.ts';
import { type BuiltInReader, callOriginal, libraryClass, type Marked, record } from './reader.ts';

interface MathjsUnit {
  /** The power of each base quantity: mass, length, time and so on. */
  readonly dimensions: readonly number[];
  readonly units: readonly {
    readonly unit: Pick<MathjsUnit, 'dimensions'>;
    readonly power: number;
  }[];
}

/** mathjs's own `equalBase` allows this much, since powers may be fractions. */
const POWER_NOISE = 1e-12;
/** Fractions are all cut to this many places, so that 4/3 and 1/3 are exactly 1 apart. */
const FRACTION_PLACES = 100;
/** A denominator with more digits gets more places, or two such fractions could round alike. */
const LONG_DENOMINATOR = 30;

export const NUMBERS: readonly BuiltInReader[] = [
  // decimal.js, big.js and bignumber.js
  libraryClass({
    name: 'Decimal',
    members: 'toExponential toPrecision plus',
    test: (value) => 's' in value && 'e' in value,
    internals: 'constructor s e c d _isBigNumber',
    read: readDecimal,
  }),
  // complex.js, which mathjs uses
  libraryClass({
    name: 'Complex',
    members: 'conjugate toVector acsch re im',
    internals: 're im',
    read: (value: Marked, name) => withValue('complex', name, value, [value.re, value.im]),
  }),
  // fraction.js, which mathjs uses
  libraryClass({
    name: 'Fraction',
    members: 'toContinued toFraction s n d',
    internals: 's n d',
    read: readFraction,
  }),
  // mathjs
  libraryClass({
    name: 'Unit',
    members: 'formatUnits equalBase isUnit',
    internals: 'value units dimensions fixPrefix skipAutomaticSimplification',
    read: readUnit,
  }),
  // three
  libraryClass({
    name: 'Quaternion',
    members: 'setFromUnitVectors _onChange x y z w',
    internals: 'isQuaternion _x _y _z _w _onChangeCallback',
    read: (q: Marked, name) => record(name, q, { x: q._x, y: q._y, z: q._z, w: q._w }),
  }),
  libraryClass({
    name: 'Euler',
    members: 'reorder _onChange x y z order',
    internals: 'isEuler _x _y _z _order _onChangeCallback',
    read: (e: Marked, name) =>
      record(name, e, { x: e._x, y: e._y, z: e._z, order: e._order }, ['order']),
  }),
];

/** Its dimensions follow from its unit's name, and so are a field only if they have been changed. */
function readUnit(quantity: MathjsUnit, name: string): Shape {
  const { dimensions, units } = quantity;
  const { value, unit } = callOriginal(quantity, 'toJSON') as Marked;
  const shape = record(name, quantity, { value, unit }, ['unit', 'dimensions']);
  const surplus = [...dimensions];
  for (const { unit: factor, power } of units) {
    factor.dimensions.forEach(
      (each, base) => (surplus[base] = (surplus[base] ?? 0) - each * power),
    );
  }
  if (surplus.some((power) => abs(power) > POWER_NOISE))
    shape.addField('dimensions', dimensions.join());
  return shape;
}

/** It is read by `toExponential`, the one text that no setting of the class can round. */
function readDecimal(decimal: Marked, className: string): Shape {
  const text = callOriginal(decimal, 'toExponential') as string;
  const lostSign = decimal.s === -1 && !text.startsWith('-');
  // Big and BigNumber have the same members as Decimal, so the instance is asked for its name.
  const name = (className === 'Decimal' && functionName(decimal.constructor)) || className;
  return withValue('decimal', name, decimal, lostSign ? `-${text}` : text);
}

/** Its parts are bigints since version 5, and doubles before. */
function readFraction(fraction: Record<'s' | 'n' | 'd', number | bigint>, name: string): Shape {
  const { s, n, d } = fraction;
  if ([n, d].some((part) => typeof part === 'number' && !Number.isInteger(part))) {
    return withValue('decimal', name, fraction, `${(Number(s) * Number(n)) / Number(d)}`);
  }
  const [numerator, denominator] = [BigInt(n), BigInt(d)];
  const sign = s < 0 && numerator !== 0n ? '-' : '';
  const { length } = `${denominator}`;
  const places = FRACTION_PLACES + (length > LONG_DENOMINATOR ? 2 * length : 0);
  const digits = (2n * numerator * 10n ** BigInt(places) + denominator) / (2n * denominator);
  const shape = withValue('decimal', name, fraction, `${sign}${digits}e-${places}`);
  shape.spelling = `${sign}${numerator}${denominator === 1n ? '' : `/${denominator}`}`;
  return shape;
}
