import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';

const NOON = '2024-03-01T12:00:00Z';
const noon = new Date(NOON);
const ring = (vertices, start) => [...vertices.slice(start), ...vertices.slice(0, start + 1)];
const SHELL = [
  [0, 0],
  [10, 0],
  [12, 6],
  [10, 10],
  [0, 10],
];
const HOLE = [
  [2, 2],
  [2, 4],
  [4, 4],
  [4, 2],
];
const wave = (length, start) =>
  Array.from({ length }, (_, index) => Math.sin((index + start) % length));

const FAMILIES = {
  exact: (a, b, options) => compareEqual(a, b, { width: 200, ...options }),
  tolerant: (a, b, options) => compareWithinDelta(a, b, 1e-6, { width: 200, ...options }),
};

describe.each(Object.entries(FAMILIES))('advice in the %s family', (_, compare) => {
  test.each([
    ["{ parseText: ['dates'] }", NOON, noon],
    ["{ parseText: ['dates'] }", noon, NOON],
    ["{ parseText: ['dates'] }", [{ at: '2024-03-01T13:00:00+01:00' }], [{ at: NOON }]],
    ["{ parseText: ['json'] }", '{"a":1}', { a: 1 }],
    ["{ parseText: ['json'] }", { body: '{"a":1,"b":2}' }, { body: '{"b":2,"a":1}' }],
    ["{ parseText: ['dates', 'json'] }", `["${NOON}"]`, [noon]],
    ["{ parseText: ['json', 'dates'] }", `["${NOON}"]`, [noon], { parseText: ['json'] }],
    ["{ upTo: 'sign' }", [0, 0, 0, -1], [0, 0, 0, 1]],
    ["{ upTo: { '.q': 'sign' } }", { id: 1, q: { x: -1, y: 2 } }, { id: 1, q: { x: 1, y: -2 } }],
    [
      "{ upTo: { '[*]': 'sign' } }",
      [
        [-1, -2],
        [3, 4],
        [-5, 6],
      ],
      [
        [1, 2],
        [3, 4],
        [5, -6],
      ],
    ],
    [
      "{ upTo: 'reversal' }",
      [
        [1, 2],
        [3, 5],
      ],
      [
        [3, 5],
        [1, 2],
      ],
    ],
    ["{ upTo: 'rotation' }", ['c', 'd', 'e', 'a', 'b'], ['a', 'b', 'c', 'd', 'e']],
    ["{ upTo: 'rotation' }", wave(5000, 1234), wave(5000, 0)],
    ["{ upTo: 'ringStart' }", ring(SHELL, 1), ring(SHELL, 0)],
    ["{ upTo: ['reversal', 'sign'] }", [-7, -3, -2, -1], [1, 2, 3, 7]],
    [
      "{ upTo: { '.coordinates[*]': ['ringStart', 'reversal'] } }",
      { coordinates: [ring(SHELL, 3).toReversed(), ring(HOLE, 1)] },
      { coordinates: [ring(SHELL, 0), ring(HOLE, 0)] },
    ],
    [
      "{ upTo: { a: 'sign', '.b': 'reversal' } }",
      { a: [-1], b: [3, 2, 1] },
      { a: [1], b: [1, 2, 3] },
      { upTo: { a: 'sign' } },
    ],
    [
      "{ upTo: ['ringStart', 'reversal'] }",
      ring(SHELL, 3).toReversed(),
      ring(SHELL, 0),
      { upTo: 'ringStart' },
    ],
  ])('%s is advised, and passes (%#)', (advice, received, expected, options) => {
    expect(compare(received, expected, options).report()).toContain(`pass with ${advice}.`);
    // oxlint-disable-next-line typescript/no-implied-eval -- advice is code for the user to paste
    const advised = new Function(`return ${advice}`)();
    expect(compare(received, expected, { ...options, ...advised }).pass).toBe(true);
  });

  test.each([
    ['a bow-tie for a square', [HOLE[0], HOLE[2], HOLE[1], HOLE[3]], HOLE],
    ['some numbers with another sign', [-1, 2, -3, 4], [1, 2, 3, 4]],
    ['another instant', { at: '2024-03-01T13:00:00Z' }, { at: noon }],
    ['other JSON', '{"a":"row 1.0000000001","b":1}', '{"b":1,"a":"row 1"}'],
  ])('neither option is advised for %s', (__, received, expected) => {
    expect(compare(received, expected).report()).not.toMatch(/upTo|parseText/);
  });
});

