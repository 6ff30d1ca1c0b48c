import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configure, tolerant } from '#adapter';
import { IS_JEST } from './runner.ts';
import { compare, snapshotOf } from './scratch-snapshots.ts';

const pathsOf = (failure) =>
  [...failure.matchAll(/^\|(.+?) *\|/gm)].map(([, path]) => path).slice(1);

let restore;
beforeAll(() => {
  restore = configure({ width: 120 });
});
afterAll(() => restore());

test('a failure gives the count, the worst errors and a row for each number, as in the manual', () => {
  const { failure } = compare(
    { position: [1, 200, 3], scale: 0.5 },
    tolerant({ position: [1 + 1e-12, 202, 3], scale: 0.75 }, 1e-9),
  );
  const manual = readFileSync(
    join(expect.getState().testPath, '../../../docs/snapshots.md'),
    'utf8',
  );
  const [, shown] = /^```text\n([^]*?)^```/m.exec(manual);
  expect(shown).toContain('2 of 4 numbers are off.');
  expect(`${failure}\n`).toContain(shown);
});

test('paths are written as in other reports', () => {
  const make = (x) => ({
    forged: '",\n  "key": [\n',
    holes: Object.assign([], { 1: x, 4: x }),
    json: { toJSON: () => ({ x }) },
    map: new Map([
      ['k', x],
      [3, [x]],
    ]),
    'odd key': x,
    set: new Set(['a', x]),
    text: `first\nis ${x}`,
  });
  expect(
    pathsOf(compare(make(1), tolerant(make(2), 0.1, { numbersInText: true })).failure),
  ).toEqual([
    '.holes[1]',
    '.holes[4]',
    '.json.x',
    ".map.get('k')",
    '.map.get(3)[0]',
    "['odd key']",
    '.set[*]',
    '.text, line 2, column 4',
  ]);
});

test('a column counts the digits that the diff shows', () => {
  const { failure, actual } = compare(
    '0.3\n0.3 and 5',
    tolerant(`${0.1 + 0.2}\n${0.1 + 0.2} and 6`, 1e-9),
  );
  expect(actual).toContain('\n0.3 and 6');
  expect(pathsOf(failure)).toEqual(['line 2, column 9']);
});

test('the diff, and the texts that editors get, mark no number within tolerance', () => {
  const { failure, actual, expected } = compare(
    { a: 1, b: 'old', c: 3 },
    tolerant({ a: 1.001, b: 'new', c: 3.001 }, 0.01),
  );
  expect(failure).toContain('More than numbers changed.');
  expect(failure).not.toContain('.001');
  expect(expected).toBe(snapshotOf({ a: 1, b: 'old', c: 3 }).trim());
  expect(actual).toBe(snapshotOf({ a: 1, b: 'new', c: 3 }).trim());
  if (IS_JEST) expect(failure).toContain('-   "b": "old",\n+   "b": "new",');
});

test('numbers that are off are counted when the structure changed too', () => {
  const { failure } = compare({ a: 1, c: 3 }, tolerant({ a: 1.001, b: 'new', c: 4 }, 0.01));
  expect(failure).toContain('1 of 2 numbers is off.');
  expect(failure).toContain('More than numbers changed');
  expect(pathsOf(failure)).toEqual(['.c']);
});

test('the numbers of a list that grew are not paired by guesswork', () => {
  const { failure } = compare(
    { a: [1, 2, 3], b: [1, 2] },
    tolerant({ a: [5, 6, 7, 8], b: [3, 4] }),
  );
  expect(pathsOf(failure)).toEqual(['.b[0]', '.b[1]']);
});

test('a long table is cut at maxRows', () => {
  const restoreRows = configure({ maxRows: 2 });
  const { failure } = compare([1, 2, 3, 4, 5], tolerant([6, 7, 8, 9, 10]));
  restoreRows();
  expect(failure).toContain('These are the first 2; 3 more are left out.');
});

test('NaN and numerals of many digits have their reason', () => {
  expect(compare([1], tolerant([Number.NaN])).failure).toContain('NaN matches no number');
  expect(compare('9007199254740993', tolerant('9007199254740992')).failure).toMatch(
    /\|9007199254740992 +\|9007199254740993 +\|1 /,
  );
});

test("where no number is involved, the message under `snapshots` is the runner's own", () => {
  const own = compare(['old', 1], ['new', 1]).failure;
  const restoreSnapshots = configure({ snapshots: {} });
  const { failure } = compare(['old', 1], ['new', 1]);
  restoreSnapshots();
  expect(failure).toBe(own);
});

describe('with a custom serializer', () => {
  let calls = 0;
  expect.addSnapshotSerializer({
    test: (value) => value?.format !== undefined,
    print: (value, print) => value.format(print),
  });

  test('numbers that it hands on get the tolerance, and those that it spells are text', () => {
    const handing = (x) => ({ format: (print) => `Vec(${print(0)}, ${print(x)})` });
    const spelling = (x) => ({ format: () => `Vec3(${x})` });
    expect(compare(handing(1), tolerant(handing(1.5), 1)).failure).toBeUndefined();
    expect(pathsOf(compare(handing(1), tolerant(handing(3), 1)).failure)).toEqual(['[1]']);
    expect(compare(spelling(1), tolerant(spelling(1.5), 1)).failure).toBeDefined();
    expect(
      compare(spelling(1), tolerant(spelling(1.5), 1, { numbersInText: true })).failure,
    ).toBeUndefined();
  });

  test('one that prints differently each time gets no tolerance, and the failure says so', () => {
    const counting = (x) => ({ format: (print) => `${calls++ < 2 ? 'a' : 'b'} ${print(x)}` });
    expect(compare(counting(1), tolerant(counting(1.5), 1)).failure).toContain(
      'Numbers got no tolerance',
    );
  });
});

