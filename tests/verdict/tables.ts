import { compareEqual } from '@nearmatch/core';
import { expect, test } from 'vitest';
import { exceptionsFor } from '../support/declared-passes';

/** The outcome of a verdict whose report can be built and, for a failure, finds the difference. */
export function passed({ pass, report }) {
  const text = report();
  expect(text).not.toBe('');
  expect(text).not.toContain('read again');
  return pass;
}

export function equal(received, expected, options?) {
  const pass = passed(compareEqual(received, expected, options));
  if (pass && options === undefined) exceptionsFor(received, expected);
  return pass;
}

/**
 * A row is a name, then functions that each make a value. Two values from one function must be
 * equal and two from different functions must not, alone and inside other values.
 */
export function testDistinct(rows) {
  test.each(rows)('%s', (_name, ...makers) => {
    for (const wrap of [(x) => x, (x) => ({ list: [x] }), (x) => new Set([{ x }, 1])]) {
      const verdicts = makers.map((a) => makers.map((b) => equal(wrap(a()), wrap(b()))));
      expect(verdicts).toEqual(makers.map((a) => makers.map((b) => a === b)));
    }
  });
}

/** A row is whether it passes, then the arguments of `compare`. */
export function testVerdicts(compare, rows) {
  test.each(rows)('%s: %o against %o', (pass, received, expected, ...rest) => {
    const isExact = compare === compareEqual && rest.length === 0;
    expect(isExact ? equal(received, expected) : passed(compare(received, expected, ...rest))).toBe(
      pass,
    );
    expect(passed(compare([received], [expected], ...rest))).toBe(pass);
    expect(passed(compare({ key: received }, { key: expected }, ...rest))).toBe(pass);
  });
}

export function withProperties(target, properties) {
  return Object.assign(target, properties);
}

/** An array of that length with only these elements. */
export function holey(length, elements = {}) {
  return Object.assign([], { length }, elements);
}
