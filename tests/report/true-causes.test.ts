// Reads each cause and each piece of advice as a user would, and checks it without Nearmatch's help.

import { isDeepStrictEqual } from 'node:util';
import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const { abs, fround, max, PI, round } = Math;
const WIDE = { width: 1000 };
const LIMIT = 1e-3;

const delta = (a, b, options, limit = LIMIT) =>
  compareWithinDelta(a, b, limit, { ...WIDE, ...options });
const approx = (a, b, options, limit = LIMIT) =>
  compareApprox(a, b, limit, { ...WIDE, ...options });
const equal = (a, b, options) => compareEqual(a, b, { ...WIDE, ...options });

const causeOf = (verdict) => /^Cause(?: at .*?)?: (.*)\.$/m.exec(verdict.report())?.[1];
const adviceOf = (verdict) => /^It would pass with (.*)\.$/m.exec(verdict.report())?.[1];

function passesAsAdvised(compare, received, expected, advice) {
  const [, isLimit, code] = /^(the \w+ )?(.*)$/.exec(advice);
  // oxlint-disable-next-line typescript/no-implied-eval -- pasting is the point
  const value = new Function(`return ${code}`)();
  return (isLimit ? compare(received, expected, {}, value) : compare(received, expected, value))
    .pass;
}

const everyPair = (a, b, holds) => a.length === b.length && a.every((x, at) => holds(x, b[at], at));
const sorted = (list) => list.toSorted((a, b) => a - b);
const agree = (x, y, size = y) => abs(x - y) <= 1e-15 * max(abs(x), abs(size));
const within = (x, y) => abs(x - y) <= LIMIT;

/** For each sentence, what it claims of two flat lists. `same` is as strict as the sentence. */
const CLAIMS = [
  [
    /^Got is Expected with the opposite sign$/,
    (a, b, same) => everyPair(a, b, (x, y) => same(-x, y)),
  ],
  [
    /^Got is Expected × (\S+)(?: \(.*\))?$/,
    (a, b, same, by) => everyPair(a, b, (x, y) => same(x / by, y)),
  ],
  [
    /^Got is Expected ([+-]) (\S+)$/,
    (a, b, same, sign, by) => everyPair(a, b, (x, y) => same(x, y + Number(sign + by), y)),
  ],
  [
    /^Got is in degrees, and Expected in radians$/,
    (a, b) => everyPair(a, b, (x, y) => within((x * PI) / 180, y)),
  ],
  [/^Got is Expected rounded to float32$/, (a, b) => everyPair(a, b, (x, y) => x === fround(y))],
  [
    /^(Got|Expected) is \w+ rounded to (\d+) decimals?$/,
    (a, b, _, side, places) =>
      everyPair(...(side === 'Got' ? [a, b] : [b, a]), (x, y) => x === Number(y.toFixed(places))),
  ],
  [
    /^Got is Expected reversed$/,
    (a, b, same) => everyPair(a.toReversed(), b, (x, y) => same(x, y)),
  ],
  [
    /^Got is Expected shifted by (\d+), toward the (end|start)$/,
    (a, b, same, by, end) =>
      everyPair(a, b, (x, _, at) => same(x, b[end === 'end' ? at - by : at + Number(by)] ?? x)),
  ],
  [
    /^Got has the items of Expected in another order$/,
    (a, b, same) => everyPair(sorted(a), sorted(b), (x, y) => same(x, y)),
  ],
  [
    /^floating-point noise in the last bits$/,
    (a, b) => everyPair(a, b, (x, y) => abs(x / y - 1) < 1e-12),
  ],
  [
    /^the numbers match if they wrap round at 360, as angles and longitudes do$/,
    (a, b) => everyPair(a, b, (x, y) => within(x - 360 * round((x - y) / 360), y)),
  ],
];

