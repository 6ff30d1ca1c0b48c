import {
  approx,
  compareApprox,
  compareEqual,
  compareWithinDelta,
  diff,
  withinDelta,
} from '@nearmatch/core';
import { Complex } from 'complex.js';
import { Decimal } from 'decimal.js';
import { Fraction } from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { passed } from './tables';

const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const BOW_TIE = [
  [0, 0],
  [1, 1],
  [1, 0],
  [0, 1],
];

/** A row is whether it passes, the two values, and `upTo`. Both families must agree on it. */
function testRows(rows) {
  test.each(rows)('%s: %o against %o up to %j', (pass, received, expected, upTo) => {
    expect(passed(compareEqual(received, expected, { upTo }))).toBe(pass);
    expect(passed(compareWithinDelta(received, expected, 1e-6, { upTo }))).toBe(pass);
  });
}

class Hidden {
  #x;
  constructor(x) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
}

describe('sign', () => {
  const shared = new Hidden(1);
  testRows([
    [true, -1, 1, 'sign'],
    [true, [-1, 0, -0], [1, 0, 0], 'sign'],
    [false, [-1, 2], [1, 2], 'sign'],
    [true, [-1, 2], [1, 2], { '[*]': 'sign' }],
    [true, { a: [-1n], b: 'x' }, { a: [1n], b: 'x' }, 'sign'],
    [false, [[-1], [2]], [[1], [2]], 'sign'],
    [false, { a: -1, b: -2 }, { a: 1, b: 2 }, { a: 'sign' }],
    [true, { a: -1, b: [2, 3] }, { a: 1, b: [2, 3] }, { $: 'sign', b: 'sign' }],
    [true, Float32Array.of(-1, 2), Float32Array.of(1, -2), 'sign'],
    [true, new Set([-1, -2]), new Set([2, 1]), 'sign'],
    [true, new Map([[1, -2]]), new Map([[1, 2]]), 'sign'],
    [false, new Map([[-1, -2]]), new Map([[1, 2]]), 'sign'],
    [true, [new Decimal(-1), new Decimal(0)], [new Decimal(1), new Decimal(0)], 'sign'],
    [false, [new Decimal(1), -2], [new Decimal(1), 2], 'sign'],
    [true, [new Fraction(-1, 3)], [new Fraction(1, 3)], 'sign'],
    [true, [new Complex(-1, -2)], [new Complex(1, 2)], 'sign'],
    [false, [new Complex(1, -2)], [new Complex(1, 2)], 'sign'],
    [true, [new Hidden(-1), -2], [new Hidden(1), 2], 'sign'],
    [false, [shared, -2], [shared, 2], 'sign'],
    [true, [new Date(5), -2], [new Date(5), 2], 'sign'],
    [false, [new Date(-5), -2], [new Date(5), 2], 'sign'],
    [true, [-1, -2], [withinDelta(1), 2], 'sign'],
    [false, [1, -2], [withinDelta(1), 2], 'sign'],
    [false, [[1], -2], [withinDelta([1]), 2], 'sign'],
  ]);

  test('numerals change sign wherever they count as numbers', () => {
    const upTo = 'sign';
    expect(passed(compareWithinDelta('M-1 2L-3,0', 'M1-2L3,0', 1e-6, { upTo }))).toBe(true);
    expect(passed(compareWithinDelta(['x 1', -2], ['x 1', 2], 1e-6, { upTo }))).toBe(true);
    expect(
      passed(compareWithinDelta(['x 1', -2], ['x 1', 2], 1e-6, { upTo, numbersInText: true })),
    ).toBe(false);
    expect(passed(compareApprox(['-1.5', -20], ['1.5', 20], '1%', { upTo }))).toBe(true);
    expect(passed(compareApprox(['1.5', -20], ['1.5', 20], '1%', { upTo }))).toBe(false);
    expect(passed(compareEqual(['[1]', -2], ['[1]', 2], { upTo, parseText: ['json'] }))).toBe(
      false,
    );
  });
});

