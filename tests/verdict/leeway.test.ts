import {
  approx,
  compareApprox,
  compareEqual,
  compareWithinDelta,
  withinDelta,
} from '@nearmatch/core';
import { Complex } from 'complex.js';
import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { passed, testVerdicts } from './tables';

/** A row is whether it passes, then the arguments of `compare`, whose paths start at the value. */
function testRows(compare, rows) {
  test.each(rows)('%s: %o against %o', (pass, ...args) => {
    expect(passed(compare(...args))).toBe(pass);
  });
}

const map = (object) => new Map(Object.entries(object));
const twice = (part) => ({ a: part, b: part });
function ring(...nodes) {
  nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
  return nodes[0];
}
class Session {
  #token;
  constructor(token) {
    this.#token = token;
  }
  get token() {
    return this.#token;
  }
}

describe('ignore', () => {
  const ignoring = (...ignore) => ({ ignore });
  testRows(compareEqual, [
    [true, { a: { b: 1 } }, { a: {} }, ignoring('a.b')],
    [true, { a: {} }, { a: { b: 1 } }, ignoring('$.a["b"]')],
    [false, {}, { a: { b: 1 } }, ignoring('a.b')],
    [true, [1, 2], [1, 3], ignoring('[1]')],
    [false, [1], [1, 3], ignoring('[1]')],
    [true, Uint8Array.of(1, 2), Uint8Array.of(1, 3), ignoring('[1]')],
    [false, Uint8Array.of(1, 2), Uint8Array.of(0, 3), ignoring('[1]')],
    [true, map({ k: 1, j: 2 }), map({ j: 2 }), ignoring(".get('k')")],
    [false, map({ k: 1 }), map({ k: 2 }), ignoring('.k', '..k')],
    [false, { k: 1 }, { k: 2 }, ignoring(".get('k')")],
    [false, new Map([[{ id: 1 }, 0]]), new Map([[{ id: 2 }, 0]]), ignoring('..id')],
    [true, new Set([{ id: 1 }]), new Set([{ id: 2 }]), ignoring('[*].id')],
    [false, new Set([{ id: 1 }]), new Set([{ id: 2 }]), ignoring('[0].id')],
    [false, new Set([1]), new Set([1, 2]), ignoring('[*]')],
    [true, new Session(1), new Session(2), ignoring('token')],
    [true, { [Symbol.for('id')]: 1 }, {}, ignoring('[Symbol(id)]')],
    [false, twice({ id: 1 }), twice({ id: 2 }), ignoring('a.id')],
    [true, ring({ id: 1 }, { id: 2 }), ring({ id: 3 }), ignoring('..id')],
    [false, ring({ id: 1 }), ring({ id: 3 }), ignoring('id', 'next.id')],
  ]);

  test('an ignored part is not read', () => {
    let reads = 0;
    class Clock {
      get now() {
        return reads++;
      }
    }
    const make = () => [
      new Clock(),
      {
        get now() {
          return reads++;
        },
      },
      new Set(
        [1, 2].map((id) => ({
          id,
          get now() {
            return reads++;
          },
        })),
      ),
    ];
    expect(compareEqual(make(), make(), ignoring('..now')).pass).toBe(true);
    const outlier = compareWithinDelta([make(), 1], [make(), 2], 0.1, {
      ignore: ['..now'],
      outliers: 1,
    });
    expect(outlier.pass).toBe(true);
    expect(reads).toBe(0);
  });
});

describe('unordered', () => {
  const all = { unordered: true };
  testRows(compareEqual, [
    [true, [1, 1, 2], [2, 1, 1], all],
    [false, [1, 1, 2], [1, 2, 2], all],
    [true, [[1, 2], [3]], [[3], [2, 1]], all],
    [false, [[1, 2], [3]], [[3], [2, 1]], { unordered: ['$'] }],
    [true, [[1, 2], [3]], [[3], [2, 1]], { unordered: ['$', '[*]'] }],
    [true, [1, 'a'], [expect.any(String), withinDelta(1)], all],
    [true, ['A', 'b'], ['B', 'a'], { ...all, ignoreText: ['case'] }],
    [false, Buffer.from('ab'), Buffer.from('ba'), all],
    [false, new Map([[[1, 2], 0]]), new Map([[[2, 1], 0]]), all],
    [false, [1, 2], [2, 1], { unordered: false }],
  ]);
});