const each = (change) => (list) => list.map(change);
const CHANGES = [
  each((x) => -x),
  each((x) => x * 2.54),
  each((x) => x / 64),
  each((x) => x + 273.15),
  each((x) => (x * 180) / PI),
  each((x) => fround(x)),
  each((x) => Number(x.toFixed(1))),
  each((x) => Number(x.toFixed(2))),
  each((x) => x * (1 + 2 ** -50)),
  each((x) => (x < 0 ? x + 360 : x)),
  (list) => list.toReversed(),
  (list) => [7, ...list.slice(0, -1)],
  ([a, b, ...rest]) => [b, a, ...rest],
];
const HOLDERS = [
  (list) => list,
  (list) => Float64Array.from(list),
  (list) => ({ name: 'run', data: { samples: list } }),
  (list) => list.map((value) => ({ unit: 'm', value })),
];

const share = fc.noBias(fc.integer({ min: 1, max: 2 ** 31 })).map((n) => (n * Math.SQRT2) % 1);

test('every cause of numbers is true as written, and its advice passes', () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.tuple(share, share), { minLength: 4, maxLength: 8, selector: ([x]) => x }),
      fc.noBias(fc.constantFrom(...CHANGES)),
      fc.noBias(fc.constantFrom(0, 0, 0, 1e-7, LIMIT / 2, 3 * LIMIT)),
      fc.constantFrom(...HOLDERS),
      fc.noBias(fc.constantFrom(equal, equal, delta, approx)),
      (draws, change, noise, hold, compare) => {
        const expected = draws.map(([value]) => (value - 0.5) * 200);
        const received = change(expected).map((x, at) => x + (draws[at][1] - 0.5) * noise);
        const verdict = compare(hold(received), hold(expected));
        const cause = verdict.pass ? undefined : causeOf(verdict);
        if (cause === undefined) return;
        const [, sentence, caveat] = /^(.*?)(,? to within the tolerance.*)?$/.exec(cause);
        const claim = CLAIMS.find(([pattern]) => pattern.test(sentence));
        expect(claim, cause).toBeDefined();
        const [pattern, holds] = claim;
        const parts = pattern.exec(sentence).slice(1);
        expect(holds(received, expected, caveat ? within : agree, ...parts), cause).toBe(true);
        seen.add(claim);
        const advice = adviceOf(verdict);
        if (advice)
          expect(passesAsAdvised(compare, hold(received), hold(expected), advice)).toBe(true);
      },
    ),
    { numRuns: 500, seed: 17 },
  );
  expect(CLAIMS.filter((claim) => !seen.has(claim))).toEqual([]);
});

class Point {
  x = 1;
}

/** Two values that differ in one way, and the words for that. */
const SLIPS = [
  ['a\r\nb', 'a\nb', 'line endings'],
  ['Total', 'total', 'letter case'],
  [{ x: 1, y: undefined }, { x: 1 }, 'properties that are undefined'],
  [new Point(), { x: 1 }, 'the classes of objects'],
  // oxlint-disable-next-line no-sparse-arrays
  [[, 1], [undefined, 1], 'holes in arrays'],
  [0.1 + 0.2, 0.3, 'floating-point noise'],
  [[3, 1, 2, 9, 4], [1, 3, 9, 4, 2], 'another order'],
  [180, -180, 'wrap round'],
  ['x', 'y', 'nothing that has a cause'],
];

test('a cause in a mixed value names all that differs and nothing else, and its advice passes', () => {
  const slips = fc.array(fc.noBias(fc.constantFrom(...SLIPS)), { minLength: 1, maxLength: 3 });
  const holders = fc.constantFrom(
    (parts) => Object.fromEntries(parts.map((part, at) => [`k${at}`, part])),
    (parts) => new Map(parts.map((part, at) => [`k${at}`, { part }])),
  );
  fc.assert(
    fc.property(slips, holders, (some, hold) => {
      const [received, expected] = [0, 1].map((side) => hold(some.map((slip) => slip[side])));
      expect(isDeepStrictEqual(received, expected)).toBe(false);
      const verdict = equal(received, expected);
      const cause = causeOf(verdict);
      if (new Set(some).size === 1 && some[0] !== SLIPS.at(-1)) expect(cause).toBeDefined();
      if (cause === undefined) return;
      for (const slip of SLIPS) expect(cause.includes(slip[2]), cause).toBe(some.includes(slip));
      expect(passesAsAdvised(equal, received, expected, adviceOf(verdict))).toBe(true);
    }),
    { numRuns: 150 },
  );
});

