import { isDeepStrictEqual } from 'node:util';
import { compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { test } from 'vitest';
import { pairUp } from './arbitraries';
import { equal, passed } from './tables';

/** Two lists of one length. */
const sides = (member) =>
  fc
    .array(fc.tuple(member, member), { maxLength: 6 })
    .map((pairs) => [pairs.map(([a]) => a), pairs.map(([, b]) => b)]);
const point = fc.tuple(fc.nat(3), fc.nat(3));
const isNear = (a, b) => a.every((x, axis) => Math.abs(x - b[axis]) < 1.5);

test('exact Set pairing agrees with brute force', () => {
  fc.assert(
    fc.property(
      sides(fc.tuple(fc.nat(1))),
      ([a, b]) => equal(new Set(a), new Set(b)) === pairUp(a, b, isDeepStrictEqual),
    ),
  );
});

test('Set pairing under a tolerance agrees with brute force', () => {
  fc.assert(
    fc.property(
      sides(point),
      ([a, b]) => passed(compareWithinDelta(new Set(a), new Set(b), 1.5)) === pairUp(a, b, isNear),
    ),
  );
});

test('so does that of bare numbers', () => {
  fc.assert(
    fc.property(sides(fc.nat(9)), (lists) => {
      const [a, b] = lists.map((list) => new Set(list));
      const fits = pairUp([...a], [...b], (x, y) => Math.abs(x - y) < 2.5);
      return passed(compareWithinDelta(a, b, 2.5)) === fits;
    }),
  );
});

test('Map pairing, with exact keys and near values, agrees with brute force', () => {
  fc.assert(
    fc.property(sides(fc.tuple(fc.nat(1), fc.nat(3))), ([a, b]) => {
      const [x, y] = [a, b].map((list) => new Map(list.map(([key, value]) => [[key], value])));
      const fits = pairUp(a, b, (p, q) => p[0] === q[0] && isNear(p, q));
      return passed(compareWithinDelta(x, y, 1.5)) === fits;
    }),
  );
});

test('Set pairing with arbitrary matchers agrees with brute force', () => {
  const members = [0, 1, 2, 3, 4, 5];
  const accepted = fc.array(fc.subarray(members), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(accepted, (lists) => {
      const matchers = lists.map((list) => ({ asymmetricMatch: (x) => list.includes(x) }));
      const fits = pairUp(members, lists, (x, list) => list.includes(x));
      return equal(new Set(members), new Set(matchers)) === fits;
    }),
  );
});
