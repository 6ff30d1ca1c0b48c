// The bundled libraries call Math too.

import { compareApprox, diff, editDistance } from '@nearmatch/core';
import { expect, test, vi } from 'vitest';

const FUNCTIONS = Object.getOwnPropertyNames(Math).filter((key) => typeof Math[key] === 'function');

const received = 'the quick brown fox jumps over the lazy dog\n漢字\nand runs off\n';
const expected = 'a quick brown cat leaps over the lazy hog\n漢語\nand runs off\nfast\n';

const outcomes = () => [
  editDistance(received, expected),
  compareApprox(received, expected, 3).pass,
  compareApprox(received, expected, 3).report(),
  ...['table', 'jest', 'unified'].map((style) => diff(received, expected, { style, color: true })),
];

test('no distance, verdict or report depends on the global Math', () => {
  const spies = FUNCTIONS.map((name) => vi.spyOn(Math, name).mockReturnValue(0));
  let amidSpies;
  let calls;
  try {
    amidSpies = outcomes();
    calls = spies.flatMap((spy) => spy.mock.calls);
  } finally {
    vi.restoreAllMocks();
  }
  expect(amidSpies).toEqual(outcomes());
  expect(calls).toEqual([]);
});
