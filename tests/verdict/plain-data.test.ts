import { describe, expect, test } from 'vitest';
import { equal, holey, testDistinct, withProperties } from './tables';

const KEY = Symbol('key');
const TWIN = Symbol('key');

class Point {
  x = 1;
}
class Pixel {
  x = 1;
}
class Row extends Array {}

describe('primitives', () => {
  testDistinct([
    ['empty values', ...[undefined, null, false, 0, -0, 0n, '', NaN].map((x) => () => x)],
    ['ones', ...[1, 1 + 2 ** -52, 1n, '1', true, Infinity, -Infinity].map((x) => () => x)],
    ['strings', ...['\u00e9', 'e\u0301', '\u00c9', '\u00e9 ', '\u00e9\n'].map((x) => () => x)],
    ['symbols', () => KEY, () => TWIN, () => Symbol.for('key'), () => 'Symbol(key)'],
  ]);
});

describe('objects', () => {
  testDistinct([
    ['undefined and missing', () => ({}), () => ({ a: undefined }), () => ({ b: undefined })],
    ['symbol keys', () => ({}), () => ({ [KEY]: 1 }), () => ({ [KEY]: 2 }), () => ({ [TWIN]: 1 })],
    ['classes', () => ({ x: 1 }), () => new Point(), () => new Pixel()],
    ['empty containers', () => ({}), () => [], () => new Set(), () => new Map(), () => null],
    [
      'keys that Object.prototype has too',
      () => ({}),
      () => JSON.parse('{ "__proto__": 1 }'),
      () => JSON.parse('{ "__proto__": 2 }'),
      () => ({ constructor: Object }),
    ],
  ]);

  test.each([
    ['key order', { a: 1, b: 2 }, { b: 2, a: 1 }],
    ['symbol key order', { [KEY]: 1, [TWIN]: 2 }, { [TWIN]: 2, [KEY]: 1 }],
    ['a null prototype', withProperties(Object.create(null), { a: 1 }), { a: 1 }],
    ['a non-enumerable key', Object.defineProperty({}, 'a', { value: 1 }), {}],
    ['a non-enumerable symbol', Object.defineProperty({}, KEY, { value: 1 }), {}],
    ['being frozen', Object.freeze({ a: 1 }), { a: 1 }],
    ['being a proxy', new Proxy({ a: [1] }, {}), { a: new Proxy([1], {}) }],
  ])('%s does not count', (_name, a, b) => {
    expect([equal(a, b), equal(b, a)]).toEqual([true, true]);
  });

  test('an inherited or non-enumerable key does not stand in for an own one', () => {
    const hidden = Object.defineProperty({ b: 1 }, 'a', { value: 1 });
    expect(equal(hidden, { a: 1 })).toBe(false);
    expect(equal(Object.create({ a: 1 }), { a: 1 })).toBe(false);
  });
});

describe('arrays', () => {
  testDistinct([
    ['order and length', () => [1, 2], () => [2, 1], () => [1], () => [1, 2, undefined]],
    ['holes', () => holey(1), () => [undefined], () => holey(2), () => []],
    [
      'extra properties',
      () => [1],
      () => withProperties([1], { a: 1 }),
      () => withProperties([1], { a: 2 }),
      () => withProperties([1], { [KEY]: 1 }),
      () => withProperties([1], { '-1': 1 }),
      () => withProperties([1], { [2 ** 32 - 1]: 1 }),
    ],
    ['a property beside a hole', () => holey(1), () => holey(1, { a: 1 })],
    ['look-alikes', () => [1], () => Row.of(1), () => ({ 0: 1 }), () => ({ 0: 1, length: 1 })],
    [
      'huge and sparse',
      () => holey(2 ** 31),
      () => holey(2 ** 31 + 1),
      () => holey(2 ** 31, { 7: undefined }),
      () => holey(2 ** 31, { 7: 1 }),
    ],
  ]);
});
