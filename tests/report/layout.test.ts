import { approx, compareEqual, compareWithinDelta, diff, withinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { text } from './pairs';

const STYLES = ['table', 'unified', 'context', 'oldstyle', 'jest'];
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const report = (received, expected, options) =>
  compareEqual(received, expected, { width: 80, ...options }).report();
const marked = (lines) => lines.split('\n').filter((line) => /^\*|\*$/.test(line));
const record = (id) => ({ id, name: `n${id}` });

describe('lists', () => {
  const move = fc.tuple(fc.nat(29), fc.nat(29)).filter(([from, to]) => Math.abs(from - to) > 1);

  test('a record that moved is one difference, with both indexes', () => {
    fc.assert(
      fc.property(move, fc.constantFrom('data', 'records'), ([from, to], dataType) => {
        const received = times(30, record).toSpliced(from, 1).toSpliced(to, 0, record(from));
        expect(report(received, times(30, record), { dataType })).toContain(
          `1 difference, at [${to}]: moved; Expected has it at [${from}]`,
        );
      }),
    );
  });

  test.each([Array, Float64Array, Uint8Array])(
    'one number inserted in a %o is one difference',
    (List) => {
      const numbers = times(100, Number);
      expect(report(List.from(numbers.toSpliced(9, 0, 200)), List.from(numbers))).toContain(
        '1 difference, at [9]: only in Got',
      );
    },
  );

  test('a move beside an edit leaves the edit as it is', () => {
    const received = [1, 2, 3, 4, 0].map(record).with(0, { id: 1, name: 'new' });
    expect(report(received, times(5, record))).toContain(
      '2 differences, at:\n  [0].name\n  [4]: moved',
    );
  });

  test('numbers that changed in place have not moved', () => {
    expect(report([1, 2, 3, 9], [1, 3, 4, 9])).toContain('2 differences, at [1] and [2]');
    expect(report([1, 5, 5, 5, 0], [0, 5, 5, 5, 1])).toContain('2 differences, at [0] and [4]');
  });

  test.each(STYLES)(
    'each hunk of a report has its path in the %s style, and none of diff()',
    (style) => {
      const expected = { rows: times(50, record) };
      const received = { rows: expected.rows.with(9, record(-9)).with(40, record(-40)) };
      expect(report(received, expected, { style }).match(/in \S+:$/gm)).toEqual([
        'in .rows[9]:',
        'in .rows[40]:',
      ]);
      expect(diff(received, expected, { style })).not.toContain('.rows');
    },
  );
});

describe('within a line', () => {
  test('each change is counted, and quoted with its column', () => {
    expect(
      report('the quick fox jumps over a lazy dog', 'the slow fox leaps over a sleepy dog'),
    ).toContain(
      "3 differences, at:\n  line 1, column 5: 'quick' against 'slow'\n" +
        "  line 1, column 15: 'jumps' against 'leaps'\n  line 1, column 28: 'lazy' against 'sleepy'",
    );
  });

  test('a line with many changes leaves the next one a place in the summary', () => {
    const [received, expected] = [0, 1].map(
      (add) => `${times(40, (at) => 2 * at + add).join()}\n${add}`,
    );
    expect(report(received, expected)).toMatch(
      /41 differences[^]*line 2, column 1: '0' against '1'\n {2}and 36 more/,
    );
  });

  test.each(STYLES)('the %s style breaks no word and no number', (style) => {
    const numbers = fc.array(fc.double({ min: -1e3, max: 1e3, noNaN: true }), {
      minLength: 8,
      maxLength: 12,
    });
    fc.assert(
      fc.property(
        numbers,
        fc.constantFrom(' word ', ',', 'L'),
        fc.integer({ min: 70, max: 100 }),
        (list, joint, width) => {
          const lines = diff(`${list.join(joint)} a`, `${list.join(joint)} b`, { style, width });
          const count = (part, whole) => whole.split(part).length - 1;
          for (const part of [...list.map(String), 'word'])
            expect(count(part, lines)).toBeGreaterThanOrEqual(
              2 * count(part, list.join(joint)) * (part.length > 3),
            );
        },
      ),
      { numRuns: 40 },
    );
  });

  test('the count for a huge line claims no more than was looked for', () => {
    const [received, expected] = ['a', 'b'].map((word) =>
      times(100, (at) => `${at}`.padEnd(3000, '-') + word).join(''),
    );
    expect(report(received, expected)).toMatch(/^At least \d+ differences/m);
  });

  test('the two sides stay in step after an insertion', () => {
    const words = times(30, (at) => `w${at}x`);
    const inserted = words.toSpliced(2, 0, 'a good many more words');
    const rows = marked(diff(words.join(' '), inserted.join(' '), { width: 80 }));
    for (const word of words)
      expect(rows.filter((row) => row.split(word).length === 3)).toHaveLength(1);
  });
});

describe('the summary', () => {
  test.each([
    [3_600_000, '1 hour later'],
    [-2 * 86_400_000, '2 days earlier'],
    [5_400_000, '90 minutes later'],
    [-1500, '1500 ms earlier'],
  ])('says of dates %i ms apart that Got is %s', (interval, words) => {
    expect(report({ at: new Date(interval) }, { at: new Date(0) })).toContain(
      `1 difference, at .at: Got is ${words}`,
    );
  });

  test('gives no interval to an invalid date', () => {
    expect(report({ at: new Date(NaN) }, { at: new Date(0) })).toMatch(/1 difference, at \.at$/);
  });

  test('indents the later lines of a detail further than the next place', () => {
    const lines = report({ a: 'San\u00a0José', b: 1 }, { a: 'San José', b: 2 }, { width: 76 });
    expect(lines).toContain('only in no-break\n      spaces\n  .b');
  });
});

describe('JSON', () => {
  test('gets the paths that differ, under the tolerance of its numbers', () => {
    const options = { epsilon: 0.01, numbersInText: true };
    expect(report({ body: '{"a":[1.001,2]}' }, { body: '{"a":[1,3]}' }, options)).toMatch(
      /at \.body, line 1, column 13:\s+2 against 3, off by 1.*\n {2}As JSON, at \$\.a\[1\]: 2 against 3/,
    );
  });

  test('may differ only in its formatting', () => {
    expect(report('{"a":1.0,"b":"\\u0041"}', '{\n "b": "A",\n "a": 1\n}')).toContain(
      'only the formatting',
    );
  });

  test.each([
    ['{"a":1,"a":2}', '{"a":3,"a":2}'],
    ['"a"', '"\\u0061"'],
    ['{"a":1', '{"a": 1'],
  ])('is not said to be equal for %s and %s', (received, expected) => {
    expect(report(received, expected)).not.toContain('JSON');
  });
});

describe('inside matchers', () => {
  test('only the part that fails is marked, at any depth', () => {
    const wanted = expect.objectContaining({ id: 4, at: withinDelta({ x: 1, y: 2 }, 0.1) });
    const received = { rows: [{ id: 3 }, { id: 4, extra: 1, at: { x: 1.01, y: 3 } }] };
    const expected = { rows: expect.arrayContaining([{ id: 3 }, wanted]) };
    const lines = report(received, expected, { width: 120 });
    expect(marked(lines)).toEqual([expect.stringMatching(/y: 3,.*y: 2,/)]);
    expect(lines).toContain('1 difference, at .rows[1].at.y (in the nearest element): off by 1');
    expect(compareWithinDelta(received, expected).report()).toMatch(
      /\|\.rows\[1\]\.at\.y +\|3 +\|2 /,
    );
  });

  test("what the runner's equality accepts is not marked", () => {
    class Box {
      loose = { a: undefined };
      get size() {
        return 1;
      }
    }
    const lines = report(new Box(), expect.objectContaining({ loose: {}, size: 2 }));
    expect(marked(lines)).toEqual([expect.stringMatching(/size: 1,.*size: 2,/)]);
  });

  test.each([
    [5, expect.objectContaining({ a: 1 })],
    [{ a: 1 }, expect.not.objectContaining({ a: 1 })],
    [{ a: 1 }, expect.arrayContaining([1])],
    [{ a: 1 }, approx([1])],
  ])('%j is marked whole where the matcher cannot be opened', (received, matcher) => {
    expect(report({ x: received }, { x: matcher })).toContain('1 difference, at .x');
  });

  test('a cycle ends', () => {
    const [received, expected] = [1, 2].map((n) => ({ n }));
    [received.self, expected.self] = [received, expected];
    expect(report(received, withinDelta(expected))).toContain('1 difference, at .n');
  });
});

describe('length', () => {
  const long = times(1000, (at) => `${'word '.repeat(12)}${at}`);

  test.each(STYLES)('one long change leaves room for the others in the %s style', (style) => {
    for (const a of [long, long.slice(0, 150), long.join('\n')]) {
      const lines = diff({ a, b: 'left' }, { a: a.slice(0, 0), b: 'right' }, { style, width: 60 });
      expect(lines).toMatch(/'left'[^]*'right'|'right'[^]*'left'/);
    }
  });

  test.each(STYLES)(
    'bytes that differ throughout take 40 lines at most in the %s style',
    (style) => {
      for (const step of [1, 20, 100]) {
        const received = Buffer.alloc(10_000).map((_, at) => (at % step === 0 ? 1 : 0));
        const lines = report({ file: received }, { file: Buffer.alloc(10_000) }, { style });
        expect(lines.split('\n').length).toBeLessThanOrEqual(38);
      }
    },
  );

  test('a long string inside data gets the context of a long text, unless another is asked for', () => {
    const [received, expected] = ['x', 'y'].map((line) => [
      times(99, String).with(50, line).join('\n'),
    ]);
    const rows = (options) => report(received, expected, options).match(/\\n' \+ +[|*]$/gm).length;
    expect([rows(), rows({ context: 10 })]).toEqual([7, 21]);
  });

  test('methods that close over one variable are one difference', () => {
    const counter = (n) => ({ get: () => n, next: () => n + 1 });
    expect(report(counter(1), counter(2))).toMatch(
      /1 difference, at \.get: closes over n: 1 against 2$/,
    );
  });
});

test.each(STYLES)('no line of the %s style passes for a stack frame', (style) => {
  const frames = '    at run (node:internal/x:1:2)\n\tat f (/app/a.js:1:2)\n';
  fc.assert(
    fc.property(fc.integer({ min: 20, max: 100 }), fc.nat(60), (width, length) => {
      const line = `${'x'.repeat(length)} at g (/b.js:3:4)`;
      for (const wrap of [String, (stack) => ({ [line]: stack })]) {
        const [received, expected] = ['a', 'b'].map((word) => wrap(`${line} ${word}\n${frames}`));
        expect(report(received, expected, { style, width })).not.toMatch(/^\s*at\s.*:\d/m);
      }
    }),
    { numRuns: 50 },
  );
});

test('the path that a report prints can be given to ignore', () => {
  const step = fc.oneof(
    text.map((key) => (part) => ({ [key.slice(0, 300)]: part })),
    text.map((key) => (part) => new Map([[key.slice(0, 300), part]])),
    fc.constantFrom(
      (part) => [0, part],
      (part) => ({ 7: part }),
      (part) => new Set([part]),
      (part) => new Map([[{ id: 7 }, part]]),
      (part) => ({ [Symbol.for('s')]: part }),
      (part) => times(60, String).reduce((next) => ({ next }), part),
    ),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
      const [received, expected] = [1, 2].map((leaf) =>
        steps.reduce((part, wrap) => wrap(part), leaf),
      );
      const [, path] = /^1 difference, at (.*?)(?: \(member 0\))?$/m.exec(
        report(received, expected, { width: 1e5 }),
      );
      expect(compareEqual(received, expected, { ignore: [path] }).pass).toBe(true);
    }),
  );
});
