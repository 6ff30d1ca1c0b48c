// What a report says, and leaves out, so that the reason can be seen at a glance.

import { compareApprox, compareEqual, compareWithinDelta, diff, dump } from '@nearmatch/core';
import { JSDOM } from 'jsdom';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';

const WIDE = { width: 160 };
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const equal = (a, b, options) => compareEqual(a, b, { ...WIDE, ...options }).report();
const delta = (a, b, options) => compareWithinDelta(a, b, 1e-6, { ...WIDE, ...options }).report();
const marked = (report) => report.split('\n').filter((line) => /^\*|\*$/.test(line));
const tree = (size = 1) => ({
  name: 'root',
  size,
  children: times(9, (id) => ({ id, tags: ['a'] })),
});

describe('a wrapper', () => {
  test.each([
    ['an object in Got', { data: tree() }, tree(), 'only Got has the wrapper around .data'],
    [
      'an object in Expected',
      tree(),
      { data: tree() },
      'only Expected has the wrapper around .data',
    ],
    ['a list', [tree()], tree(), 'only Got has the wrapper around [0]'],
    ['a list of a list', [[1, 2, 3]], [1, 2, 3], 'only Got has the wrapper around [0]'],
    [
      'an object of a list',
      { a: { items: [1, 2] } },
      { a: [1, 2] },
      'at .a: only Got has the wrapper',
    ],
    ['a list of a number', { a: [5] }, { a: 5 }, 'at .a: only Got has the wrapper around [0]'],
  ])('of %s is all that is marked', (_, received, expected, words) => {
    const report = equal(received, expected);
    expect(marked(report)).toHaveLength(2);
    expect(report).toContain(words);
  });

  test('leaves the real changes marked, in each matcher', () => {
    const received = { data: tree(2), status: 200 };
    expect(marked(equal(received, tree()))).toHaveLength(4);
    expect(equal(received, tree())).toMatch(
      /3 differences[^]*\.data\.size\n.*\.status: only in Got/,
    );
    expect(delta(received, tree())).toMatch(/1 of 10 numbers is off, and 2 other[^]*\.data\.size/);
  });

  test.each([
    [{ a: { x: 1 } }, { y: 2 }],
    [{ next: { next: null } }, { next: null }],
    [
      [[1, 2]],
      [
        [5, 6],
        [3, 4],
      ],
    ],
    [{ id: 5, size: 1 }, 5],
  ])('is not seen in %j against %j', (received, expected) => {
    expect(equal(received, expected)).not.toContain('wrapper');
  });

  test('does not change diff()', () => {
    expect(marked(diff({ data: tree() }, tree())).length).toBeGreaterThan(50);
  });
});

test('under partial, the keys that are not mentioned are left out and counted', () => {
  const received = { rows: times(2, (id) => ({ id, secret: 'x' })), secret: tree(), size: 1 };
  const expected = { rows: [{ id: 0 }, { id: 1 }], size: 2 };
  const report = equal(received, expected, { partial: true });
  expect(report).not.toContain('secret');
  expect(report).toContain('Left out: 3 keys of Got that Expected does not mention.');
  expect(diff(received, expected, { partial: true, context: Infinity })).toContain('secret');
});

describe('a member', () => {
  const rows = times(40, (id) => ({ total: 10, sku: `s${id}` }));
  const received = rows.with(17, { ...rows[17], total: 11 }).toReversed();

  test.each([equal, delta])('of an unordered list has its index in Got', (report) => {
    expect(report(received, rows, { unordered: true })).toMatch(/\[\*\]\.total.*index 22/);
  });

  test.each([equal, delta])('of a Set has a field that tells it from the others', (report) => {
    expect(report(new Set(received), new Set(rows))).toMatch(/\[\*\]\.total.*sku: 's17'/);
  });
});

test('a long value on one side only, or against a primitive, takes one line', () => {
  expect(marked(equal({ a: tree() }, {}))).toHaveLength(1);
  expect(marked(equal({ a: tree() }, { a: null }))).toHaveLength(1);
  expect(marked(equal({ a: tree() }, {}, { context: Infinity })).length).toBeGreaterThan(50);
});

test('a DOM node is its markup in a report, and its fields in dump()', () => {
  const markup = '<p title="a &quot;b&quot;">1 &lt; 2<br><!--c--></p>';
  const node = JSDOM.fragment(markup).firstChild;
  expect(equal({ node }, { node: null })).toContain(markup);
  expect(delta({ node }, { node: 1 })).toContain('<p title=');
  expect(dump(node)).toContain('childNodes');
});

test.each([
  ['Asia/Kolkata', '2024-01-15T17:30:00.000+05:30[Asia/Kolkata]'],
  ['America/St_Johns', '2024-01-15T08:30:00.000-03:30[America/St_Johns]'],
])('a date in %s has its wall-clock time in a report, and UTC in dump()', (zone, text) => {
  const date = DateTime.utc(2024, 1, 15, 12).setZone(zone);
  expect(equal(date, date.plus(1))).toContain(text);
  expect(delta(date, date.plus(1))).toContain(text);
  expect(dump(date)).toContain('2024-01-15T12:00:00.000Z');
});

describe('an option that had no effect', () => {
  test.each([
    ['tolerance', compareEqual(1, 2, { tolerance: 5 })],
    ['tolerance', compareWithinDelta(1, 2, undefined, { tolerance: 5 })],
    ['tolerance', compareApprox(1, 9, 1, { tolerance: 50 })],
    ['epsilon', compareApprox(1, 9, 1, { epsilon: 50 })],
    ['epsilon', compareWithinDelta(1, 2, 0.1, { epsilon: 5 })],
    ['percentOf', compareApprox(1, 9, 1, { percentOf: 'expected' })],
    ['as', compareWithinDelta(1, 2, 0.1, { as: 'integer' })],
    ['nanEqual', compareEqual(1, 2, { nanEqual: true })],
    ['numbersInText', compareEqual('a 1', 'a 2', { numbersInText: true })],
    ['raw', compareEqual(1, 2, { raw: true })],
  ])('is named: %s', (name, { report }) => {
    expect(report()).toContain(`The option ${name} had no effect`);
  });

  test.each([
    compareEqual(1, 2, { epsilon: 0.1, numbersInText: true }),
    compareWithinDelta(1, 2, undefined, { epsilon: 0.1, nanEqual: true }),
    compareApprox(1, 9, undefined, { tolerance: '1%', percentOf: 'expected', as: 'number' }),
    compareApprox(1, 1.04, undefined, { epsilon: 1e-9 }),
    compareEqual({ a: 1 }, { a: 9 }, { at: { a: { tolerance: '1%' } }, percentOf: 'expected' }),
  ])('is not one that had some', ({ report }) => {
    expect(report()).not.toContain('had no effect');
  });
});
