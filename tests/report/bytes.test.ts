import { compareEqual, diff } from '@nearmatch/core';
import { expect, test } from 'vitest';

const noise = (List, length, seed) =>
  List.from(Array.from({ length }, (_, index) => (Math.sin(index * seed + 1) * 1e6) & 255));
const linesOf = (received, expected, width = 80) =>
  compareEqual(received, expected, { width }).report().split('\n');

test.each([Int8Array, Uint8ClampedArray, Uint8Array])(
  'two unlike %o take 40 lines at most',
  (List) => {
    for (const [a, b] of [
      [10_000, 10_000],
      [10_000, 9000],
      [40, 40],
      [300, 0],
    ])
      expect(linesOf(noise(List, a, 1), noise(List, b, Math.E)).length).toBeLessThanOrEqual(40);
  },
);

test('what follows unlike bytes is still shown', () => {
  const [a, b] = [1, Math.E].map((seed) => ({ data: noise(Int8Array, 1000, seed), z: seed }));
  expect(linesOf(a, b).join('\n')).toMatch(/1003\| +z: 1, .*z: 2\.718/);
});

test('diff() shows all the bytes that maxRows allows', () => {
  expect(diff(new Int8Array(100), new Int8Array(100).fill(1)).match(/^\*/gm)).toHaveLength(100);
});

test.each([76, 80, 100])('no row of hex wraps in %i columns', (width) => {
  for (const length of [100, 70_000]) {
    const [a, b] = [1, Math.E].map((seed) => ({ file: { data: noise(Uint8Array, length, seed) } }));
    const changed = linesOf(a, b, width).filter((line) => line.startsWith('*'));
    expect(changed).toHaveLength(8);
    for (const line of changed) expect(line).toMatch(/^\* +\d+\| *[\da-f]+: /);
  }
});
