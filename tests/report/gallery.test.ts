// Every kind of report, in one file to read. After a change, run Vitest with -u and read the diff.

import {
  approx,
  compareApprox,
  compareEqual,
  compareWithinDelta,
  withinDelta,
} from '@nearmatch/core';
import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';

const equal = (received, expected, options) =>
  compareEqual(received, expected, { width: 100, ...options });
const delta = (received, expected, epsilon, options) =>
  compareWithinDelta(received, expected, epsilon, { width: 100, ...options });
const near = (received, expected, tolerance) =>
  compareApprox(received, expected, tolerance, { width: 100 });

const numbered = (count, word = 'line') =>
  Array.from({ length: count }, (_, index) => `${word} ${index + 1}\n`).join('');
const filler = 'the quick brown fox jumps over the lazy dog; '.repeat(700);
const address = 'https://example.com/v1/accounts/12345/transactions?currency=EUR&page=';
const people = [
  { id: 1, name: 'Ada', owes: 3.5 },
  { id: 2, name: 'Bo', owes: 4 },
  { id: 3, name: 'Cy', owes: 0 },
];
const morePeople = [
  people[0],
  { id: 9, name: 'Di', owes: 1 },
  { ...people[1], owes: 4.5 },
  people[2],
];
const bytes = Buffer.from('0123456789abcdef'.repeat(640));
const twice = (part) => ({ home: part, work: part });
const cyclic = (name) => {
  const node = { name };
  return Object.assign(node, { children: [{ parent: node }] });
};
class Cat {
  legs = 4;
}
class Dog {
  legs = 4;
}

const readings = [12.3456, 45.678912, 7.89123, 101.11213];
const wave = Array.from({ length: 200 }, (_, index) => Math.sin(index / 3));
const stops = (turn) => [1 / 4, 1 / 2, 1 / 8].map((share, id) => ({ id, heading: share * turn }));
const field = (error) =>
  Array.from({ length: 10 }, (_, y) =>
    Array.from({ length: 20 }, (_cell, x) => x * y + error(x, y)),
  );

