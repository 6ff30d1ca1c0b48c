import { inspect, isDeepStrictEqual } from 'node:util';
import { compareApprox, compareEqual, compareWithinDelta, diff } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changed, data, FEWER_RUNS, nearPair } from './arbitraries';
import { equal, passed } from './tables';

const nanEqual = { nanEqual: true };
const anything = fc.oneof(
  data,
  fc.anything({
    maxDepth: 3,
    stringUnit: 'binary',
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
);
const pairs = fc.oneof(nearPair(data), fc.tuple(fc.tuple(fc.double()), fc.tuple(fc.double())));
const epsilon = fc.record({
  absolute: fc.constantFrom(0, 0.25, 1, 1.5),
  relative: fc.constantFrom(0, 0.2, 0.5, 2),
  ulps: fc.constantFrom(0, 1, 2 ** 52),
});

test('a value equals its clone', () => {
  fc.assert(
    fc.property(anything, (value) => {
      const [a, b] = [[value], structuredClone([value])];
      expect(equal(a, b)).toBe(true);
      expect(diff(a, b)).toBe('');
      expect(passed(compareWithinDelta(a, b, { ulps: 0 }, nanEqual))).toBe(true);
      expect(passed(compareApprox(a, b, '0%', nanEqual))).toBe(true);
    }),
  );
});

test('one change anywhere fails', () => {
  fc.assert(
    fc.property(anything, fc.nat(), (value, where) => {
      const [a, b] = [[value], changed([value], where, Symbol('changed'))];
      expect([equal(a, b), equal(b, a), equal(a, b, { partial: true })]).not.toContain(true);
      expect(passed(compareWithinDelta(a, b, 1e9, nanEqual))).toBe(false);
      expect(passed(compareApprox(a, b, '100%', nanEqual))).toBe(false);
    }),
    FEWER_RUNS,
  );
});

test('the verdict agrees with util.isDeepStrictEqual', () => {
  fc.assert(fc.property(nearPair(data), ([a, b]) => equal(a, b) === isDeepStrictEqual(a, b)));
});

test('the exact and delta verdicts are symmetric', () => {
  fc.assert(
    fc.property(pairs, epsilon, ([a, b], limits) => {
      expect(equal(a, b)).toBe(equal(b, a));
      expect(equal(a, b, { epsilon: limits })).toBe(equal(b, a, { epsilon: limits }));
      expect(passed(compareWithinDelta(a, b, limits))).toBe(compareWithinDelta(b, a, limits).pass);
    }),
  );
});

test('a looser tolerance never turns a pass into a failure', () => {
  const ladders = [
    [compareWithinDelta, [{ ulps: 0 }, 0.1, 0.25, 1, 1.5, 2n, 1e300]],
    [compareWithinDelta, [0.1, 0.2, 0.5, 1, 2, 3].map((relative) => ({ relative }))],
    [compareWithinDelta, [0, 1, 2 ** 50, 2 ** 52, 2 ** 64].map((ulps) => ({ ulps }))],
    [compareApprox, ['0%', '1%', '25%', '100%', '1e9%']],
    [compareApprox, [0, 0.25, 1, 2, 1e300]],
  ];
  fc.assert(
    fc.property(pairs, ([a, b]) => {
      for (const [compare, ladder] of ladders) {
        const verdicts = ladder.map((step) => compare(a, b, step, nanEqual).pass);
        expect([equal(a, b), ...verdicts].join()).not.toContain('true,false');
      }
    }),
  );
});

test('comparing and reporting change neither input', () => {
  const picture = (value) => inspect(value, { depth: null, showHidden: true });
  fc.assert(
    fc.property(nearPair(anything), fc.boolean(), ([a, b], partial) => {
      const before = picture([a, b]);
      compareEqual(a, b, { partial }).report();
      compareWithinDelta(a, b, 1, { partial }).report();
      compareApprox(a, b, 1, { partial }).report();
      expect(picture([a, b])).toBe(before);
    }),
    FEWER_RUNS,
  );
});
