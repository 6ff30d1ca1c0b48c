import { compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { Tensor } from 'onnxruntime-common';
import { expect, test } from 'vitest';

const LARGEST_FINITE = 0x7bff;
const { Float16Array } = globalThis;

/** Each makes a list of one float16 from its bits. Node has had a Float16Array since version 24. */
const HOLDERS = [['a tensor', (bits) => new Tensor('float16', Uint16Array.of(bits))]];
if (Float16Array) {
  HOLDERS.push(['a Float16Array', (bits) => new Float16Array(Uint16Array.of(bits).buffer)]);
}

const isWithin = (received, expected, ulps) =>
  compareWithinDelta(received, expected, { ulps }).pass;

test.each(HOLDERS)("ULPs in %s are float16's steps", (_name, fromBits) => {
  fc.assert(
    fc.property(fc.nat(LARGEST_FINITE), fc.nat(LARGEST_FINITE), (a, b) => {
      const steps = Math.abs(a - b);
      expect(isWithin(fromBits(a), fromBits(b), steps)).toBe(true);
      expect(isWithin(fromBits(a), fromBits(b), Math.max(steps - 1, 0))).toBe(steps === 0);
    }),
  );
  const [one, next, afterNext] = [0x3c00, 0x3c01, 0x3c02].map(fromBits);
  expect(compareWithinDelta(one, afterNext, { ulps: 1 }).report()).toContain('2 float16 ULPs');
  // A double is rounded to a float16 first, and a tie goes to the even one.
  expect(isWithin(one, [1 + 2 ** -11], 0)).toBe(true);
  expect(isWithin(next, [1 + 3 * 2 ** -11], 0)).toBe(false);
  expect(isWithin(fromBits(LARGEST_FINITE), [65_520], 1000)).toBe(false);
});
