import { compareApprox } from '@nearmatch/core';
import { describe, expect, test } from 'vitest';
import { testVerdicts } from './tables';

const BIG = 10n ** 30n;
const edited = (length, edits) => 'b'.repeat(edits).padEnd(length, 'a');

function form(name, value) {
  const data = new FormData();
  data.append(name, value);
  return data;
}

describe.each(
  Object.entries({
    'whole numbers': [
      [true, 1, 2],
      [false, 1, 3],
      [true, 0, -1],
      [true, 100, 105],
      [false, 100, 106],
      [false, 119, 125],
      [true, -100, -95],
      [true, 100, 129, '29%'],
      [false, 1, 2, '0%'],
      [false, 1, 2, 0.5],
      [true, 1, 4, 3],
      [true, BIG, BIG + 1n, 1],
      [false, BIG, BIG + 2n, 1],
    ],
    numbers: [
      [true, 1, 1.05],
      [false, 1, 1.06],
      [false, 1, 1.0500000000000003],
      [true, 10, 10.3, 0.3],
      [false, 10, 10.300000000000002, 0.3],
      [false, 0, 1e-300],
      [true, 0, -0, '0%'],
      [false, 0.1 + 0.2, 0.3, '0%'],
      [true, Infinity, Infinity],
      [false, Infinity, 1],
      [false, Number.MAX_VALUE, -Number.MAX_VALUE, '199%'],
      [false, NaN, NaN],
      [true, NaN, NaN, '5%', { nanEqual: true }],
      [false, NaN, 1, '5%', { nanEqual: true }],
    ],
    percentOf: [
      [true, 100, 90, '10%'],
      [false, 90, 100, '10%'],
      [false, 100, 90, '10%', { percentOf: 'expected' }],
      [true, 90, 100, '10%', { percentOf: 'expected' }],
      [true, '0.9', '1.0', '10%', { percentOf: 'expected' }],
    ],
    numerals: [
      [true, '1.234000', '1.234', '0%'],
      [true, '1e3', 1000, '0%'],
      [false, '100', '900'],
      [false, '1.00', '2.00'],
      [false, '9007199254740993', '9007199254740992', 0],
      [false, '1e400', '2e400'],
      [false, '1e-400', '2e-400'],
      [false, '0x10', 16],
      [false, '', 0],
      [false, ' 1', 1],
    ],
    strings: [
      [true, 'colour', 'color'],
      [false, 'colour', 'kolor'],
      [true, edited(40, 0), edited(40, 2)],
      [false, edited(39, 0), edited(39, 2)],
      [true, edited(39, 0), edited(41, 0)],
      [false, edited(40, 0), edited(38, 0)],
      [true, edited(100, 0), edited(100, 29), '29%'],
      [false, 'a', 'b', '0%'],
      [false, 'a', 'b', 0.9],
      [true, 'a😀', 'a', 1],
      [false, '😀'.repeat(20), `ab${'😀'.repeat(18)}`],
      [false, null, ''],
      [false, undefined, ''],
    ],
    as: [
      [false, 1, 2, '5%', { as: 'number' }],
      [true, 1.9, 1.1, 0, { as: 'integer' }],
      [true, '-1.9', -1, 0, { as: 'integer' }],
      [false, 1.9, 2, 0, { as: 'integer' }],
      [true, '100', 900, 1, { as: 'string' }],
      [false, '1.0', '1', 1, { as: 'string' }],
      ...['abc', '', '12px', '1,234.5'].flatMap((text) => [
        [false, text, 1, 1e6, { as: 'number' }],
        [false, text, 1, 1e6, { as: 'integer' }],
      ]),
    ],
    dates: [
      [false, new Date(1e12), new Date(1e12 + 1)],
      [true, new Date(1e12), new Date(1e12)],
      [true, new Date(0), new Date(10), 10],
      [false, new Date(0), new Date(11), 10],
    ],
    structures: [
      [true, { n: 100, s: ['colour'], b: true }, { n: 105, s: ['color'], b: true }],
      [false, { b: true }, { b: false }],
      [false, { colour: 1 }, { color: 1 }],
      [true, form('name', 'colour'), form('name', 'color')],
      [false, form('colour', 'a'), form('color', 'a')],
    ],
  }),
)('%s', (_name, rows) => testVerdicts(compareApprox, rows));

test.each(['abc', '', '12px', '1,234.5'])('%j is refused as an expected number', (text) => {
  expect(() => compareApprox(text, text, '5%', { as: 'number' })).toThrow(TypeError);
});
