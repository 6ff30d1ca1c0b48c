import { approx, compareApprox, compareWithinDelta, withinDelta } from '@nearmatch/core';
import { describe, expect, test } from 'vitest';
import { equal, testDistinct, testVerdicts, withProperties } from './tables';

const set = (...members) => new Set(members);
const map = (...entries) => new Map(entries);

class Bag extends Set {}

/** As reactive frameworks do: methods work, but the proxy lacks the internal slots. */
function observed(collection) {
  return new Proxy(collection, {
    get: (target, key) =>
      typeof target[key] === 'function' ? target[key].bind(target) : target[key],
  });
}

describe('exactly', () => {
  testDistinct([
    ['Set members', () => set(1, 2), () => set(1, 3), () => set(1), () => set(1, '2')],
    ['Sets one to one', () => set([1], [1], [2]), () => set([1], [2], [2]), () => set([1], [2])],
    ['Sets of Sets', () => set(set(1), set(2)), () => set(set(1, 2), set())],
    ['Set look-alikes', () => set(1), () => [1], () => new Bag([1]), () => map([1, 1])],
    ['Map entries', () => map([1, 2]), () => map([2, 1]), () => map(['1', 2]), () => map([1, 3])],
    ['Map values that are undefined', () => map([1, undefined]), () => map([2, undefined])],
    [
      'Maps with equal keys',
      () => map([{}, 1], [{}, 1], [{}, 2]),
      () => map([{}, 1], [{}, 2], [{}, 2]),
    ],
    ['Map values stay with keys', () => map([[1], 1], [[2], 2]), () => map([[1], 2], [[2], 1])],
    ['own properties', () => set(), () => withProperties(set(), { a: 1 })],
    ['behind a proxy', () => observed(set(1)), () => observed(set(2)), () => observed(map([1, 1]))],
  ]);

  test.each([
    [set(1, 'a', NaN, [1], [2]), set([2], NaN, [1], 'a', 1)],
    [map(['a', 1], [{}, 2], [{}, 3]), map([{}, 3], [{}, 2], ['a', 1])],
  ])('order does not count in %o', (a, b) => {
    expect(equal(a, b)).toBe(true);
  });

  test('asymmetric members are paired even when the first fit is the wrong one', () => {
    expect(equal(set(1, 2), set(withinDelta(1.5, 1), 1))).toBe(true);
    expect(equal(set(1, 3), set(withinDelta(1.5, 1), 1))).toBe(false);
    expect(equal(map(['ab', 1], ['ac', 2]), map([approx('ab'), 2], ['ab', 1]))).toBe(true);
    expect(equal(map(['ab', 1], ['ac', 2]), map([approx('ab'), 1], ['ab', 2]))).toBe(false);
  });
});

describe('within a delta', () => {
  testVerdicts(compareWithinDelta, [
    [true, set(1, 2), set(2, 3), 1.5],
    [false, set(1, 1.1), set(1, 5), 0.5],
    [false, set(NaN), set(NaN)],
    [true, set(NaN), set(NaN), 1, { nanEqual: true }],
    [false, set(1), [1]],
    [true, map([1, 1]), map([1, 1.1]), 0.5],
    [false, map([1, 1]), map([1.1, 1]), 0.5],
    [false, map([[1], 1]), map([[1.1], 1]), 0.5],
    [true, map([[1], 1], [[1], 2]), map([[1], 2.1], [[1], 1.1]), 0.5],
    [true, map([NaN, 1]), map([NaN, 1])],
    [false, map(['a', 1]), { a: 1 }],
  ]);
});

describe('approximately', () => {
  testVerdicts(compareApprox, [
    [true, set('cat', 'cot'), set('cot', 'dot')],
    [false, set('cat', 'cot'), set('cot', 'dog')],
    [true, map(['k', 'cat']), map(['k', 'cot'])],
    [false, map(['cat', 1]), map(['cot', 1])],
  ]);
});
