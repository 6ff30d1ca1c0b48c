import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import { Complex } from 'complex.js';
import fc from 'fast-check';
import { Fraction } from 'fraction.js';
import { DateTime } from 'luxon';
import ndarray from 'ndarray';
import { describe, expect, test } from 'vitest';

const delta = (received, expected, epsilon, options) =>
  compareWithinDelta(received, expected, epsilon, { width: 120, ...options }).report();
const wave = (length) => Array.from({ length }, (_, index) => Math.sin(index * 1.7));

describe('numbers in text', () => {
  test('each number that is off has its line, column and surroundings', () => {
    const report = delta('x,y\n1.0000001,2.5\n3,4.75', 'x,y\n1,2\n3,4');
    expect(report).toContain('2 of 4 numbers are off.');
    expect(report).toContain('Worst absolute error: 0.75 at line 3, column 3');
    expect(report).toMatch(/line 2, column 11 +\|2\.5 +\|2 +\|0\.5 .*\|1\.0000001,«2\.5» /);
  });

  test('a place is in the text as it is, whatever may differ', () => {
    const options = { numbersInText: true, ignoreText: ['whitespace'] };
    expect(delta({ css: 'a:   1;\n b: 2.5' }, { css: 'a: 1; b: 2' }, 1e-6, options)).toContain(
      '.css, line 2, column 5',
    );
  });

  test('where words differ, the report points past the numbers that are near', () => {
    const [received, expected] = ['1.00000001 skew', '1 scale'].map((text) => [
      `translate ${text}`,
    ]);
    expect(delta(received, expected, 1e-6, { numbersInText: true })).toContain('skew');
  });
});

test('a long text inside a structure gets a diff, in which near numbers are not marked', () => {
  const table = (noise, unit) => ({ csv: `x,unit\n${1 + noise},m\n2,${unit}\n` });
  const report = delta(table(1e-9, 'cm'), table(0, 'm'), 1e-6, { numbersInText: true });
  expect(report.match(/^\* +\d/gm)).toEqual(['*  3']);
});

describe("libraries' values", () => {
  const tensor = (numbers, shape) => ndarray(Float64Array.from(numbers), shape);

  test('a complex number is one number', () => {
    const [a, b] = [new Complex(1, 2), new Complex(4, 6)];
    expect(delta([a], [b])).toMatch(/^1 of 1 number is off[^]*3 in re, 4 in im/);
    expect(compareApprox(a, b, 1).report()).toContain('Difference: 5\nAllowed:    at most 1');
    expect(delta([a.mul(8), b.mul(8), a.mul(8)], [a, b, a])).toContain('Got is Expected × 8');
  });

  test('the difference of two fractions is brief', () => {
    expect(delta(new Fraction(1, 3), new Fraction(2, 7))).toContain('Difference: 0.0476\n');
  });

  test('a number that is a code is said to take no tolerance', () => {
    const [a, b] = [200, 201].map((status) => new Response(null, { status }));
    expect(delta(a, b, 5)).toContain('takes no tolerance');
  });

  test('an instant is off by milliseconds', () => {
    expect(delta(DateTime.fromMillis(1500), DateTime.fromMillis(0), 1000)).toContain('1500 ms');
  });

  test('tensors of other shapes are one difference', () => {
    expect(delta(tensor(wave(6), [2, 3]), tensor(wave(6), [3, 2]))).toMatch(
      /^1 difference[^]*shape \[2, 3\] +\|shape \[3, 2\]/,
    );
  });

  test.each([compareWithinDelta, compareApprox, compareEqual])(
    'tensors have causes in %o',
    (compare) => {
      const matrix = tensor(wave(6), [2, 3]);
      const doubled = tensor(
        wave(6).map((x) => x * 2),
        [2, 3],
      );
      expect(compare(matrix.transpose(1, 0), matrix).report()).toMatch(/^Cause: .* transposed/);
      expect(compare(doubled, matrix).report()).toMatch(/^Cause: Got is Expected × 2/);
    },
  );

  test("a reader's number is reported as a number", () => {
    const readers = [{ test: (value) => 'cents' in value, read: ({ cents }) => cents / 100 }];
    expect(delta({ cents: 250 }, { cents: 200 }, 0.1, { readers })).toContain('Difference: 0.5');
  });
});

test('the first real difference of a long text is found past all that may differ', () => {
  const text = 'some words  here\n'.repeat(2000);
  const [received, expected] = [`${text.toUpperCase()}one`, `${text.replaceAll('  ', ' ')}two`];
  const options = { ignoreText: ['case', 'whitespace'] };
  expect(delta([received, received], [expected, expected], 1, options)).toContain(
    '[1]: first at line 2,001, column 1',
  );
});

test('an edit distance is that of the texts after ignoreText', () => {
  const { report } = compareApprox('HELLO there', 'hello where!', 1, { ignoreText: ['case'] });
  expect(report()).toContain('Distance: 2 edits');
  expect(report()).toContain('HELLO there');
});

test('inclusive and period are in the limit, the difference and the worst error', () => {
  const report = delta([359.9, 1], [0.2, 3], { absolute: 0.1, inclusive: true, period: 360 });
  expect(report).toContain('at most 0.1 (period 360)');
  expect(report).toMatch(/\|359\.9 +\|0\.2 +\|0\.3 /);
  expect(report).toContain('Worst absolute error: 2 at [1]');
  expect(report).not.toContain('relative');
});

