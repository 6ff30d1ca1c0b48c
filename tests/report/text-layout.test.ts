import { compareApprox, compareEqual, compareWithinDelta, diff } from '@nearmatch/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const STYLES = ['table', 'unified', 'context', 'oldstyle', 'jest'];
const report = (received, expected, options) => compareEqual(received, expected, options).report();

describe('an empty string', () => {
  test.each(STYLES)('is visible on either side in the %s style', (style) => {
    for (const other of ['test', '\n', 'a\nb\n']) {
      expect(report('', other, { style })).toContain("'' // empty");
      expect(report(other, '', { style })).toContain("'' // empty");
    }
    expect(compareApprox('', 'test', 1, { style }).report()).toContain("'' // empty");
  });

  test('has no line in diff()', () => {
    expect(diff('', 'test\n', { style: 'unified' })).toBe(
      '--- Got\n+++ Expected\n@@ -0,0 +1 @@\n+test\n',
    );
  });
});

describe('a string that fits on a line by itself', () => {
  const sentence = (length, word) =>
    `${word} ${'and so on, '.repeat(20)}`.slice(0, length - 1) + '.';

  test('is never broken in a report', () => {
    const holders = fc.constantFrom(
      String,
      (text) => [text],
      (text) => ({ id: 1, order: { description: text } }),
    );
    fc.assert(
      fc.property(
        fc.integer({ min: 60, max: 140 }),
        fc.nat(45),
        holders,
        fc.constantFrom(...STYLES),
        (width, less, hold, style) => {
          const texts = ['one', 'two'].map((word) => sentence(width - 8 - less, word));
          const lines = report(hold(texts[0]), hold(texts[1]), { width, style });
          for (const text of texts) expect(lines).toContain(text);
        },
      ),
    );
  });

  test('keeps its two columns in diff(), and in a report that has room for them', () => {
    const [received, expected] = ['one', 'two'].map((word) => ({ text: sentence(60, word) }));
    expect(diff(received, expected, { width: 120 })).toMatch(/^\+-/);
    expect(report(received, expected, { width: 160 })).toMatch(/^\+-/);
    expect(report(received, expected, { width: 120 })).toMatch(/^- Expected\n\+ Got\n/);
  });
});

describe('a number in a text', () => {
  const numerals = fc.uniqueArray(fc.double({ min: -1e9, max: 1e9, noNaN: true }).map(String), {
    minLength: 60,
    maxLength: 80,
  });

  test('is marked among its neighbours', () => {
    const rows = (options) =>
      compareWithinDelta('x=1.5 y=1.5 z=1.5', 'x=1.5 y=2 z=1.5', 0.1, {
        numbersInText: true,
        ...options,
      }).report();
    expect(rows()).toContain('x=1.5 y=«1.5» z=1.5');
    expect(rows({ escapeUnicode: true })).toContain('x=1.5 y=<<1.5>> z=1.5');
  });

  test('is whole, and so are its neighbours, in every excerpt', () => {
    fc.assert(
      fc.property(numerals, fc.nat(59), (list, at) => {
        const [received, expected] = [list.join(';'), list.with(at, '7e22').join(';')];
        const table = compareWithinDelta(received, expected, 1, {
          numbersInText: true,
          width: 300,
        }).report();
        const windows = diff(`${received};${'x'.repeat(400)}`, `${expected};${'x'.repeat(400)}`, {
          style: 'unified',
          width: 1000,
        });
        const excerpts = [
          /[^|]*«[^|]*/.exec(table)[0],
          /^-(?!--)(?:\[col [\d,]+\])?(.*)/m.exec(windows)[1],
        ];
        const shown = excerpts
          .join(';')
          .split(/\.\.\.|[;«»x ]/)
          .filter(Boolean);
        expect(list).toEqual(expect.arrayContaining(shown));
      }),
    );
  });

  test('is whole in a quoted change', () => {
    const [a, b] = ['0.300000000000000041234567891', '0.300000000000000041234567892'];
    expect(report(`x = ${a};`, `x = ${b};`)).toContain(`'${a}' against '${b}'`);
  });
});

test('a character that may differ is not named as the difference', () => {
  expect(report('Éa', 'éb', { ignoreText: ['case'] })).toContain(
    "at line 1, column 2: 'Éa' against 'éb'",
  );
  const near = { numbersInText: true };
  expect(compareWithinDelta(['\u22121 a'], ['\u22122 b'], 0.1, near).report()).not.toContain(
    'U+2212',
  );
});

test('rules that allow nothing in two texts leave their diff as it is', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b c', ' ', '', '1'), { maxLength: 6 })
    .map((lines) => lines.join('\n'));
  const rules = fc.constantFrom({ ignoreText: ['case'] }, { numbersInText: true, epsilon: 1e-6 });
  fc.assert(
    fc.property(text, text, rules, (received, expected, lenient) => {
      const options = { style: 'unified', raw: true };
      expect(diff(received, expected, { ...options, ...lenient })).toBe(
        diff(received, expected, options),
      );
    }),
    { examples: [['a\n\nb\n', 'a\nx\nb\n', { ignoreText: ['case'] }]] },
  );
});

test('a preview shows the whole number that the difference is in', () => {
  for (const start of ['total price ', 'a much longer way to say the total price ']) {
    const [a, b] = ['1.2335678901234567', '1.2345678901234567'];
    const lines = compareWithinDelta([start + a], [start + b], 1e-9, { width: 200 }).report();
    expect(lines).toMatch(new RegExp(`${a}' +\\|.*${b}'`));
  }
});
