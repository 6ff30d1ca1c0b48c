import { compareEqual, compareWithinDelta, configure } from '@nearmatch/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { equal, holey, testVerdicts } from './tables';

const KEY = Symbol('key');

class Square {
  side = 2;
  get area() {
    return this.side ** 2;
  }
}
class Token {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
}

describe('partial', () => {
  const partial = { partial: true };
  testVerdicts(compareEqual, [
    [true, { a: [{ b: 1, c: 2 }], d: 3 }, { a: [{ b: 1 }] }, partial],
    [true, { a: 1, [KEY]: 2 }, { a: 1 }, partial],
    [false, { a: 1 }, { a: 1, b: undefined }, partial],
    [false, { a: 1 }, { a: 1, [KEY]: 2 }, partial],
    [false, { a: 1, b: 1 }, { a: 2 }, partial],
    [false, [1, 2], [1], partial],
    [false, holey(2, { 1: 1 }), holey(2), partial],
    [false, new Set([1, 2]), new Set([1]), partial],
    [true, new Set([{ a: 1, b: 1 }, { a: 1 }]), new Set([{ a: 1 }, { b: 1 }]), partial],
    [false, new Map([[1, 1]]), new Map(), partial],
    [true, new Map([[1, { a: 1 }]]), new Map([[1, {}]]), partial],
    [false, new Map([[{ a: 1 }, 1]]), new Map([[{}, 1]]), partial],
    [true, new Square(), { side: 2 }, partial],
    [false, new Date(0), {}, partial],
    [false, null, {}, partial],
  ]);
  testVerdicts(compareWithinDelta, [
    [true, new Square(), { area: 4.1 }, 0.5, partial],
    [false, new Square(), { area: 5 }, 0.5, partial],
    [false, new Square(), { volume: undefined }, 0.5, partial],
  ]);

  test('does not excuse an element of a huge sparse array', () => {
    expect(equal(holey(2 ** 31, { 7: 1 }), holey(2 ** 31), partial)).toBe(false);
  });
});

describe('functions', () => {
  const make = () => () => 1;
  const one = make();
  testVerdicts(compareEqual, [
    [true, make(), make(), { functions: 'source' }],
    [false, make(), make(), { functions: 'identity' }],
    [true, one, one, { functions: 'identity' }],
    [true, new Set([make()]), new Set([make()])],
    [false, new Map([[make(), 1]]), new Map([[make(), 1]]), { functions: 'identity' }],
  ]);
});

describe('sortKeys as a function', () => {
  const withoutId = { sortKeys: (object) => Object.keys(object).filter((key) => key !== 'id') };
  const areaAndKey = { sortKeys: () => ['area', 'key'] };
  testVerdicts(compareEqual, [
    [true, { id: 1, a: [{ id: 2, b: 1 }] }, { id: 3, a: [{ b: 1 }] }, withoutId],
    [false, { id: 1, a: 1 }, { id: 1, a: 2 }, withoutId],
    [false, { a: undefined }, {}, withoutId],
    [false, { area: undefined }, {}, areaAndKey],
    [false, new Square(), Object.assign(new Square(), { side: 3 }), areaAndKey],
    [true, new Square(), Object.assign(new Square(), { side: -2 }), areaAndKey],
    [false, new Date(0), new Date(1), withoutId],
    [false, new Error('a'), new Error('b'), withoutId],
    [true, new Token('a'), new Token('a'), withoutId],
    [false, new Token('a'), new Token('b'), withoutId],
  ]);
});

describe('epsilon in toEqualOrDiff', () => {
  const epsilon = { epsilon: 0.5 };
  testVerdicts(compareEqual, [
    [true, 1, 1.1, epsilon],
    [false, 1, 1.5, epsilon],
    [true, 100, 101, { epsilon: { relative: 0.1 } }],
    [true, NaN, NaN, epsilon],
    [true, new Set([1, 2]), new Set([2.1, 1.1]), epsilon],
    [false, 1n, 1, epsilon],
    [false, '1', '1.1', epsilon],
    [false, Float64Array.of(1), [1], epsilon],
    [false, new Square(), { side: 2 }, epsilon],
  ]);

  test('the configured one never loosens it', () => {
    onTestFinished(configure(epsilon));
    expect(compareWithinDelta(1, 1.1).pass).toBe(true);
    expect(equal(1, 1.1)).toBe(false);
    expect(equal(1, 1.1, { epsilon: undefined })).toBe(false);
  });
});
