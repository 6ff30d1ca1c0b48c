// The parts of a report are read from one tree. These properties hold them to each other, and to the
// changes that the test itself made.

import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const LIMIT = 0.01;
const WIDE = { width: 300 };
const NO_SHORTCUTS = { [Symbol.for('nearmatch.noShortcuts')]: true };
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

const REPORTS = {
  equal: (a, b, options) => compareEqual(a, b, { epsilon: LIMIT, ...WIDE, ...options }).report(),
  delta: (a, b, options) => compareWithinDelta(a, b, LIMIT, { ...WIDE, ...options }).report(),
  approx: (a, b, options) => compareApprox(a, b, LIMIT, { ...WIDE, ...options }).report(),
};

const numberIn = (report, pattern) => Number(pattern.exec(report)?.[1].replaceAll(',', '') ?? 0);
const numbersOff = (report) => numberIn(report, /^([\d,]+) of [\d,]+ numbers? (?:is|are) off/m);
const countOf = (report) =>
  numbersOff(report) + numberIn(report, /(?:^|, and )([\d,]+) (?:other )?difference/m);
const rowsOf = (report) =>
  report
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(1)
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

/** A structure in which no two numbers are near, so that every change has one true reading. */
function structure(plan) {
  let next = 0;
  const make = (node) => {
    if (node === 'number') return ++next * 1000 + Math.sqrt(next);
    if (node === 'flag') return true;
    const parts = node.parts.map(make);
    return node.isList ? parts : Object.fromEntries(parts.map((part) => [`k${++next}`, part]));
  };
  return make(plan);
}

const { plan } = fc.letrec((tie) => ({
  part: fc.oneof({ maxDepth: 3 }, fc.constant('number'), fc.constant('number'), tie('plan')),
  plan: fc.record({
    isList: fc.boolean(),
    parts: fc.array(tie('part'), { minLength: 1, maxLength: 6 }),
  }),
}));

/** A copy with some numbers off and the rest drifted, and the error that was put at each path. */
function withErrors(value, errors, made = new Map(), path = '') {
  if (typeof value === 'number') {
    const error = errors.length > 0 ? errors.pop() : 0;
    if (error) made.set(path, error);
    return [value + (error || LIMIT / 10), made];
  }
  const entries = Object.entries(value).map(([key, part]) => {
    const step = Array.isArray(value) ? `[${key}]` : `.${key}`;
    return [key, withErrors(part, errors, made, path + step)[0]];
  });
  return [
    Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries),
    made,
  ];
}

const errors = fc.array(fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 400 })), {
  minLength: 1,
  maxLength: 40,
});

test('the count, the worst error and the rows are those of the changes that were made', () => {
  fc.assert(
    fc.property(plan, errors, (shape, sizes) => {
      const expected = structure(shape);
      const [received, made] = withErrors(expected, [...sizes]);
      fc.pre(made.size > 0);
      const report = REPORTS.delta(received, expected);
      const rows = rowsOf(report);
      expect(numbersOff(report)).toBe(made.size);
      expect(rows.length + numberIn(report, /; ([\d,]+) more (?:is|are) left out/)).toBe(made.size);
      for (const [path, , , difference] of rows)
        expect(Number(difference)).toBeCloseTo(made.get(path), 0);
      if (made.size === 1) return;
      const [, size, path] = /Worst absolute error: (\S+) at (\S+)/.exec(report);
      expect(Number(size)).toBeCloseTo(Math.max(...made.values()), 0);
      expect(made.get(path)).toBe(Math.max(...made.values()));
    }),
  );
});

test('the three matchers find the same differences under the same limit', () => {
  const edits = fc.array(
    fc.tuple(fc.constantFrom('insert', 'drop', 'change', 'move'), fc.nat(), fc.nat()),
    { minLength: 1, maxLength: 6 },
  );
  const items = fc.constantFrom(
    (index) => Math.sin(index) * 100,
    (index) => index % 3,
    (index) => ({ id: index, at: [index / 7, 1] }),
    (index) => [index, -index],
  );
  fc.assert(
    fc.property(items, fc.integer({ min: 2, max: 60 }), edits, (item, length, steps) => {
      const expected = times(length, item);
      const received = times(length, item);
      for (const [edit, at, to] of steps) {
        const index = at % (received.length + 1);
        const [removed = item(999)] = edit === 'insert' ? [] : received.splice(index, 1);
        if (edit === 'move') received.splice(to % (received.length + 1), 0, removed);
        else if (edit !== 'drop') received.splice(index, 0, item(100 + (to % 100)));
      }
      fc.pre(!compareWithinDelta(received, expected, LIMIT).pass);
      const [equal, delta, approx] = Object.values(REPORTS).map((report) =>
        report(received, expected),
      );
      expect(countOf(delta)).toBeGreaterThan(0);
      expect([countOf(equal), countOf(approx)]).toEqual([countOf(delta), countOf(delta)]);
      expect(rowsOf(approx).map(([path]) => path)).toEqual(rowsOf(delta).map(([path]) => path));
    }),
  );
});

test.each(Object.keys(REPORTS))(
  '17 numbers inserted and 2 dropped are 19 differences to %s',
  (name) => {
    const expected = times(200, (index) => Math.sin(index * 1.7) * 100);
    const received = expected
      .toSpliced(150, 2)
      .toSpliced(40, 0, ...times(17, (index) => 500 + index));
    expect(countOf(REPORTS[name](received, expected))).toBe(19);
  },
);

test('noise on a smooth curve is not taken for insertions', () => {
  const curve = times(300, (index) => Math.sin(index / 100));
  const noisy = curve.map((y, index) => y + Math.sin(index * index) * 2 * LIMIT);
  const off = noisy.filter((y, index) => Math.abs(y - curve[index]) >= LIMIT).length;
  for (const wrap of [(y) => y, (y) => [y, 0], (y) => ({ y })]) {
    const report = REPORTS.delta(noisy.map(wrap), curve.map(wrap));
    expect([numbersOff(report), countOf(report)]).toEqual([off, off]);
  }
});

describe.each([
  ['lists', (x) => [x, 1]],
  ['records', (x) => ({ y: 1, name: 'p', x })],
])('thousands of short %s', (_, row) => {
  const expected = times(3000, row);
  const received = times(3000, (index) =>
    row(index % 7 === 3 ? index + Math.sin(index) / 3 + 0.4 : index),
  ).with(1500, null);

  test.each(Object.keys(REPORTS))('get the same report from %s without shortcuts', (name) => {
    expect(REPORTS[name](received, expected)).toBe(REPORTS[name](received, expected, NO_SHORTCUTS));
  });

  test('have an insertion found among other changes', () => {
    expect(
      countOf(REPORTS.delta(expected.with(5, row(-9)).toSpliced(40, 0, row(-5)), expected)),
    ).toBe(2);
  });
});

test('very many rows that differ in a string and a number have both counted and shown', () => {
  const expected = times(60_000, (x) => ({ name: `a${x}`, x }));
  const received = times(60_000, (x) => ({
    name: `${x % 2 ? 'a' : 'b'}${x}`,
    x: x === 777 ? 7770 : x,
  }));
  const report = REPORTS.delta(received, expected);
  expect(report).toMatch(/^1 of 60,000 numbers is off, and 30,000 other differences/);
  expect(rowsOf(report)[1].slice(0, 3)).toEqual(['[2].name', "'b2'", "'a2'"]);
  expect(countOf(REPORTS.equal(received, expected))).toBe(30_001);
});
