// Holds the manual's list of where `strict: false` and toEqual differ to the real runners.

import { readFileSync } from 'node:fs';
import { Big } from 'big.js';
import { Decimal } from 'decimal.js';
import { List } from 'immutable';
import { argumentsOf, both, extended, ring, Secret, throwing } from './disputed-values';
import { IS_JEST } from './runner';

const withStack = (value) =>
  Object.defineProperty(new Error('a'), 'stack', { value, enumerable: true });

/** Pairs for each row of the list, by how the row starts. */
const PAIRS = {
  'Private state': [both((n) => new Secret(n))],
  'Sets or Maps': [both((n) => new Set([[1], [n], [2]]))],
  'Two WeakMaps': [both(() => new WeakMap()), both((n) => new Blob([`${n}`]))],
  'Different ArrayBuffers': [both((n) => Uint8Array.of(n).buffer), both((n) => Object(BigInt(n)))],
  'An extra property on a Date': [[extended(new Date(0)), new Date(0)]],
  'A matcher on': [[expect.any(Number), 1]],
  'A `cause`': [[new Error('a', { cause: 1 }), new Error('a')]],
  'An own getter': [[throwing, throwing]],
  'Errors with another name': [
    [new TypeError('a'), new RangeError('a')],
    both((code) => Object.assign(new Error('a'), { code })),
  ],
  'A Buffer': [[Buffer.of(1), Uint8Array.of(1)]],
  '`[1]`': [[[1], [1, undefined]]],
  'A missing key': [[{}, { a: expect.not.stringContaining('a') }]],
  'A different Set': [[{ a: new Set([1]) }, expect.objectContaining({ a: new Set([2]) })]],
  Collections: [
    [new (class extends Set {})(), new Set()],
    [List([1]), [1]],
  ],
  'Objects with different': [[argumentsOf(1), { 0: 1 }]],
  'Distinct functions': [both(() => () => 1)],
  'Library values': [[new Big(1), new Decimal(1)]],
  Cycles: [both(ring)],
  'An extra property on a typed array': [[extended(Uint8Array.of(1)), Uint8Array.of(1)]],
  'Two invalid dates': [both(() => new Date(NaN))],
  'A symbol key': [[{ [Symbol('a')]: undefined }, {}]],
  'Errors with other enumerable stacks': [both(withStack)],
};

const ROW = /^\| (.+?) +\| (pass|fail) +\| (pass|fail) +\| (pass|fail) +\|$/gm;
const rows = Array.from(readFileSync('../docs/migrating.md', 'utf8').matchAll(ROW), (row) =>
  row.slice(1),
);

function outcome(assertion) {
  try {
    assertion();
    return 'pass';
  } catch {
    return 'fail';
  }
}

test.each(Object.entries(PAIRS))('%s', (start, pairs) => {
  const [, ours, inJest, inVitest] = rows.find(([name]) => name.startsWith(start));
  for (const [received, expected] of pairs) {
    expect(outcome(() => expect(received).toEqualOrDiff(expected, { strict: false }))).toBe(ours);
    expect(outcome(() => expect(received).toEqual(expected))).toBe(IS_JEST ? inJest : inVitest);
  }
});

test('every row has its pairs', () => {
  expect(rows).toHaveLength(Object.keys(PAIRS).length);
});