describe('outliers', () => {
  test('a failure says how many were off, and how many may be', () => {
    expect(delta([1.5, 2.25, 3, 4], [1, 2, 3, 4], 1e-6, { outliers: '25%' })).toContain(
      '2 of 4 numbers are off; outliers allows 1 (25%).',
    );
  });

  test('numbers that the allowance covers are not listed when something else fails', () => {
    const report = delta({ a: 1.5, b: 'x', c: Number.NaN }, { a: 1, b: 'y', c: 0 }, 1e-6, {
      outliers: 1,
    });
    expect(report).not.toContain('.a');
    expect(report).toContain('2 differences.');
    expect(report).toContain('NaN and infinities are never outliers.');
  });

  test('an exact part has none', () => {
    expect(delta({ id: 2 }, { id: 7 }, 1, { outliers: 1, at: { id: 'exact' } })).toContain(
      'never an outlier',
    );
  });

  test('.not does not call the values near', () => {
    expect(delta([1.5, 2], [1, 2], 1e-6, { outliers: 1 })).toContain(
      'The values match: 1 of 2 numbers is off, and outliers allows 1.',
    );
  });
});

test("a report names a part's own rule, and not what was ignored", () => {
  const options = { at: { b: { epsilon: 0.1 } }, ignore: ['z'] };
  const report = delta({ b: 2.2, z: 1 }, { b: 2, z: 7 }, 1e-6, options);
  expect(report).toContain("The rule at 'b' applies to .b.");
  expect(report).not.toContain('.z');
});

test('every family names a path that matched nothing', () => {
  const options = { ignore: ['meta.craetedAt', 'b'] };
  const values = [{ a: 1, b: 0 }, { a: 7 }];
  for (const { report } of [
    compareEqual(...values, options),
    compareWithinDelta(...values, 1, options),
    compareApprox(...values, 1, options),
  ]) {
    expect(report().match(/.*matched nothing.*/g)).toEqual([
      "The path 'meta.craetedAt' of ignore matched nothing.",
    ]);
  }
});

test('values that differ where they may are not called equal', () => {
  const options = { ignore: ['at'] };
  expect(compareEqual({ at: 1 }, { at: 2 }, options).report()).toContain('match under ignore');
  expect(delta({ at: 1 }, { at: 2 }, 1e-6, options)).toContain('match under ignore');
});

describe('lists', () => {
  test('one number inserted or dropped is one difference', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 300 }), fc.nat(), (length, seed) => {
        const [list, at] = [wave(length), seed % length];
        const longer = list.map((x) => x + 1e-9).toSpliced(at, 0, 7);
        expect(delta(longer, list)).toMatch(
          new RegExp(`^1 difference\\.[^]*\\[${at}\\].*only in Got`),
        );
        expect(delta(list, longer)).toMatch(/^1 difference\.[^]*only in Expected/);
      }),
    );
  });

  test('numbers that are off after an insertion are held against their own partners', () => {
    const report = delta(wave(40).with(30, 5).toSpliced(10, 0, 7), wave(40));
    expect(report).toContain('1 of 40 numbers is off, and 1 other difference.');
  });

  test('a record inserted is one difference', () => {
    const points = wave(9).map((x) => ({ x, y: x / 3 }));
    expect(delta(points.toSpliced(2, 0, { x: 5, y: 5 }), points)).toMatch(/^1 difference\./);
  });

  test('the lone member of an unordered list is named', () => {
    expect(delta([3, 9, 1], [1, 3], 1e-6, { unordered: true })).toMatch(/\|9 .*only in Got/);
  });
});

describe('the picture', () => {
  test('shows where in a list the errors lie, and how large they are', () => {
    const received = wave(60).map(
      (x, index) => x + ({ 10: 0.9, 11: 0.3, 59: Number.NaN }[index] ?? 0),
    );
    expect(delta(received, wave(60))).toContain(`[0] ${'.'.repeat(10)}93${'.'.repeat(47)}! [59]`);
  });

  test('has a line for each row of a small matrix', () => {
    const matrix = (error) =>
      wave(6).map((_, row) => wave(6).map((x, column) => x + (row === column ? error : 0)));
    expect(delta(matrix(0.5), matrix(0))).toContain('[0] 9.....\n  [1] .9....\n  [2] ..9...');
  });
});

test.each([
  [359.99, 0, '359.99'],
  [359.99999991, 0, '359.9999999'],
  [1000.1, 1000, '0.1'],
  [1234.5678, 0, '1234.6'],
  [0.0999912345, 0, '0.09999'],
])('the difference of %d and %d is told as %s', (received, expected, text) => {
  expect(delta(received, expected)).toContain(`Difference: ${text}\n`);
});

test('a limit has no float noise, and no line counts nothing', () => {
  expect(compareApprox(0.1 + 0.2, 7).report()).toContain('at most 0.015 ');
  expect(delta(3, 7.1, { relative: 0.1 })).toContain('less than 0.71 ');
  expect(delta([1, 'a'], [1, 'b'])).not.toContain('0 of');
  expect(delta([1, 2.0000001], [1, 2])).not.toContain('0 of');
});

test('numbers with all their digits keep their table in 80 columns', () => {
  const received = wave(5).map((x, index) => x + index / 7);
  expect(delta(received, wave(5), { relative: 1e-9 }, { width: 76 })).toContain('|Difference');
});
