import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearPair, plain } from './arbitraries';
import { passed } from './tables';

const WITHOUT_SHORTCUTS = { [Symbol.for('nearmatch.noShortcuts')]: true };

const comparison = fc.constantFrom(
  (a, b, options) => compareEqual(a, b, options),
  (a, b, options) => compareEqual(a, b, { ...options, epsilon: 0.5 }),
  (a, b, options) => compareWithinDelta(a, b, 0.25, options),
  (a, b, options) => compareWithinDelta(a, b, 1n, options),
  (a, b, options) => compareWithinDelta(a, b, { relative: 0.5 }, options),
  (a, b, options) => compareWithinDelta(a, b, { relative: 2, ulps: 1 }, options),
  (a, b, options) => compareApprox(a, b, '25%', options),
);
const options = fc.record({ partial: fc.boolean(), strict: fc.boolean(), nanEqual: fc.boolean() });

test('plain data gets the same verdict without the shortcuts', () => {
  fc.assert(
    fc.property(nearPair(plain), comparison, options, ([a, b], compare, given) => {
      expect(passed(compare(a, b, given))).toBe(
        passed(compare(a, b, { ...given, ...WITHOUT_SHORTCUTS })),
      );
    }),
  );
});

test('a list of numbers passes when each of its elements does', () => {
  const number = fc.oneof(
    fc.constantFrom(0, -0, 1, 1.25, 2, NaN, Infinity, -Infinity),
    fc.double(),
  );
  const pair = fc.oneof(
    fc.tuple(number, number),
    number.map((x) => [x, x]),
  );
  const type = fc.constantFrom(Array, Float64Array);
  fc.assert(
    fc.property(
      fc.array(pair, { maxLength: 4 }),
      type,
      comparison,
      options,
      // A long list is scanned by a loop of its own.
      fc.constantFrom(0, 1000),
      (pairs, List, compare, given, padding) => {
        const padded = [...Array.from({ length: padding }, () => [1, 1]), ...pairs];
        const [a, b] = [0, 1].map((side) => List.from(padded, (each) => each[side]));
        const oneByOne = pairs.every(
          ([x, y]) => compare(x, y, { ...given, ...WITHOUT_SHORTCUTS }).pass,
        );
        expect(passed(compare(a, b, given))).toBe(oneByOne);
      },
    ),
  );
});

test('toBeApprox gives doubles the verdict of the same numbers as numerals', () => {
  // Decimals of a few digits, at and just beside the threshold.
  const atThreshold = fc
    .tuple(fc.integer({ min: -2000, max: 2000 }), fc.nat(120), fc.integer({ min: -1, max: 1 }))
    .chain(([digits, percent, miss]) =>
      fc.constantFrom(-320, -20, -4, -2, 0, 2, 300).chain((exponent) => {
        const scaled = (whole) => Number(`${whole}e${exponent}`);
        const [a, b] = [scaled(digits * 100), scaled(digits * (100 + percent) + miss)];
        return fc.constantFrom([a, b, `${percent}%`], [a, b, scaled(Math.abs(digits) * percent)]);
      }),
    );
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const anywhere = fc.tuple(finite, finite, fc.constantFrom('0%', '5%', '100%', '200%', 0, 1));
  const rule = fc.record({
    as: fc.constantFrom('number', 'integer'),
    percentOf: fc.constantFrom('received', 'expected'),
  });
  fc.assert(
    fc.property(fc.oneof(atThreshold, anywhere), rule, ([a, b, tolerance], given) => {
      const asNumerals = passed(compareApprox(String(a), String(b), tolerance, given));
      expect(passed(compareApprox(a, b, tolerance, given))).toBe(asNumerals);
    }),
  );
});
