import { expect, test } from 'vitest';
import { alignedNumerals } from '../../packages/core/src/diff/text/numeral-pairs.ts';

const pairs = (received, expected) =>
  alignedNumerals({ received, expected }, (a, b) => Math.abs(a - b) < 0.1).map(
    (at) =>
      `${received.slice(at.received, at.receivedEnd)}~${expected.slice(at.expected, at.expectedEnd)}`,
  );

test.each([
  ['words that differ too', 'a 1.01 b 5\n', 'a 1 c 6\n', ['1.01~1', '5~6']],
  [
    'a line inserted before one that is off',
    'w: 9\nx: 5\ny: 2.01\n',
    'x: 6\ny: 2\n',
    ['5~6', '2.01~2'],
  ],
  ['a number inserted', '1.01,\n7,\n2.01,\n', '1,\n2,\n', ['1.01~1', '2.01~2']],
  ['two numbers for one', '[7 8] 3', '[5] 3', ['3~3']],
  ['an empty text', '', '1', []],
])('numerals are paired across %s', (_, received, expected, wanted) => {
  expect(pairs(received, expected)).toEqual(wanted);
});