test('the count, the worst error and the rows are those of the nearest variant', () => {
  const received = { rings: [ring(SHELL, 0), ring(HOLE, 1).toReversed()] };
  received.rings[1][1] = [2.5, 2.25];
  const options = { upTo: { 'rings[*]': ['ringStart', 'reversal'] } };
  expect(
    compareWithinDelta(received, { rings: [ring(SHELL, 2), ring(HOLE, 0)] }, 0.1, options).report(),
  ).toMatchInlineSnapshot(`
    "Nearest variant of Expected at .rings[1]: reversed, starting at its item [1].
    2 of 18 numbers are off.
    Worst absolute error: 0.5 at .rings[1][1][0]
    Worst relative error: 0.2 at .rings[1][1][0]
    +-----------------+------+----------+------------+---------------+
    |Path             |Got   |Expected  |Difference  |Allowed        |
    +-----------------+------+----------+------------+---------------+
    |.rings[1][1][0]  |2.5   |2         |0.5         |less than 0.1  |
    |.rings[1][1][1]  |2.25  |2         |0.25        |less than 0.1  |
    +-----------------+------+----------+------------+---------------+"
  `);
});

test('where every number is off, the nearest variant is the one that is off by least', () => {
  const received = ring(SHELL, 2).map(([x, y]) => [-x - 0.01 * (y + 1), -y + 0.01 * (x + 1)]);
  const report = compareWithinDelta(received, ring(SHELL, 0), 1e-6, {
    upTo: ['ringStart', 'sign'],
  }).report();
  expect(report).toContain(
    'Nearest variant of Expected: with the opposite sign, starting at its item [2].',
  );
});

test('a vertex too many is one difference, wherever the list starts', () => {
  const report = compareEqual('cdxab'.split(''), 'abcd'.split(''), { upTo: 'rotation' }).report();
  expect(report).toContain('Nearest variant of Expected: starting at its item [2].');
  expect(report).toContain('1 difference, at [2]: only in Got');
});

test('a report says when the nearest variant is the value itself, and which one matched', () => {
  expect(compareEqual([1, 2, 4], [1, 2, 3], { upTo: 'reversal' }).report()).toContain(
    'Nearest variant of Expected: as it is written.',
  );
  expect(compareEqual([3, 2, 1], [1, 2, 3], { upTo: 'reversal' }).report()).toContain(
    'Matching variant of Expected: reversed.',
  );
});

test('two timestamps are shown as written, with the time between them', () => {
  const options = { parseText: ['dates'] };
  expect(
    compareApprox('2024-03-01T12:00:02.0005+00:00', NOON, 1000, options).report(),
  ).toMatchInlineSnapshot(`
    "Got:        '2024-03-01T12:00:02.0005+00:00'
    Expected:   '2024-03-01T12:00:00Z'
    Difference: 2000.5 ms
    Allowed:    at most 1000 ms"
  `);
  expect(compareEqual({ at: '2024-03-01T12:00:00' }, { at: noon }, options).report()).toContain(
    'only one is a date',
  );
});

test.each([
  [[-2, -4, -6], [1, 2, 3], 'sign', 'Got is the nearest variant of Expected × 2.'],
  [
    [30.5, 40.5, 10.5, 20.5],
    [10, 20, 30, 40],
    'rotation',
    'Got is the nearest variant of Expected + 0.5.',
  ],
])('a cause is one that holds for the nearest variant: %j', (received, expected, upTo, cause) => {
  for (const compare of Object.values(FAMILIES))
    expect(compare(received, expected, { upTo }).report()).toContain(cause);
});

test('a number that is an object is shown with the sign of the variant', () => {
  for (const compare of Object.values(FAMILIES)) {
    const verdict = compare([new Decimal(-1.5), -2, -3], [new Decimal(1), 2, 3], { upTo: 'sign' });
    expect(verdict.report()).toContain("Decimal('-1')");
  }
});

test('bytes have variants too', () => {
  const report = (received, upTo) =>
    compareEqual(
      received,
      { bytes: Buffer.of(1, 2, 3), x: 1, y: 2, z: 3, w: 4 },
      { upTo },
    ).report();
  expect(
    report({ bytes: Buffer.of(3, 2, 0), x: 1, y: 2, z: 3, w: 4 }, { bytes: 'reversal' }),
  ).toContain('1 difference, at .bytes[2]');
  expect(report({ bytes: Buffer.of(1, 2, 3), x: -1, y: -2, z: -3, w: -4 }, 'sign')).toContain(
    '3 differences',
  );
});

test('variants within variants, at any depth, get a report', () => {
  const chain = (x) => Array.from({ length: 30 }).reduce((next) => ({ next, x }), {});
  expect(compareEqual(chain(-1), chain(2), { upTo: { '..next': 'sign' } }).report()).toContain(
    '30 differences',
  );
});
