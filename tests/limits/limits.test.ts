import '@nearmatch/vitest';
import { compareEqual, diff, dump, editDistance } from '@nearmatch/core';
import { expect, test } from 'vitest';
import { attempt, CASES, checkOutcome, letters, nested } from './cases.cjs';

test.each(CASES)('$name', (limitCase) => {
  const [received, expected] = limitCase.make();
  checkOutcome(
    expect,
    limitCase,
    attempt(() => expect(received)[limitCase.matcher](expected)),
  );
});

test('nesting stops at exactly 100,000 levels', () => {
  expect(compareEqual(nested(100_000, 1), nested(100_000, 1)).pass).toBe(true);
  expect(() => compareEqual(nested(100_001, 1), nested(100_001, 1))).toThrow(RangeError);
});

test('the common start and end do not count against the edit distance limit', () => {
  const common = letters(1_500_000, 1);
  expect(editDistance(`${common}x${common}`, `${common}yz${common}`)).toBe(2);
  expect(editDistance('😀'.repeat(1_000_000), 'x')).toBe(1_000_000);
  expect(() => editDistance('a'.repeat(1_000_001), 'x')).toThrow(/1,000,000 code points/);
});

test('a huge array of holes is compared by what it holds', () => {
  const sparse = (value) => Object.assign([], { 4e9: value });
  expect(compareEqual(sparse(1), sparse(1)).pass).toBe(true);
  expect(compareEqual(sparse(1), sparse(2)).report()).toContain('at [4000000000]');
});

test('a difference after more lines than a double can count is still shown', () => {
  const huge = () => nested(1100, 0, (inner) => [inner, inner]);
  expect(diff([huge(), 'this'], [huge(), 'that'])).toMatch(/'this'.*'that'/);
});

test('dump bounds deep and shared values', () => {
  expect(dump(nested(90_000, 1)).length).toBeLessThan(30_000_000);
  expect(
    dump(
      nested(60, 1, (inner) => [inner, inner]),
      { maxRows: 2 },
    ),
  ).toMatch(/^\[\n {2}\[\n\.\.\. .* more lines left out$/);
});

test('a bound on display changes no verdict', () => {
  const received = Array.from({ length: 5000 }, (_, index) => index);
  const verdict = compareEqual(received, received.with(4999, 0), { maxRows: 1, context: Infinity });
  expect(verdict.pass).toBe(false);
  expect(verdict.report()).toMatch(/4999,.*0,/);
});

test.each([3, 600, 100_000])('extra properties count on an array of %i elements', (length) => {
  const list = (extra) => Object.assign(Array(length).fill(1.5), extra);
  const key = Symbol('key');
  expect(compareEqual(list({}), list({})).pass).toBe(true);
  expect(compareEqual(list({ a: 1 }), list({ a: 1 })).pass).toBe(true);
  for (const extra of [{ a: 1 }, { [key]: 1 }, { '-1': 1 }, { a: undefined }]) {
    expect(compareEqual(list(extra), list({})).pass).toBe(false);
    expect(compareEqual(list({}), list(extra)).pass).toBe(false);
  }
});
