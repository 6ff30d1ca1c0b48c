import { stripVTControlCharacters } from 'node:util';
import { compareApprox, compareEqual, compareWithinDelta, diff, dump } from '@nearmatch/core';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { anyPair, dataPair, display, textPair } from './pairs';

function forEveryReport(check) {
  fc.assert(
    fc.property(anyPair, display, ([received, expected], options) => {
      const verdicts = [
        compareEqual(received, expected, options),
        compareWithinDelta([received], [expected], 0.5, options),
        compareApprox([received], [expected], 1, options),
      ];
      if (typeof expected === 'string')
        verdicts.push(compareApprox(received, expected, 1, options));
      for (const verdict of verdicts) check(verdict.report(), options);
    }),
  );
}

test('no line is wider than width', () => {
  forEveryReport((report, { width }) => {
    expect(report.split('\n').filter((line) => stringWidth(line) > width)).toEqual([]);
  });
});

test('no hidden character of the user survives', () => {
  forEveryReport((report, { escapeUnicode }) => {
    const rest = report.replace(/\p{RGI_Emoji}/gv, '').replace(/[\n ]/g, '');
    expect(rest).not.toMatch(/[\p{C}\p{Z}]/u);
    if (escapeUnicode) expect(report).not.toMatch(/[^\n -~]/);
  });
});

test('a report always finds the difference behind a failure', () => {
  forEveryReport((report) => expect(report.replace(/\s/g, '')).not.toContain('readagain'));
});

/** The cells of each row of a table, cut at the columns of its top border. */
function tableRows(text) {
  const [border, ...lines] = text.split('\n').filter((line) => /^[|*+]/.test(line));
  const columns = [...border.matchAll(/\+/g)].map(({ index }) => index);
  return lines.map((line) => {
    const [cells, marks] = [[], []];
    let column = 0;
    for (const { segment } of new Intl.Segmenter().segment(line)) {
      if (columns.includes(column)) {
        marks.push(segment);
        cells.push('');
      } else {
        cells[cells.length - 1] += segment;
      }
      column += stringWidth(segment);
    }
    return {
      cells: cells.slice(0, -1),
      marks: marks.join(''),
      isAligned: column === border.length && marks.length === columns.length,
    };
  });
}

test('table borders line up', () => {
  fc.assert(
    fc.property(anyPair, display, ([received, expected], options) => {
      const text = diff(received, expected, { ...options, style: 'table' });
      fc.pre(text.startsWith('+-'));
      for (const { marks, isAligned } of tableRows(text)) {
        expect(isAligned).toBe(true);
        expect(marks).toMatch(/^[|*+]+$/);
      }
    }),
  );
});

test('an emoji stays whole before more escaped joiners than a line holds', () => {
  const text = diff(`👨‍👩‍👧${'\u200d'.repeat(26)}`, '', { width: 120 });
  expect(text).toContain('👨‍👩‍👧\\u200d');
  expect(tableRows(text).filter(({ isAligned }) => !isAligned)).toEqual([]);
});

test('cutting a long line keeps the reason beside it', () => {
  const [received, expected] = [1, 2].map(() => ({ [Symbol('long'.repeat(200))]: 1 }));
  const text = diff(received, expected, { style: 'unified', width: 300 });
  expect(text).toContain('... // expected lacks this symbol');
});

test.each([
  ['an object', (key) => ({ [key]: 1 })],
  ['a Map', (key) => new Map([[key, 1]])],
])('long keys of %s that differ only in the middle are told apart', (_name, holding) => {
  const [received, expected] = ['A', 'B'].map((middle) =>
    holding(`/${'x'.repeat(500)}${middle}${'y'.repeat(500)}`),
  );
  for (const compare of [compareEqual, compareWithinDelta]) {
    const report = compare(received, expected).report().replace(/\s+/g, ' ');
    expect(report).toContain("only in Got, whose key has 'Ayyyyyyyyyyy...' from character 502");
    expect(report).toContain(
      "only in Expected, whose key has 'Byyyyyyyyyyy...' from character 502",
    );
  }
});

test("a table's marked rows differ visibly", () => {
  fc.assert(
    fc.property(anyPair, display, ([received, expected], options) => {
      const text = diff(received, expected, { ...options, style: 'table' });
      fc.pre(text.startsWith('+-'));
      const marked = tableRows(text).filter(({ marks }) => marks.includes('*'));
      const looks = (cell) => cell.trimEnd().normalize();
      expect(marked.some(({ cells }) => looks(cells[1]) !== looks(cells.at(-1)))).toBe(true);
    }),
  );
});

test.each([
  ['unified', /^-(.*)/, /^\+(.*)/],
  ['oldstyle', /^< (.*)/, /^> (.*)/],
  ['jest', /^\+ ?(.*)/, /^- ?(.*)/],
])('the two sides differ visibly in the %s style', (style, receivedSign, expectedSign) => {
  fc.assert(
    fc.property(anyPair, display, ([received, expected], options) => {
      const text = diff(received, expected, {
        ...options,
        style,
        labels: { received: 'R', expected: 'E' },
      });
      fc.pre(text !== '' && !text.includes('\\ No'));
      const body = text.split('\n').slice(style === 'oldstyle' ? 0 : 2);
      const side = (sign) =>
        body.flatMap((line) => sign.exec(line)?.[1].trimEnd().normalize() ?? []);
      expect(side(receivedSign)).not.toEqual(side(expectedSign));
    }),
  );
});

test('diff() is empty exactly when the values are equal, and otherwise ends in a newline', () => {
  fc.assert(
    fc.property(anyPair, display, ([received, expected], options) => {
      const { pass } = compareEqual(received, expected, options);
      expect(diff(received, expected, options)).toMatch(pass ? /^$/ : /[^\n]\n+$/);
    }),
  );
});

test('a diff has at most maxRows rows, when its first change fits', () => {
  fc.assert(
    fc.property(anyPair, fc.integer({ min: 4, max: 20 }), ([received, expected], maxRows) => {
      const rows = diff(received, expected, { maxRows, width: 120, context: Infinity }).split('\n');
      const body = rows.slice(
        3,
        rows.findLastIndex((row) => row.startsWith('+-')),
      );
      expect(body.length).toBeLessThanOrEqual(maxRows);
    }),
  );
});

test('colour adds nothing but colour', () => {
  fc.assert(
    fc.property(anyPair, display, ([received, expected], options) => {
      const [plain, painted] = [false, true].map((color) =>
        compareEqual(received, expected, { ...options, color }).report(),
      );
      expect(stripVTControlCharacters(painted)).toBe(plain);
    }),
  );
});

test('different texts dump differently, and equal values dump alike', () => {
  fc.assert(fc.property(textPair, ([a, b]) => (dump(a) === dump(b)) === (a === b)));
  fc.assert(fc.property(dataPair, ([a, b]) => !compareEqual(a, b).pass || dump(a) === dump(b)));
});