describe('a sentence that would hold only within the tolerance', () => {
  test('is not given for a rounding', () => {
    expect(causeOf(delta(2.713, Math.E, {}, 0.005))).toBeUndefined();
    expect(causeOf(delta(0.841, Math.sin(1), {}, 1e-6))).toBe(
      'Got is Expected rounded to 3 decimals',
    );
  });

  test.each([
    [-3.0001, 3, 'Got is Expected with the opposite sign to within the tolerance'],
    [[9.0001, 5, 1], [1, 5, 9], 'Got is Expected reversed to within the tolerance'],
    [[11.0001, 14.9999, 19], [1, 5, 9], 'Got is Expected + 10 to within the tolerance'],
    [
      { data: [1.0001, 5] },
      [1, 5],
      'Got is Expected inside one more object, at .data, to within the tolerance',
    ],
  ])('says so for %j against %j', (received, expected, statement) => {
    expect(causeOf(delta(received, expected))).toBe(statement);
  });
});

test('the rows pair items as the cause does', () => {
  const offset = equal([1, 2, 3], [2, 3, 4]).report();
  expect(offset).toMatch(/^Cause: Got is Expected - 1\./);
  expect(offset).toContain('3 differences, at [0], [1] and [2]');
  for (const hold of HOLDERS) {
    for (const compare of [equal, delta]) {
      const shift = compare(hold([0, 5, 3, 8, 1, 9]), hold([5, 3, 8, 1, 9, 4])).report();
      expect(shift).toContain('Got is Expected shifted by 1');
      expect(shift).toContain('2 differences');
      const order = compare(hold([3, 1, 2, 9, 4]), hold([1, 3, 9, 4, 2])).report();
      expect(order).toContain('in another order');
      expect(order).toContain('2 differences');
      expect(order).not.toMatch(/only in|is off/);
    }
  }
});

test.each([
  [Math.sin(PI), 0, true],
  [[0.1 * 3, 1, Math.cos(PI / 2)], [0.3, 1, 0], true],
  [Float32Array.of(0.1, 0.70000005), Float32Array.of(0.1, 0.7), true],
  [0, -0, false],
  [1e-30, 0, false],
  [2 ** 53 - 1, 2 ** 53 - 2, false],
  [2n ** 60n + 256n, 2n ** 60n, false],
  [1700000000000.5, 1700000000000, false],
  [[0.1 * 3, 1], [0.3, 2], false],
])('whether %s against %s is floating-point noise: %s', (received, expected, isNoise) => {
  const verdict = equal(received, expected);
  expect(causeOf(verdict)?.includes('floating-point noise') ?? false).toBe(isNoise);
  if (isNoise) expect(passesAsAdvised(equal, received, expected, adviceOf(verdict))).toBe(true);
});

describe('numbers that wrap round', () => {
  test.each([
    [[180, 0], [-180, 0], delta],
    [[180, 0], [-180, 0], equal],
    [{ lon: 180, lat: 3 }, { lon: -180, lat: 3 }, approx],
    [359.9999, 0.0001, delta],
    [-PI, PI, delta],
    [[0.5 + 2 * PI, 1], [0.5, 1], equal],
  ])('%j against %j gets the option period', (received, expected, compare) => {
    const advice = adviceOf(compare(received, expected));
    expect(advice).toContain('period');
    expect(passesAsAdvised(compare, received, expected, advice)).toBe(true);
  });

  test.each([
    [1360, 1000, LIMIT],
    [7, 1, 0.5],
    [359, 1, LIMIT],
  ])('%d against %d within %d does not', (received, expected, limit) => {
    expect(causeOf(delta(received, expected, {}, limit))).toBeUndefined();
  });
});

