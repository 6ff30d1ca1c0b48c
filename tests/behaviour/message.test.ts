import { compareApprox } from '@nearmatch/core';
import { assertEqualOrDiff } from '@nearmatch/core/assert';
import { configure, diff, withinDelta } from '#adapter';
import { failure } from './failure';

const options = { message: 'row 17' };

test.each([
  ['a matcher', (given) => failure(() => expect(1).toBeWithinDelta(2, 0.1, given))],
  ['a matcher under .not', (given) => failure(() => expect([1]).not.toEqualOrDiff([1], given))],
  ['an assert function', (given) => failure(() => assertEqualOrDiff(1, 2, given))],
  ['a verdict', (given) => compareApprox('a', 'bcd', 1, given).report()],
  ['diff', (given) => diff(1, 2, given)],
])('the message comes before all that %s says', (_, textFor) => {
  expect(textFor(options)).toBe(`row 17\n\n${textFor({})}`);
});

test('it does not make the diff of equal values', () => {
  expect(diff(1, 1, options)).toBe('');
});

test('an asymmetric matcher has it in its description', () => {
  expect(String(withinDelta(1, 0.5, options))).toBe('row 17: 1 ± 0.5');
});

test('it cannot be configured', () => {
  expect(() => configure(options)).toThrow(/message cannot be configured/);
});
