import { compareWithinDelta } from '@nearmatch/core';
import { describe } from 'vitest';
import { holey, testVerdicts, withProperties } from './tables';

const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;
const BIG = 10n ** 30n;

class Point {
  x = 1;
}

describe.each(
  Object.entries({
    absolute: [
      [true, 1, 1 + 9e-7],
      [false, 1, 1 + 2e-6],
      [false, 5, 4, 1],
      [true, 5, 4, 1 + EPSILON],
      [true, 5, 4, -2],
      [false, 5, 4, { absolute: -1 }],
      [true, 5, 4, 2n],
      [false, MAX_VALUE, -MAX_VALUE, MAX_VALUE],
    ],
    relative: [
      [true, 100, 91, { relative: 0.1 }],
      [true, -91, -100, { relative: -0.1 }],
      [false, 4, 3, { relative: 0.25 }],
      [false, 1e-300, 0, { relative: 0.5 }],
      [true, 0, 0, { relative: 0.5 }],
      [false, MAX_VALUE, -MAX_VALUE, { relative: 2 }],
      [true, MAX_VALUE, -MAX_VALUE, { relative: 3 }],
    ],
    ulps: [
      [true, 1, 1 + 2 * EPSILON, { ulps: 2 }],
      [false, 1, 1 + 3 * EPSILON, { ulps: 2 }],
      [false, 1, 1 - EPSILON, { ulps: 1 }],
      [true, 1, 1, { ulps: 0 }],
      [false, 1, 1 + EPSILON, { ulps: 0 }],
      [true, -MIN_VALUE, MIN_VALUE, { ulps: -2 }],
      [false, -MIN_VALUE, MIN_VALUE, { ulps: 1 }],
      [false, -1, 1, { ulps: 1000 }],
      [false, MAX_VALUE, Infinity, { ulps: 1 }],
    ],
    'float32 ulps': [
      [true, Float32Array.of(1), [1 + 2 ** -23], { ulps: 1 }],
      [true, [1 + 2 ** -23], Float32Array.of(1), { ulps: 1 }],
      [false, Float32Array.of(1), [1 + 2 ** -22], { ulps: 1 }],
      [false, Float64Array.of(1), [1 + 2 ** -23], { ulps: 1 }],
      [true, Float32Array.of(0.1), [0.1], { ulps: 0 }],
      [false, Float32Array.of(3.4028234e38), [1e300], { ulps: 1 }],
    ],
    'any one rule is enough': [
      [true, 1e-9, 0, { absolute: 1e-6, relative: 1e-6 }],
      [true, 1e9, 1e9 + 1, { absolute: 1e-6, relative: 1e-6 }],
      [true, 1, 1 + EPSILON, { absolute: 0, relative: 1e-30, ulps: 1 }],
      [false, 1, 1.15, { absolute: 0.1, relative: 0.1, ulps: 1 }],
    ],
    'zeros, infinities and NaN': [
      [true, 0, -0, { ulps: 0 }],
      [true, Infinity, Infinity],
      [false, Infinity, -Infinity, { relative: 3 }],
      [false, Infinity, 1, { relative: 3 }],
      [false, Infinity, BIG, { relative: 3 }],
      [false, NaN, NaN],
      [false, Float64Array.of(NaN), Float64Array.of(NaN)],
      [true, NaN, NaN, 1, { nanEqual: true }],
      [false, NaN, 0, 1, { nanEqual: true }],
      [false, Infinity, NaN, 1, { nanEqual: true }],
    ],
    'nothing is coerced': ['1', true, [1], Object(1), new Date(1), null, undefined].map((x) => [
      false,
      x,
      1,
      5,
    ]),
    bigints: [
      [false, BIG, BIG + 1n],
      [false, BIG, BIG + 1n, 1n],
      [true, BIG, BIG + 1n, 2n],
      [true, BIG, BIG + 1n, { relative: 1e-29 }],
      [false, BIG, BIG + 1n, { relative: 1e-31 }],
      [true, BIG, BIG + 2n, { ulps: 2 }],
      [false, BIG, BIG + 3n, { ulps: 2 }],
      [true, 1n, 1.25, 0.5],
      [true, 2n ** 70n, 2 ** 70],
      [false, 2n ** 53n + 1n, 2 ** 53],
      [false, 10n ** 400n, 10n ** 401n, { relative: 0.5 }],
    ],
    dates: [
      [true, new Date(0), new Date(9), 10],
      [false, new Date(0), new Date(10), 10n],
      [true, new Date(5), new Date(5), { relative: 0.5 }],
      [false, new Date(1000), new Date(1001), { relative: 0.5, ulps: 2 ** 50 }],
      [false, new Date(NaN), new Date(0), 10],
      [false, new Date(0), new Date(NaN), 10],
      [false, 0, new Date(0), 10],
    ],
    structures: [
      [true, { a: [1, { b: 2 }], c: 'x' }, { a: [1.1, { b: 2.1 }], c: 'x' }, 0.5],
      [false, { a: 1, c: 'x' }, { a: 1, c: 'y' }, 5],
      [false, { a: '1' }, { a: '1.0' }, 5],
      [false, { a: 1, b: undefined }, { a: 1 }],
      [true, new Point(), { x: 1.1 }, 0.5],
      [false, new Point(), { x: 1, y: 1 }, 0.5],
      [true, Float32Array.of(0.1), [0.1]],
      [true, BigInt64Array.of(1n), Uint8Array.of(1)],
      [true, withProperties([1], { a: 1 }), [1]],
      [false, Float32Array.of(1), [1, 1]],
      [false, holey(1), [0]],
      [false, [1], { 0: 1 }],
      [false, [Uint8Array.of(1).buffer], [Uint8Array.of(2).buffer], 5],
      [false, [/1/], [/2/], 5],
      [false, [new URL('https://example.test/1')], [new URL('https://example.test/2')], 5],
      [false, [new TypeError('a')], [new RangeError('a')]],
    ],
  }),
)('%s', (_name, rows) => testVerdicts(compareWithinDelta, rows));