const GALLERY = {
  'Data, with code points for look-alikes': equal(
    { city: '中国', total: 0.3 },
    { city: '中國', total: 0.3 },
  ),
  'Text, with a second number column after an insertion': equal(
    'one\nthree\nfour\n',
    'one\ntwo\nthree\nfore\n',
  ),
  ...Object.fromEntries(
    ['unified', 'context', 'oldstyle', 'jest'].map((style) => [
      `The ${style} style`,
      equal('one\nthree\nfour\n', 'one\ntwo\nthree\nfore\n', { style }),
    ]),
  ),
  'Long text gets three lines of context': equal(
    numbered(60),
    numbered(60).replace('line 30', 'line thirty'),
  ),
  Labels: equal('a', 'b', { labels: { received: 'Parser', expected: 'Spec' } }),
  'Line endings': equal('one\r\ntwo\r\n', 'one\ntwo\n'),
  'A byte-order mark': equal('\ufeffid,name\n', 'id,name\n'),
  'Trailing whitespace': equal('one  \ntwo\n', 'one\ntwo\n'),
  'Letter case': equal('Hello World', 'Hello world'),
  'Unicode normalisation': equal('cafe\u0301', 'caf\u00e9'),
  'A tab against spaces': equal('\tindented\n', '        indented\n'),
  'A tab against the two characters that spell it': equal('a\tb', 'a\\tb'),
  'No-break spaces, bidi marks and escape sequences': equal(
    { weight: '5\u00a0kg', 'na\u202eme': '\u001b[31mred' },
    { weight: '5 kg', 'na\u202eme': 'red' },
  ),
  'Other scripts and emoji keep the borders straight': equal(
    'こんにちは\n👨‍👩‍👧 family\nПривет\n',
    'こんにちは\n👍🏽 family\nПривет\n',
  ),
  escapeUnicode: equal('naïve 😀', 'naive 😀', { escapeUnicode: true }),
  'Satisfied matchers, epsilon and partial mark nothing': equal(
    { extra: true, label: 'color', ratio: 0.1 + 0.2, size: 2, x: 1.0001 },
    { label: approx('colour'), ratio: 0.3, size: 3, x: withinDelta(1, 0.01) },
    { epsilon: 1e-9, partial: true },
  ),
  'An unsatisfied matcher': equal({ x: 0.5 }, { x: withinDelta(0.3) }),
  'A record inserted beside a changed one': equal(people, morePeople),
  'The same as records': equal(people, morePeople, { dataType: 'records' }),
  'Values that print alike': equal(
    { done: Promise.resolve(), key: Symbol('id'), run: Math.max.bind(null) },
    { done: Promise.resolve(), key: Symbol('id'), run: Math.max.bind(null) },
  ),
  'A getter that throws': equal(
    {
      id: 1,
      get total() {
        throw new TypeError('no items');
      },
    },
    { id: 1, total: 0 },
  ),
  Classes: equal(new Cat(), new Dog()),
  'Missing, undefined and a hole': equal(
    { list: Array(1), note: undefined },
    { list: [undefined] },
  ),
  'Hidden state': equal(
    [new Headers({ accept: 'text/html' }), new URL('https://example.com/a')],
    [new Headers({ accept: 'text/plain' }), new URL('https://example.com/b')],
  ),
  Errors: equal(new Error('failed', { cause: 404 }), new Error('failed', { cause: 500 })),
  'Sets and Maps': equal(
    [
      new Set(['c', 'a', 'b']),
      new Map([
        ['x', 1],
        ['y', 2],
      ]),
    ],
    [
      new Set(['a', 'c']),
      new Map([
        ['y', 3],
        ['x', 1],
      ]),
    ],
  ),
  'A cycle': equal(cyclic('root'), cyclic('trunk')),
  'A shared part': equal(twice({ zip: 1000 }), twice({ zip: 1001 })),
  'A multi-line string inside data': equal(
    { sql: 'SELECT *\nFROM a\nLIMIT 1' },
    { sql: 'SELECT *\nFROM b\nLIMIT 1' },
  ),
  'Binary data': equal(bytes, Buffer.from(bytes).fill(0, 5000, 5001)),
  'A long line wraps': equal(`${filler.slice(0, 100)}end`, `${filler.slice(0, 100)}stop`),
  'A very long line shows a window on each change': equal(
    `${filler}red ${filler}one`,
    `${filler}blue ${filler}two`,
  ),
  'Past maxRows': equal(numbered(100), numbered(100, 'row'), { maxRows: 4 }),
  'Colour, with each code written as its name': equal('total: 12 apples', 'total: 15 apples', {
    color: true,
  }),

  'A number': delta(3.14, Math.PI, 1e-3),
  'Exactly at the limit': delta(5, 4, 1),
  'Past the limit by rounding alone': delta(1.1, 1, 0.1),
  'A limit finer than a double': delta(1e20 + 20000, 1e20),
  'Relative, against zero': delta(1e-17, 0, { relative: 1e-9 }),
  ULPs: delta(0.1 + 0.2, 0.3, { ulps: 0 }),
  NaN: delta(Number.NaN, Number.NaN),
  'Decimals keep their digits': delta(new Decimal('1000000000000000000.02'), 10n ** 18n, 0.01),
  Dates: delta(new Date(1500), new Date(0), 1000),
  'The wrong kind of value': delta('1', 1),
  'A structure': delta(
    {
      grid: [
        [1, 2],
        [3.5, 4, 5],
      ],
      pos: { x: 0.002, y: 2 },
      unit: 'cm',
    },
    {
      grid: [
        [1, 2],
        [3, 4],
      ],
      pos: { x: 0.001, y: 2, z: 0 },
      unit: 'mm',
    },
    1e-4,
  ),
  'Many numbers': delta(
    Float64Array.from(
      { length: 1000 },
      (_, index) => index + (index % 50 === 7 ? index / 1000 : 0),
    ),
    Array.from({ length: 1000 }, (_, index) => index),
  ),
  'Long values that differ near the end': delta(
    { next: new URL(`${address}1`), [`${address}3`]: 0 },
    { next: new URL(`${address}2`), [`${address}4`]: 0 },
  ),
  'Inside a matcher': equal(
    { samples: [1, 2.5, 3], title: `${address}aaa` },
    { samples: withinDelta([1, 2, 3], 0.1), title: approx(`${address}bbb`, 2) },
  ),
  'A structure in a narrow terminal': delta([1, 2.5], [1, 2], 0.1, { width: 40 }),

  'Strings by edit distance': near(
    'The modem dock\nstrikes one\n',
    'The modern clock\nstrikes one\n',
    '10%',
  ),
  'Numbers by percentage': near(95, 100),
  'Strings and numbers in a structure': near(
    { name: 'Jonathon Smyth', score: 7.5 },
    { name: 'Jonathan Smith', score: 8 },
  ),

  'Cause: a factor': delta(
    readings.map((x) => x / 64),
    readings,
  ),
  'Cause: an offset, in one part': delta(
    { station: 7, temperatures: [293.15, 294.65, 290.15] },
    { station: 7, temperatures: [20, 21.5, 17] },
  ),
  'Cause: the sign': delta(-9.81, 9.81),
  'Cause: degrees, in one field of every record': delta(stops(360), stops(2 * Math.PI)),
  'Cause: a power of ten': near(1500, 1.5),
  'Cause: floating-point noise': equal({ total: 0.1 + 0.2, n: 2 }, { total: 0.3, n: 2 }),
  'Cause: longitudes that wrap round': delta([180, 0], [-180, 0]),
  'Cause: a factor, with noise': delta([2.0001, 3.9998, 7.0002], [1, 2, 3.5], 0.001),
  'Cause: an offset that looks like a shift': equal([1, 2, 3], [2, 3, 4]),
  'Cause: a wrapper': equal({ data: { id: 7, name: 'Ada' } }, { id: 7, name: 'Ada' }),
  'Cause: a wrapper, and a change inside it': equal(
    { data: { id: 7, name: 'Ada' } },
    { id: 7, name: 'Bob' },
  ),
  'Cause: transposed': delta(
    [
      [1, 3],
      [2, 4],
    ],
    [
      [1, 2],
      [3, 4],
    ],
  ),
  'Cause: reversed': equal(['c', 'b', 'a'], ['a', 'b', 'c']),
  'Cause: shifted': delta([0, 3, 1, 4, 1], [3, 1, 4, 1, 5]),
  'Cause: another order': equal({ ids: [7, 9, 4] }, { ids: [4, 7, 9] }),
  'Cause: float32': delta(Float32Array.from(readings), readings, 1e-9),
  'Cause: decimals': delta(
    readings,
    readings.map((x) => Number(x.toFixed(2))),
  ),
  'Cause: blank lines at the end': equal('done\n\n\n', 'done\n'),
  'Cause: terminal colour codes': equal('\u001b[32mok\u001b[0m 3 tests', 'ok 3 tests'),
  'Cause: numbers in text': delta({ d: `M0,0L${0.1 + 0.2},1` }, { d: 'M0,0L0.3,1' }),
  'Cause: UTF-16 read as UTF-8': equal(Buffer.from('id,name', 'utf16le').toString(), 'id,name'),
  'Cause: UTF-8 read as Latin-1': equal(Buffer.from('Café').toString('latin1'), 'Café'),

  'Where the errors of a list lie': delta(
    wave.map((x, index) => x + Math.max(index - 150, 0) ** 2 / 1e6),
    wave,
    1e-6,
    { maxRows: 3 },
  ),
  'Where the errors of a matrix lie': delta(
    field((x, y) => (x === 19 || y === 0 ? (x + y + 1) / 8 : 0)),
    field(() => 0),
    1e-6,
    { maxRows: 3 },
  ),
  'One number inserted': delta(wave.toSpliced(50, 0, 7), wave),
  'Numbers in text': delta('M0,0L10.5,20.25\nL30.1,40.0000001', 'M0,0L10,20.25\nL30,40'),
  'Numbers in text, where words differ too': delta('x 1.0000001\ny 2\n', 'x 1\nz 2\n'),
  'Rules for parts, and a path that matched nothing': delta(
    { id: 8, lon: 359.9, seen: 3 },
    { id: 7, lon: 0.2, seen: 3 },
    1,
    { at: { id: 'exact', lon: { epsilon: { absolute: 0.1, period: 360 } } }, ignore: ['sean'] },
  ),
  'Too many outliers': delta([1.5, 2.25, 3, 4], [1, 2, 3, 4], 1e-6, { outliers: '25%' }),
  'What is never an outlier': delta([1.5, Number.NaN, 3], [1, 2, 3], 1e-6, { outliers: 2 }),

  'For .not: outliers': delta([1.5, 2], [1, 2], 1e-6, { outliers: 1 }),
  'For .not: an ignored part': equal({ at: 1 }, { at: 2 }, { ignore: ['at'] }),
  'For .not: a number': delta(1.0000001, 1),
  'For .not: a structure': delta([1, 2.0000001], [1, 2]),
  'For .not: strings': near('colour', 'color'),
  'For .not: equal values': equal({ a: [1] }, { a: [1] }),
};

const STYLE_NAMES = { 0: '</>', 7: '<changed>', 27: '</changed>', 31: '<red>', 32: '<green>' };

test('the gallery of reports', async () => {
  const pages = Object.entries(GALLERY).map(([title, verdict]) => {
    expect(verdict.pass, title).toBe(title.startsWith('For .not'));
    // oxlint-disable-next-line no-control-regex
    const report = verdict.report().replace(/\u001b\[(\d+)m/g, (_, code) => STYLE_NAMES[code]);
    return `## ${title}\n\n${report}\n`;
  });
  await expect(pages.join('\n')).toMatchFileSnapshot('gallery.txt');
});
