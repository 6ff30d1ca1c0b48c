import { compareApprox, compareEqual, compareWithinDelta, withinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const record = (id) => ({ id, n: `n${id}`, v: id / 2 });
const moved = (list, from, to) => list.toSpliced(from, 1).toSpliced(to, 0, list[from]);
const cellsOf = (line) =>
  line
    .slice(1, -1)
    .split('|')
    .map((cell) => cell.trim());
const rowsOf = (report) =>
  report
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(1)
    .map(cellsOf);
const pathsOf = (report) => rowsOf(report).map(([path]) => path);

describe.each([
  ['toBeWithinDelta', compareWithinDelta],
  ['toBeApprox', compareApprox],
])('%s', (_, compare) => {
  const report = (received, expected, options) =>
    compare(received, expected, 1e-6, { width: 120, ...options }).report();

  test('a record that moved is one difference, though its numbers have drifted', () => {
    const move = fc.tuple(fc.nat(39), fc.nat(39)).filter(([from, to]) => Math.abs(from - to) > 1);
    const drifted = times(40, (id) => ({ ...record(id), v: id / 2 + 1e-9 }));
    fc.assert(
      fc.property(move, ([from, to]) => {
        const lines = report(moved(drifted, from, to), times(40, record));
        expect(lines).toMatch(/^1 difference\.$/m);
        expect(rowsOf(lines)).toEqual([[`[${to}]`, `item [${to}]`, `item [${from}]`, 'moved']]);
      }),
    );
  });

  test.each([40, 5000])('a move among %i records leaves another change as it is', (length) => {
    const received = moved(times(length, record), 3, 30).with(35, { ...record(35), v: 0 });
    const lines = report(received, times(length, record));
    expect(lines).toContain(
      `1 of ${(2 * length).toLocaleString('en')} numbers is off, and 1 other`,
    );
    expect(pathsOf(lines)).toEqual(['[30]', '[35].v']);
  });

  test('a short move in a long list is one difference', () => {
    const records = times(5000, record);
    expect(pathsOf(report(moved(records, 3, 6), records))).toEqual(['[6]']);
  });

  test('a number that moved far is one difference', () => {
    const squares = times(40, (index) => index ** 2);
    expect(rowsOf(report(moved(squares, 3, 30), squares))).toEqual([
      ['[30]', 'item [30]', 'item [3]', 'moved'],
    ]);
  });

  test('each part that fails inside a matcher has a row', () => {
    const lines = report({ p: { x: 1, y: 2.5, z: 3.5 } }, { p: withinDelta({ x: 1, y: 2, z: 3 }) });
    expect(rowsOf(lines)).toEqual([
      ['.p.y', '2.5', '2', '0.5', 'less than 1e-6'],
      ['.p.z', '3.5', '3', '0.5', 'less than 1e-6'],
    ]);
  });

  test('a path goes through the matchers of the runner', () => {
    const rows = expect.arrayContaining([
      expect.objectContaining({ id: expect.any(Number), n: 'a' }),
      7,
    ]);
    expect(rowsOf(report({ rows: [{ id: 4, n: 'b' }] }, { rows }))).toEqual([
      ['.rows[0].n', "'b'", "'a'", 'not equal'],
      ['.rows', '(missing)', '7', 'no element equals it'],
    ]);
  });

  test('a list inside a matcher has its own length', () => {
    const lines = report({ p: [1, 2, 3] }, { p: withinDelta([1, 2]) });
    expect(rowsOf(lines)).toEqual([['.p[2]', '3', '(missing)', 'only in Got']]);
    expect(lines).toContain('The lengths differ at .p: 3 against 2.');
  });

  test.each([3, 21, 500])('the limit of a matcher of %i numbers is not cut', (length) => {
    expect(report({ p: null }, { p: withinDelta(times(length, Number), 1.5e-7) })).toContain(
      '± 1.5e-7',
    );
  });

  test('nor is that of a matcher inside a value that is cut', () => {
    expect(report({}, { p: [withinDelta(1.23456789012, 1.23456e-4)] })).toContain(
      '[1.23456789012 ± 1.23456e-4]',
    );
  });

  test('short strings of JSON get their paths', () => {
    const lines = report(
      { body: '{"a":1,"user":{"n":"x"}}', s: '{"a":1}' },
      { body: '{"a":1,"user":{"n":"y"}}', s: '{ "a": 1 }' },
    );
    expect(lines).toContain(".body: As JSON, at $.user.n: 'x' against 'y'");
    expect(lines).toContain('.s: As JSON they are equal: only the formatting');
  });

  test('two texts of JSON that differ in a number get its path', () => {
    expect(report('{"a":1,"b":2}', '{"a":1,"b":3}')).toContain('As JSON, at $.b: 2 against 3');
  });

  const wrong = times(30, (index) => index + 1 + Math.sin(index) / 2);

  test('one long change leaves rows for the others', () => {
    const lines = report(
      { a: wrong, m: { k: 2.1 }, z: 1 },
      { a: times(30, Number), m: { k: 2 }, z: 500 },
    );
    expect(pathsOf(lines)).toEqual([...times(8, (index) => `.a[${index}]`), '.m.k', '.z']);
    expect(lines).toContain('These are 10 of them; 22 more are left out.');
  });

  test('the worst error has a row, however deep in its part', () => {
    const right = times(30, Number);
    expect(pathsOf(report({ a: wrong, b: wrong.with(20, 900) }, { a: right, b: right }))).toContain(
      '.b[20]',
    );
  });
});

test('a limit in milliseconds has no float noise', () => {
  expect(compareWithinDelta(new Date(5), new Date(0), 0.1 + 0.2).report()).toContain('than 0.3 ms');
});

test('outliers excuse no number inside a matcher', () => {
  const verdict = compareWithinDelta({ a: 5, p: [1, 9] }, { a: 1, p: withinDelta([1, 2]) }, 1e-6, {
    outliers: 3,
  });
  expect(pathsOf(verdict.report())).toEqual(['.p[1]']);
});

describe('numerals in JSON that a double would round', () => {
  test.each([
    ['12345678901234567890', '12345678901234567891'],
    ['9007199254740993', '9007199254740992'],
    ['1e400', '1e500'],
    ['1e99999999999999999999', '2e99999999999999999999'],
  ])('%s is not %s', (a, b) => {
    expect(compareEqual(`{"id":${a}}`, `{"id":${b}}`).report()).toContain(
      `As JSON, at $.id: ${a} against ${b}`,
    );
  });

  test('are not equal for having changed places', () => {
    const [a, b] = ['12345678901234567890', '12345678901234567891'];
    expect(compareEqual(`{"x":${a},"y":${b}}`, `{"x":${b},"y":${a}}`).report()).toContain(
      'As JSON, 2 differences',
    );
  });

  test('may be the same number written another way', () => {
    expect(compareEqual('[1.00000000000000000000]', '[1]').report()).toContain(
      'only the formatting',
    );
  });
});