test('a wrapper is named on either side, and around every record', () => {
  const user = (id) => ({ id, name: 'Ada' });
  expect(causeOf(equal(user(1), [user(1)]))).toBe('Expected is Got inside one more list, at [0]');
  expect(equal([{ node: user(1) }, { node: user(2) }], [user(1), user(2)]).report()).toMatch(
    /^Cause at \[\*\]: Got is Expected inside one more object, at \.node\./,
  );
  expect(causeOf(equal({ data: user(1) }, user(2)))).toContain('and that value differs too');
  expect(
    causeOf(equal([{ node: user(1) }, user(2), { node: user(3) }], [1, 2, 3].map(user))),
  ).toBeUndefined();
});

test('numbers that match refute a cause too, however they are held', () => {
  const shared = { y: 5 };
  const record = (x, more) => ({ x, more });
  for (const more of [5, [5], shared, new Set([5])]) {
    const [a, b] = [2, 1].map((by) => [1, 3, 7].map((x) => record(x * by, more)));
    expect(equal(a, b).report()).toMatch(/^Cause at \[\*\]\.x: Got is Expected × 2\./);
    expect(causeOf(equal([...a, record(9, more)], [...b, record(9, more)]))).toBeUndefined();
  }
});

test('many short rows get the causes of few', () => {
  const rows = Array.from({ length: 1200 }, (_, at) => [Math.sin(at), at / 7]);
  const firstLine = (change) => delta(rows.map(change), rows).report().split('\n')[0];
  expect(firstLine(([x, y]) => [x, -y])).toBe(
    'Cause at [*][1]: Got is Expected with the opposite sign.',
  );
  expect(firstLine(([x, y]) => [y, x])).toBe('Cause at [*]: Got is Expected reversed.');
  expect(firstLine(([x, y], at) => (at === 601 ? [y, 9] : [y, x]))).not.toContain('Cause');
  expect(firstLine(([x, y], at) => [at === 601 ? 9 : x, -y])).not.toContain('Cause');
  expect(firstLine((_, at) => rows[at - 1] ?? [0, 0])).toContain('shifted by 1');
  expect(firstLine((_, at) => rows[(at + 700) % 1200])).toMatch(
    /^Cause: .*(shifted|another order)/,
  );
});

test('a long grid of whole numbers that is doubled is not taken for a shift', () => {
  const grid = Array.from({ length: 1200 }, (_, at) => [at, at]);
  const doubled = grid.map((row) => row.map((cell) => cell * 2));
  expect(equal(doubled, grid).report()).toMatch(/^Cause: Got is Expected × 2\./);
});

test.each([
  ["'reversal'", (rows) => rows.toReversed()],
  ["'rotation'", (rows) => [...rows.slice(700), ...rows.slice(0, 700)]],
  ["['rotation', 'reversal']", (rows) => [...rows.slice(700), ...rows.slice(0, 700)].toReversed()],
])('a long list that has turned is advised upTo: %s', (upTo, turn) => {
  const rows = Array.from({ length: 1200 }, (_, at) => [Math.sin(at), at / 7]);
  expect(delta(turn(rows), rows).report()).toContain(`pass with { upTo: ${upTo} }.`);
});

test.each([1, 700])('a long ring that starts %i vertices on is advised ringStart', (start) => {
  const vertices = Array.from({ length: 1200 }, (_, at) => [Math.sin(at), at / 7]);
  const ringFrom = (at) => [...vertices.slice(at), ...vertices.slice(0, at + 1)];
  for (const compare of [delta, equal])
    expect(compare(ringFrom(start), ringFrom(0)).report()).toContain("{ upTo: 'ringStart' }");
});

test('a path that cannot be written gets no advice, and breaks no report', () => {
  const key = 'k'.repeat(2000);
  const verdict = equal({ [key]: [2, 3, 1, 9] }, { [key]: [1, 2, 9, 3] });
  expect(verdict.report()).toContain('in another order');
  expect(adviceOf(verdict)).toBeUndefined();
});