test('what a getter throws is passed on as it is', () => {
  const thrown = new RangeError('no');
  const value = {
    get x() {
      throw thrown;
    },
  };
  expect(compare({ x: 1 }, tolerant(value)).error).toBe(thrown);
});

describe('as in the report of a matcher', () => {
  const reportOf = (before, ...after) => compare(before, tolerant(...after)).failure;

  test('an error on a circle is the short way round', () => {
    const report = reportOf([1, 15], [359, 10], { absolute: 1, period: 360 });
    expect(report).toContain('Worst absolute error: 5 at [1]');
    expect(report).not.toContain('358');
  });

  test('long numbers and two limits still make a table in 80 columns', () => {
    const restoreWidth = configure({ width: 80 });
    const before = [Math.SQRT2, Math.PI];
    const after = before.map((x) => x + 1e-9);
    const report = reportOf(before, after, { relative: 1e-12, absolute: 1e-15 });
    restoreWidth();
    expect(pathsOf(report)).toEqual(['[0]', '[1]']);
  });

  test('a number alone needs no table', () => {
    expect(reportOf(1, 3, 0.5)).toMatch(/Difference: +2\n *Allowed: +less than 0\.5/);
  });

  test('a cause names its place', () => {
    const points = (sign) => [1, 3, 7].map((x) => ({ x: sign * x, y: x + 1 }));
    expect(reportOf(points(1), points(-1))).toMatch(/Cause at \[\*\]\.x:.* opposite sign/);
  });

  test('a Float32Array counts its own ULPs', () => {
    const report = reportOf(Float32Array.of(1, 2), Float32Array.of(1 + 2 ** -20, 2), { ulps: 2 });
    expect(report).toContain('8 float32 ULPs');
  });

  test('numerals in a string that are near call for numbersInText', () => {
    const [before, after] = [0.3, 0.1 + 0.2].map((x) => ({ d: `M0,0L${x},1`, x }));
    const report = reportOf(before, after, 1e-9);
    expect(report).toContain('It would pass with { numbersInText: true }.');
    expect(pathsOf(report)).toEqual([]);
    expect(reportOf(before, after, 1e-9, { numbersInText: true })).toBeUndefined();
  });

  test('there is no cause and no advice where more than numbers changed', () => {
    const before = { name: 'old', sizes: [0.1, 0.2, 0.3] };
    const sizes = before.sizes.map(Math.fround);
    expect(reportOf(before, { ...before, sizes }, 1e-12)).toMatch(/float32[^]*It would pass with/);
    expect(reportOf(before, { name: 'new', sizes }, 1e-12)).not.toMatch(/Cause|would pass/);
  });

  test('options that read values differently are not applied to the report', () => {
    const restoreOptions = configure({ readers: [{ test: () => true, read: () => 0 }] });
    const report = reportOf({ a: [1, 2] }, { a: [1, 5] });
    restoreOptions();
    expect(pathsOf(report)).toEqual(['.a[1]']);
  });

  test('items in another order get a cause, and no table that repeats the diff', () => {
    const report = reportOf([1, 2, 3], [3, 1, 2]);
    expect(report).toContain('another order');
    expect(pathsOf(report)).toEqual([]);
  });
});

test.each([
  ['3:00 PM', '3:00\u202fPM', 'column 13 of the snapshot: U+202F against U+0020'],
  ['caf\u00e9', 'cafe\u0301', 'column 12 of the snapshot: U+0065 against U+00E9'],
])('two lines that look alike are told apart: %s', (before, after, note) => {
  const restoreSnapshots = configure({ snapshots: {} });
  const { failure } = compare({ t: before }, { t: after });
  restoreSnapshots();
  expect(failure).toContain(`At line 2, ${note}.`);
});

test.each([
  ['another order', [1, 2, 3], [3, 1, 2]],
  ['the opposite sign', { q: [1, 2, 3] }, { q: [-1, -2, -3] }],
  ['a reversed list', [1, 2, 4, 8], [8, 4, 2, 1]],
  [
    'one part in float32',
    { a: [0.1, 0.2, 0.3], b: 1 },
    { a: [0.1, 0.2, 0.3].map(Math.fround), b: 1 },
  ],
  ['a full turn', [180, 0], [-180, 0]],
  ['JSON in a string', ['{"a":1.0}'], ['{"a":1}']],
])('advice on %s is something that a snapshot takes, and it passes', (_, before, after) => {
  const { failure } = compare(before, tolerant(after, 1e-12));
  expect(failure).not.toMatch(/\b(?:at|ignore|unordered|upTo|parseText|ignoreText):/);
  for (const [, advice] of failure.matchAll(/would pass with (\{.*\})\./g)) {
    const options = JSON.parse(advice.replaceAll(/(\w+):/g, '"$1":'));
    expect(
      compare(before, tolerant(after, undefined, { epsilon: 1e-12, ...options })).failure,
    ).toBeUndefined();
  }
});
