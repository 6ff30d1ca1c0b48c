// Unordered collections in which most items are repeats.

import { compareEqual, compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const unordered = { unordered: true };

/** Hall's theorem: all pair up unless some kinds have more items than there are items to suit them. */
function allPairUp(received, expected, suits) {
  const kinds = [...new Set(received)];
  return Array.from({ length: 2 ** kinds.length }).every((_, bits) => {
    const chosen = kinds.filter((_kind, place) => (bits >> place) & 1);
    const suited = expected.filter((item) => chosen.some((kind) => suits(kind, item)));
    return received.filter((item) => chosen.includes(item)).length <= suited.length;
  });
}

class Point {
  constructor(x, y) {
    Object.assign(this, { x, y });
  }
}

const coordinates = (kind) => [kind % 3, Math.floor(kind / 3)];
const areNeighbours = (a, b) =>
  coordinates(a).every((value, axis) => Math.abs(value - coordinates(b)[axis]) <= 1);
const kinds = fc
  .array(fc.tuple(fc.nat(5), fc.nat(8)), { minLength: 5, maxLength: 30 })
  .chain((pairs) =>
    fc
      .constantFrom(0, 1)
      .map((side) => [side, 1 - side].map((at) => pairs.map((pair) => pair[at]))),
  );

test.each([
  ['lists', (kind) => coordinates(kind), { unordered: ['$'] }],
  ['instances', (kind) => new Point(...coordinates(kind)), unordered],
  ['Maps', (kind) => new Map(coordinates(kind).entries()), unordered],
  [
    'records with an ignored field',
    (kind, id) => Object.assign(new Point(...coordinates(kind)), { id }),
    { ...unordered, ignore: ['..id'] },
  ],
])('repeated %s pair up whenever there is a way', (_name, make, options) => {
  fc.assert(
    fc.property(kinds, ([a, b]) => {
      const { pass } = compareWithinDelta(a.map(make), b.map(make), 1.5, options);
      expect(pass).toBe(allPairUp(a, b, areNeighbours));
    }),
  );
});

test('items that look alike stay apart for a matcher that goes by identity', () => {
  const items = Array.from({ length: 6 }, () => ({}));
  const accepted = fc.array(fc.subarray(items), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(accepted, (lists) => {
      const matchers = lists.map((list) => ({ asymmetricMatch: (item) => list.includes(item) }));
      const fits = allPairUp(items, lists, (item, list) => list.includes(item));
      expect(compareEqual(items, matchers, unordered).pass).toBe(fits);
    }),
  );
});

test.each([
  ['equal records', (kind) => ({ kind }), {}],
  ['records with more fields, under partial', (kind, id) => ({ kind, id }), { partial: true }],
  ['records with noise', (kind, id) => ({ kind: kind + id * 1e-12 }), { epsilon: 1e-6 }],
])('with one count off, twice as many %s take about twice the reads', (_name, make, options) => {
  const readsFor = (length) => {
    let reads = 0;
    const watched = (item) => new Proxy(item, { get: (target, key) => (reads++, target[key]) });
    const received = Array.from({ length }, (_, id) => watched(make(id % 3, id)));
    const expected = Array.from({ length }, (_, id) => ({ kind: id === 0 ? 1 : id % 3 }));
    const result = compareEqual(received, expected, { ...unordered, ...options });
    expect(result.report()).toMatch(/^1 difference/m);
    return reads;
  };
  expect(readsFor(600) / readsFor(300)).toBeLessThan(2.5);
});
