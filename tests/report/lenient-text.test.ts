import { compareApprox, compareEqual, diff } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textPair } from './pairs';

/** The lines that the unified style marks. */
const marked = (received, expected, options) =>
  diff(received, expected, { ...options, style: 'unified' })
    .split('\n')
    .slice(3)
    .filter((line) => /^[-+]/.test(line));
const summary = (received, expected, options) =>
  compareEqual(received, expected, options)
    .report()
    .match(/^\d+ difference[^:\n]*(?:: only.*)?/m)[0];

test.each([
  ['lineEndings', 'a\r\nb\r\nc\r\n', 'a\nX\nc\n', ['-b', '+X'], 'line 2, column 1'],
  ['lineEndings', 'a\rb\rc\r', 'a\nX\nc\n', ['-b\\r', '+X'], 'line 2, column 1'],
  ['trailingWhitespace', 'a  \nb \nc\n\n\n', 'a\nB\nc', ['-b ', '+B'], 'line 2, column 1'],
  ['trailingWhitespace', 'a\nb', 'a \nb\nc\n\n', ['+c'], 'line 3: only in Expected'],
  ['whitespace', 'a b\n\nc\nd e\n', 'a\n\nb   c\nd\nE\n', ['-d e', '+E'], 'line 4, column 3'],
  ['whitespace', 'a\n  c\n', 'a\nb\nc\n', ['+b'], 'line 2: only in Expected'],
  ['whitespace', ' a b\n', 'ab\n', ['- a b', '+ab'], 'line 1, column 3'],
  ['case', 'ONE\nStraße X\n', 'one\nSTRASSE Y\n', ['-Straße X', '+STRASSE Y'], 'line 2, column 8'],
  ['normalization', 'e\u0301\ne\u0301 a\n', 'é\né b\n', ['-e\u0301 a', '+é b'], 'line 2, column 4'],
  ['invisible', '\ufeffa\n\u200bb\n', 'a\nc\n', ['-\\u200bb', '+c'], 'line 2, column 2'],
  ['ansi', '\u001b[1ma\n\u001b[0mb\n', 'a\nc\n', ['-\\u001b[0mb', '+c'], 'line 2, column 5'],
])('under %s, %j and %j differ in one place', (ignored, received, expected, lines, place) => {
  const options = { ignoreText: [ignored] };
  expect(marked(received, expected, options)).toEqual(lines);
  expect(summary(received, expected, options)).toBe(`1 difference, at ${place}`);
});

const NEAR = { epsilon: 1e-6, numbersInText: true };

test('near numbers are not marked, not even in an SVG path of several lines', () => {
  const [received, expected] = ['M0 0.30000001\nL1.00000001 2\nred\n', 'M0 0.3\nL1 2\nblue\n'];
  expect(marked(received, expected, NEAR)).toEqual(['-red', '+blue']);
});

test('colour picks out only what still differs in a line', () => {
  const options = { ...NEAR, ignoreText: ['case'], color: true };
  for (const wrap of [(text) => text, (text) => ({ text })]) {
    const report = diff(wrap("It's 1.00000001 red"), wrap("IT'S 1 blue"), options);
    // oxlint-disable-next-line no-control-regex
    expect(report.match(/(?<=\u001b\[7m)[^\u001b]*/g)).toEqual(['red', 'blue']);
  }
});

test('a string inside data follows the rule of its own part', () => {
  const options = { at: { loose: { ignoreText: ['case'] } } };
  const [received, expected] = ['A\nb\n', 'a\nc\n'].map((text) => ({ loose: text, strict: text }));
  expect(marked(received, expected, options).map((line) => line.replace(/\W/g, ''))).toEqual(
    'bn cn An bn an cn'.split(' '),
  );
});

test('the edits of toBeApprox leave out what may differ', () => {
  const report = compareApprox('A  Big cat', 'a big dog', 1, {
    ignoreText: ['case', 'whitespace'],
  });
  expect(report.report()).toMatch(/Edits to Got:\n {2}line 1, column 8: change 'cat' to 'dog'$/);
});

test.each(['table', 'unified', 'context', 'oldstyle', 'jest'])(
  'the %s style marks nothing that a path option allows',
  (style) => {
    const received = [
      { at: 1, id: 1, size: 1.01, token: 'x' },
      { at: 2, id: 2, size: 2 },
    ];
    const expected = [
      { at: 8, id: 3, size: 2 },
      { at: 9, id: 1, size: 1 },
    ];
    const allowed = {
      ignore: ['..at', '..token'],
      unordered: true,
      at: { '..size': { epsilon: 0.1 } },
    };
    for (const dataType of ['data', 'records']) {
      const report = compareEqual(received, expected, { ...allowed, style, dataType }).report();
      const changes = report
        .split('\n')
        .filter((line) => /^[-+*!<>] *[\d\s|]*(?:\d|\w+:) /.test(line));
      expect(changes.join('\n')).toMatch(/2[^]*3|3[^]*2/);
      expect(changes.join('\n')).not.toMatch(/token|'x'|1\.01|at:/);
      expect(report).toMatch(/1 difference, at \[.+\]\.id/);
    }
  },
);

test('whatever may differ, a failure marks a line and names a place', () => {
  const ignoreText = fc.subarray(
    'lineEndings trailingWhitespace whitespace case normalization invisible ansi'.split(' '),
  );
  fc.assert(
    fc.property(textPair, ignoreText, fc.boolean(), fc.boolean(), (texts, ignored, near, nests) => {
      const [received, expected] = nests ? texts.map((text) => [text]) : texts;
      const verdict = compareEqual(received, expected, { ignoreText: ignored, ...(near && NEAR) });
      fc.pre(!verdict.pass);
      expect(verdict.report()).toMatch(/^\*|\*$|^\+ Got\n\n(?:.*\n)*[-+] /m);
      expect(verdict.report()).toMatch(/^\d[\d,]* differences?, at/m);
    }),
  );
});

test('colour picks out only the cells of a record that differ', () => {
  const options = { dataType: 'records', ignore: ['..at'], color: true };
  const report = diff([{ at: 1, id: 'a' }], [{ at: 2, id: 'b' }], options);
  // oxlint-disable-next-line no-control-regex
  expect(report.match(/(?<=\u001b\[7m)[^\u001b]*/g)).toEqual(["'a'", "'b'"]);
});

test('the summary quotes what still differs, among all that may', () => {
  const options = { ignoreText: ['case', 'whitespace'] };
  expect(compareEqual({ t: 'Hello  WORLD x' }, { t: 'hello world y' }, options).report()).toContain(
    "at .t: column 14: 'x' against 'y'",
  );
  const [received, expected] = ['a ', 'b'].map((end) => `${'some words\n'.repeat(250_000)}${end}`);
  expect(summary(received, expected, options)).toBe('1 difference, at line 250,001, column 1');
});