describe('at', () => {
  const at = (rules) => ({ at: rules });
  testRows(compareWithinDelta, [
    [false, { id: 1 }, { id: 2 }, 5, at({ id: 'exact' })],
    [false, new Complex(1, 2), { re: 1.1, im: 2 }, 5, at({ re: 'exact' })],
    [false, { on: new Date(1) }, { on: new Date(2) }, 5, at({ on: 'exact' })],
    [false, { id: 'a' }, { id: 'A' }, 5, { ...at({ id: 'exact' }), ignoreText: ['case'] }],
    [true, { a: { b: 1 } }, { a: { b: 9 } }, 1, at({ 'a.b': { epsilon: 10 }, a: 'exact' })],
    [true, { a: 1 }, { a: 9 }, 1, at({ '..a': 'exact', a: { epsilon: 10 } })],
    [false, { a: 1 }, { a: 9 }, 1, at({ a: { epsilon: 10 }, '..a': 'exact' })],
    [true, { a: [NaN, 1] }, { a: [NaN, 1.5] }, 1, at({ a: { nanEqual: true } })],
    [false, twice({ x: 1 }), twice({ x: 2 }), 5, at({ b: 'exact' })],
  ]);
  testRows(compareEqual, [
    [true, { name: 'colour', n: 1 }, { name: 'color', n: 1 }, at({ name: { tolerance: 1 } })],
    [true, { d: 'x 0.31' }, { d: 'x 0.3' }, at({ d: { epsilon: 0.1, numbersInText: true } })],
    [false, { d: 'x 0.31' }, { d: 'x 0.3' }, at({ d: { epsilon: 0.1 } })],
    [false, { n: 1n }, { n: 1 }, at({ n: { epsilon: 0.1 } })],
  ]);
  testRows(compareApprox, [
    [false, { id: 'ab', n: 100 }, { id: 'ac', n: 101 }, '5%', at({ id: 'exact' })],
  ]);
});

describe('outliers', () => {
  const upTo = (outliers, more?) => [1e-6, { outliers, ...more }];
  const zeros = (length, off = 0) =>
    Float32Array.from({ length }, (_, index) => (index < off ? 1 : 0));
  const repeated = (part) => Array.from({ length: 5 }, () => part);
  testRows(compareWithinDelta, [
    [true, { a: [1, 9], b: 9 }, { a: [1, 2], b: 3 }, ...upTo(2)],
    [false, { a: [1, 9], b: 9 }, { a: [1, 2], b: 3 }, ...upTo(1)],
    [false, [9, 'a'], [1, 'b'], ...upTo(5)],
    [false, [1], [1, 2], ...upTo(5)],
    [false, [NaN], [1], ...upTo(5)],
    [false, [new Date(0)], [new Date(9)], ...upTo(5)],
    [false, [1], [withinDelta(2)], ...upTo(5)],
    [false, { id: 1 }, { id: 2 }, ...upTo(5, { at: { id: 'exact' } })],
    [false, [9, 0, 0, 0], [1, 0, 0, 0], ...upTo('25%', { ignore: ['[3]'] })],
    [false, repeated([9]), repeated([1]), ...upTo(4)],
    [true, [9, repeated([1])], [1, repeated([1])], ...upTo('17%')],
    [true, 'x 9 2', 'x 1 2', ...upTo(1)],
    [false, 'x 9 9', 'x 1 2', ...upTo(1)],
    [false, 'x 9', 'y 1', ...upTo(1)],
  ]);

  test.each([
    [true, 1000, 1, '0.1%'],
    [false, 999, 1, '0.1%'],
    [true, 100, 29, '29%'],
    [false, 100, 30, '29.9%'],
  ])('%s: of %d numbers, %d under %s', (pass, length, off, share) => {
    expect(passed(compareWithinDelta(zeros(length, off), zeros(length), ...upTo(share)))).toBe(
      pass,
    );
  });
});

describe('inclusive, period and bigint thresholds', () => {
  const turn = { absolute: 0.1, period: 360 };
  testVerdicts(compareWithinDelta, [
    [true, 5, 4, { absolute: 1, inclusive: true }],
    [true, 1.1, 1, { absolute: 0.1, inclusive: true }],
    [false, 1.1000001, 1, { absolute: 0.1, inclusive: true }],
    [true, 2, 1, { relative: 0.5, inclusive: true }],
    [true, 1, 1, { absolute: 0, inclusive: true }],
    [false, 0.1 + 0.2, 0.3, { absolute: 0, inclusive: true }],
    [true, 5n, 4n, { absolute: 1n, inclusive: true }],
    [true, new Date(5), new Date(0), { absolute: 5, inclusive: true }],
    [true, 359.99, 0.01, turn],
    [true, -180, 900, turn],
    [false, 359.5, 0, turn],
    [false, 180, 0, turn],
    [false, Infinity, 0, turn],
    [true, 720n, 0n, turn],
    [true, new Complex(359.99, 0), 0, turn],
    [true, new Complex(1.1, 1), new Complex(1, 1), { absolute: 0.1, inclusive: true }],
    [false, new Complex(2 ** 53, 0), 2n ** 53n + 1n, 0.5],
    [true, new Decimal('3.6e400'), 0, turn],
    [false, new Decimal('1e400'), 0, turn],
    [false, new Date(360), new Date(0), turn],
  ]);
  testVerdicts(compareApprox, [
    [true, 10n ** 30n, 0n, 10n ** 30n],
    [false, 10n ** 30n + 1n, 0n, 10n ** 30n],
    [true, 'colour', 'color', 1n],
    [true, 1, approx(2, 1n), 0n],
  ]);
});
