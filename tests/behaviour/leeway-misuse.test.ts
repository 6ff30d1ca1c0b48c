import { configure, diff, withinDelta } from '#adapter';
import { errorOf } from './failure';

const value = { a: [1], set: new Set([{ x: 1 }]) };

test.each([
  [{ ignore: 'a' }, /ignore must be an array of paths/],
  [{ ignore: [1] }, /ignore\[0\] must be a string/],
  [{ ignore: [''] }, /ignore has a malformed path, ''/],
  [{ ignore: ['$'] }, /ignore has an empty path/],
  [{ ignore: ['a..'] }, /malformed path, 'a\.\.': it needs a key at its end/],
  [{ ignore: ['a[x]'] }, /'a\[x\]': it needs an index, a quoted key or '\*' at character 3/],
  [{ ignore: ['set[member 0]'] }, /only a wildcard leads into a Set/],
  [{ unordered: 'a' }, /unordered must be true or an array of paths/],
  [{ unordered: ['a['] }, /unordered has a malformed path/],
  [{ at: { b: 'exact' } }, /at has a path, 'b', that is not in the expected value/],
  [{ at: { 'a[1]': 'exact' } }, /'a\[1\]', that is not in/],
  [{ at: { 'set[0].x': 'exact' } }, /'set\[0\].x', that is not in/],
  [{ at: { 'a[0]': 'exact' }, unordered: ['a'] }, /'a\[0\]', that is not in/],
  [{ at: { a: 0.1 } }, /at\['a'\] must be 'exact' or an object/],
  [{ at: { a: { epsilom: 1 } } }, /at\['a'\] has an unknown key 'epsilom'. Did you mean 'epsilon'/],
  [{ at: { a: { epsilon: 0 } } }, /at\['a'\].epsilon must be/],
  [{ at: { a: { epsilon: 1, tolerance: 1 } } }, /epsilon or tolerance, but not both/],
  [{ outliers: -1 }, /outliers must be a whole number/],
  [{ outliers: 0.5 }, /outliers must be a whole number/],
  [{ outliers: '101%' }, /outliers must be/],
  [{ ignoreText: ['spaces'] }, /ignoreText\[0\] must be .*'whitespace'/],
  [{ numbersInText: 1 }, /numbersInText must be a boolean/],
  [{ epsilon: { relative: 1, period: 360 } }, /beside period/],
  [{ epsilon: { absolute: 1, period: 0 } }, /epsilon.period must be a finite number above zero/],
  [{ epsilon: { inclusive: true } }, /epsilon must set/],
  [{ snapshots: {} }, /unknown key 'snapshots'/],
])('%j throws, with or without .not', (options, message) => {
  for (const assertion of [expect(value), expect(value).not]) {
    expect(errorOf(() => assertion.toBeWithinDelta(value, undefined, options)).message).toMatch(
      message,
    );
  }
  expect(() => withinDelta(value, undefined, options)).toThrow(message);
});

test('outliers is refused where no numbers are counted', () => {
  expect(() => expect([1]).not.toBeApprox([9], 1, { outliers: 1 })).toThrow(
    /outliers is for toBeWithinDelta/,
  );
  expect(() => diff([1], [9], { outliers: 1 })).toThrow(/outliers is for toBeWithinDelta/);
});

test.each([{ ignore: ['a'] }, { unordered: true }, { at: {} }, { outliers: 1 }])(
  '%j cannot be configured',
  (options) => {
    expect(() => configure(options)).toThrow(/cannot be configured/);
  },
);

test("a call's ignoreText replaces the configured one", () => {
  const restore = configure({ ignoreText: ['case'] });
  try {
    expect('A').toEqualOrDiff('a');
    expect('A').not.toEqualOrDiff('a', { ignoreText: [] });
  } finally {
    restore();
  }
});