describe('order', () => {
  testRows([
    [true, [3, 2, 1], [1, 2, 3], 'reversal'],
    [false, [2, 3, 1], [1, 2, 3], 'reversal'],
    [
      false,
      [
        [2, 1],
        [4, 3],
      ],
      [
        [1, 2],
        [3, 4],
      ],
      'reversal',
    ],
    [true, [2, 3, 1], [1, 2, 3], 'rotation'],
    [false, [3, 2, 1], [1, 2, 3], 'rotation'],
    [true, [2, 1, 3], [1, 2, 3], ['rotation', 'reversal']],
    [false, BOW_TIE, SQUARE, ['rotation', 'reversal']],
    [false, [1, 2], [1, 2, 1, 2], 'rotation'],
    [true, [], [], 'ringStart'],
    [true, [2, 3, 1, 2], [1, 2, 3, 1], 'ringStart'],
    [false, [2, 3, 1, 1], [1, 2, 3, 1], 'ringStart'],
    [false, [2, 3, 1, 9], [1, 2, 3, 1], 'ringStart'],
    [false, [2, 3, 1, 2], [1, 2, 3, 9], 'ringStart'],
    [true, [2, 3, 1, 2], [withinDelta(1), 2, 3, withinDelta(1)], 'ringStart'],
    [true, Uint8Array.of(2, 3, 1), Uint8Array.of(1, 2, 3), 'rotation'],
    [true, [-2, -1], [1, 2], ['sign', 'reversal']],
    [false, { a: 2, b: 1 }, { a: 1, b: 2 }, 'reversal'],
    [false, [2, 1], [1, 2], []],
  ]);

  test('the class and the fields of a list still count', () => {
    const upTo = 'reversal';
    expect(passed(compareEqual(Int8Array.of(2, 1), [1, 2], { upTo }))).toBe(false);
    expect(passed(compareEqual(Object.assign([2, 1], { a: 1 }), [1, 2], { upTo }))).toBe(false);
  });

  test("a ring's closing item gets no more than the tolerance", () => {
    expect(
      compareWithinDelta([20, 30, 9.1, 20], [10, 20, 30, 10.9], 1, { upTo: 'ringStart' }).pass,
    ).toBe(false);
  });

  test('outliers counts in the nearest variant, of a list that is a ring', () => {
    const passes = (received, expected, outliers) =>
      passed(compareWithinDelta(received, expected, 0.1, { upTo: 'ringStart', outliers }));
    expect(passes([2, 7, 8, 1, 2], [1, 2, 3, 4, 1], 2)).toBe(true);
    expect(passes([2, 7, 8, 1, 2], [1, 2, 3, 4, 1], 1)).toBe(false);
    expect(passes([2, 3, 4, 7, 2], [1, 2, 3, 4, 9], 1)).toBe(false);
  });

  test.each([
    ['distinct items', (index) => index],
    ['items that are all alike but one', (index) => (index === 0 ? 1 : 0)],
  ])('a list of %s is read a few times over, passing or failing', (_, valueAt) => {
    const length = 2000;
    let asked = 0;
    const expected = Array.from({ length }, (__, index) => ({
      asymmetricMatch: (value) => ++asked > 0 && value === valueAt(index),
    }));
    const received = expected.map((__, index) => valueAt((index + 1234) % length));
    const upTo = ['rotation', 'reversal'];
    expect(compareEqual(received, expected, { upTo }).pass).toBe(true);
    expect(compareEqual(received.with(1500, -1), expected, { upTo }).pass).toBe(false);
    expect(asked).toBeLessThan(20 * length);
  });
});

test('a cycle ends', () => {
  const loop = (...numbers) => {
    const list = [...numbers];
    list.push({ next: list });
    return list;
  };
  const upTo = { $: 'sign', '..next': ['sign', 'rotation'] };
  expect(passed(compareEqual(loop(-1, -2), loop(1, 2), { upTo }))).toBe(true);
  expect(passed(compareEqual(loop(-1, 2), loop(1, 2), { upTo }))).toBe(false);
});

test('it works in diff and the asymmetric matchers', () => {
  expect(diff([2, 1], [1, 2], { upTo: 'reversal' })).toBe('');
  expect(diff([3, 2, 0], [1, 2, 3], { upTo: 'reversal', style: 'oldstyle' })).toBe(
    '4c4\n<   0,\n---\n>   1,\n',
  );
  expect({ q: [-1, -2] }).toEqual({ q: withinDelta([1, 2], 1e-6, { upTo: 'sign' }) });
  expect([[201, 100]]).toEqual([approx([100, 200], '1%', { upTo: 'reversal' })]);
});
