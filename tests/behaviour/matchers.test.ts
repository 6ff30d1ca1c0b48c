import { approx, diff, dump, withinDelta } from '#adapter';
import { failure } from './failure';

// matcher, received, arguments that pass, arguments that fail, part of the report
const CASES = [
  ['toBeWithinDelta', 1.05, [1, 0.1], [1, 0.01], 'Difference: 0.05'],
  [
    'toBeWithinDelta',
    { v: Float32Array.of(0.1) },
    [{ v: [0.1] }, { ulps: 1 }],
    [{ v: [0.2] }],
    '.v[0]',
  ],
  ['toBeApprox', 'colour', ['color'], ['kolor'], 'Distance: 2 edits'],
  ['toBeApproxString', '1.001', ['1.901'], ['1.991'], 'Distance: 2 edits'],
  ['toBeApproxNumber', 1, [1.05], [2], 'at most 0.05'],
  ['toBeApproxInteger', 1.9, [2.9], [3], 'Difference: 2'],
  ['toEqualOrDiff', { a: [1] }, [{ a: [1] }], [{ a: [2] }], '1 difference, at .a[0]'],
  ['toEqualOrDiffText', 'a\n', ['a\n'], ['b\n'], '*  1|a    |b         *'],
  ['toEqualOrDiffData', 'a', ['a'], ['b'], "*   0|'a'  |'b'       *"],
];

describe.each(CASES)('%s on %o', (name, received, passing, failing, reported) => {
  test('passes and fails, under the usual hint', () => {
    expect(received)[name](...passing);
    const message = failure(() => expect(received)[name](...failing));
    expect(message).toMatch(new RegExp(`^expect\\(received\\)\\.${name}\\(expected`));
    expect(message).toContain(reported);
  });

  test('is inverted by .not', () => {
    expect(received).not[name](...failing);
    expect(failure(() => expect(received).not[name](...passing))).toContain(`.not.${name}(`);
  });

  test('works after .resolves and .rejects', async () => {
    await expect(Promise.resolve(received)).resolves[name](...passing);
    await expect(Promise.reject(received)).rejects.not[name](...failing);
    const error = await expect(Promise.resolve(received))
      .resolves[name](...failing)
      .catch((e) => e);
    expect(
      failure(() => {
        throw error;
      }),
    ).toContain(`.resolves.${name}(`);
  });

  test('has asymmetric forms', () => {
    expect([received]).toEqual([expect[name](...passing)]);
    expect([received]).toEqual([expect.not[name](...failing)]);
    expect([received]).not.toEqual([expect[name](...failing)]);
    expect([received]).toEqualOrDiff([expect[name](...passing)]);
  });
});

test('.not says how close the values were', () => {
  expect(failure(() => expect(1.05).not.toBeWithinDelta(1, 0.1))).toContain('Difference: 0.05');
  expect(failure(() => expect([1, 2.05]).not.toBeWithinDelta([1, 2], 0.1))).toContain(
    '0.05 at [1]',
  );
  expect(failure(() => expect('colour').not.toBeApprox('color'))).toContain('Distance: 1 edit');
  expect(failure(() => expect([1]).not.toEqualOrDiff([1]))).toContain('The values are equal');
});

test("withinDelta and approx match inside the runner's own matchers, and print readably", () => {
  const wanted = { x: withinDelta(0.3, 1e-6), label: approx('colour') };
  expect({ x: 0.1 + 0.2, label: 'color' }).toEqual(wanted);
  expect({ x: 0.1 + 0.2, label: 'color', more: 1 }).toMatchObject(wanted);
  expect({ x: 'a', label: null }).not.toEqual(wanted);
  expect(dump(wanted)).toBe("{\n  label: 'colour' ± 5%,\n  x: 0.3 ± 1e-6,\n}");
});

test('an asymmetric form shows its options in a diff', () => {
  const text = diff([1], [expect.toBeWithinDelta(2, { relative: 0.01 })]);
  expect(text).toContain('relative');
  expect(text).not.toContain('[object');
});

test('diff() is not an assertion', () => {
  expect.assertions(1);
  diff(1, 2);
  expect(diff(1, 1)).toBe('');
});

// The Vitest adapter has its own copy of jest-diff, which draws this style.
test("the jest style has jest-diff's look", () => {
  const message = failure(() => expect('a\nb\n').toEqualOrDiff('a\nc\n', { style: 'jest' }));
  expect(message).toContain('- Expected\n+ Got\n\n  a\n- c\n+ b\n');
});
