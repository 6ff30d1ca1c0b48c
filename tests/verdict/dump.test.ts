import { dump, withinDelta } from '@nearmatch/core';
import { Decimal } from 'decimal.js';
import { List, OrderedMap } from 'immutable';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { holey, withProperties } from './tables';

class Secret {
  #value = 1;
  get value() {
    return this.#value;
  }
  toString() {
    return `<${this.#value}>`;
  }
}
class Deadline extends Date {}

const cycle = { self: null };
cycle.self = cycle;

test.each([
  ["[ -0, NaN, 1n, '1', Symbol(a), undefined, ]", [-0, NaN, 1n, '1', Symbol('a'), undefined]],
  ["{ a: 1, 'b c': 2, [Symbol(a)]: 3, }", { [Symbol('a')]: 3, 'b c': 2, a: 1 }],
  ['[ <empty>, 1, a: 2, ]', holey(2, { 1: 1, a: 2 })],
  ['Set { 1, 2, }', new Set([2, 1])],
  ["Map { 'a' => [], }", new Map([['a', []]])],
  ['Float32Array(1) [ 0.5, ]', Float32Array.of(0.5)],
  ['Buffer(2) [ 0000: 68 69 hi ]', Buffer.from('hi')],
  ['ArrayBuffer(1) [ 0000: 00 . ]', new ArrayBuffer(1)],
  ["Date('1970-01-01T00:00:00.000Z')", new Date(0)],
  ['Deadline(NaN) { a: 1, }', withProperties(new Deadline(NaN), { a: 1 })],
  ['/a/g', /a/g],
  ["[ Number(1), String('a'), ]", [Object(1), Object('a')]],
  ["TypeError { cause: 1, message: 'a', name: 'TypeError', }", new TypeError('a', { cause: 1 })],
  ['(x) => x + 1', (x) => x + 1],
  ['[function max]', Math.max],
  ["URL('https://example.test/')", new URL('https://example.test')],
  ["Headers { 'a' => '1', }", new Headers({ A: '1' })],
  ["Secret { value: 1, toString(): '<1>', }", new Secret()],
  ['Promise { <unread> }', Promise.resolve()],
  ['Array Iterator { <unread> }', [].values()],
  ['{ self: [Circular], }', cycle],
  ['1 ± 0.5', withinDelta(1, 0.5)],
  ["Decimal('1.000000000000000000000001')", new Decimal('1.000000000000000000000001')],
  ['Immutable.List [ 1, ]', List([1])],
  ["Immutable.OrderedMap [ Map { 'a' => 1, }, ]", OrderedMap({ a: 1 })],
  ["Temporal.PlainDate('2020-01-01')", Temporal.PlainDate.from('2020-01-01')],
])('%s', (text, value) => {
  expect(dump(value).replaceAll(/\s+/g, ' ')).toBe(text);
});
