// `parseText` and `upTo` on the values of real servers and libraries.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { booleanEqual } from '@turf/boolean-equal';
import { polygon } from '@turf/helpers';
import { rewind } from '@turf/rewind';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { Quaternion, Vector3 } from 'three';
import { configure, withinDelta } from '#adapter';
import { failure } from './failure';

const DATES = { parseText: ['dates'] };
const BOTH = { parseText: ['dates', 'json'] };

/** The body that a server on this machine gives, which lives only for this one request. */
async function served(body) {
  const server = createServer((_, response) => {
    response.setHeader('Connection', 'close');
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await (await fetch(`http://127.0.0.1:${server.address().port}/`)).text();
  } finally {
    await once(server.close(), 'close');
  }
}

test('a response matches the rows that it was made from', async () => {
  const rows = [
    { id: 1, total: 0.3, createdAt: new Date(), settings: { theme: 'dark', size: 2 } },
    { id: 2, total: 9.5, createdAt: new Date(0), settings: {} },
  ];
  // Like many, it has its own order of keys, and passes a JSON column on as text.
  const text = await served(
    JSON.stringify(
      rows.map(({ settings, ...rest }) => ({ settings: JSON.stringify(settings), ...rest })),
    ),
  );
  expect(text).toEqualOrDiff(rows, BOTH);
  expect(JSON.parse(text)).toEqualOrDiff(rows, BOTH);
  expect(text).not.toEqualOrDiff(rows);

  const later = rows.with(1, { ...rows[1], createdAt: new Date(3_600_000) });
  expect(failure(() => expect(text).toEqualOrDiff(later, BOTH))).toContain(
    '1 difference, at [1].createdAt: Got is 1 hour earlier',
  );
  expect(text).not.toBeWithinDelta(later, 1000, { ...BOTH, at: { '..id': 'exact' } });
});

test.each([
  ['Node', '2024-03-01T12:00:00.123Z', 0],
  ["Python's isoformat", '2024-03-01T12:00:00.123456+00:00', 0.456],
  ["Python's strftime", '2024-03-01T07:00:00.123456-0500', 0.456],
  ['Go', '2024-03-01T21:00:00.123456789+09:00', 0.456789],
  ['Go, which drops zeros', '2024-03-01T12:00:00.2Z', 77],
  ["PostgreSQL's to_json", '2024-03-01T17:30:00.1234+05:30', 0.4],
])('a timestamp from %s', (_, text, later) => {
  const date = new Date('2024-03-01T12:00:00.123Z');
  expect(text).toBeWithinDelta(date, later + 1e-6, DATES);
  expect({ at: date }).toBeApprox({ at: text }, Math.ceil(later), DATES);
  expect(text).not.toBeWithinDelta(new Date(+date - 1), later + 0.999, DATES);
});

test("a runner's matcher sees the string, unless it is made for objects", () => {
  const received = { at: '2024-03-01T12:00:00Z', body: '{"id":7,"tags":["a"]}' };
  const against = (expected) => [expected, { ...BOTH, partial: true }];
  expect(received).toEqualOrDiff(
    ...against({ at: expect.any(String), body: expect.stringContaining('"id"') }),
  );
  expect(received).toEqualOrDiff(...against({ body: expect.objectContaining({ id: 7 }) }));
  expect(received).not.toEqualOrDiff(...against({ body: expect.not.objectContaining({ id: 7 }) }));
  expect(received).not.toEqualOrDiff(...against({ body: expect.not.stringContaining('"id"') }));
  expect(received).toEqualOrDiff(...against({ body: { id: expect.any(Number) } }));
  expect(received).toEqualOrDiff(
    ...against({ at: withinDelta(new Date('2024-03-01T12:00:01Z'), 2000) }),
  );
  expect(received).not.toEqualOrDiff(
    ...against({ at: withinDelta(new Date('2024-03-01T12:00:03Z'), 2000) }),
  );
});

test('under sign, a matcher for any value takes either sign', () => {
  expect([-1, { id: 1 }, -2]).toEqualOrDiff([1, expect.any(Object), expect.closeTo(2)], {
    upTo: 'sign',
  });
  expect([-1, { x: 1 }]).not.toEqualOrDiff([1, expect.objectContaining({ x: 1 })], {
    upTo: 'sign',
  });
});

test("three's quaternions for one rotation", () => {
  const axis = new Vector3(1, 2, 2).normalize();
  const turn = (angle) => new Quaternion().setFromAxisAngle(axis, angle);
  expect(turn(1 + 2 * Math.PI)).not.toBeWithinDelta(turn(1));
  expect(turn(1 + 2 * Math.PI)).toBeWithinDelta(turn(1), 1e-9, { upTo: 'sign' });
  expect(turn(1).conjugate()).not.toBeWithinDelta(turn(1), 1e-9, { upTo: 'sign' });

  const message = failure(() =>
    expect(turn(1.001 + 2 * Math.PI)).toBeWithinDelta(turn(1), 1e-9, { upTo: 'sign' }),
  );
  expect(message).toContain('Nearest variant of Expected: with the opposite sign.');
  expect(message).toMatch(/Worst absolute error: +2\.92e-4 at \.[yz]/);
});

test("ml-matrix's eigenvectors, each of which has a sign of its own", () => {
  const { eigenvectorMatrix } = new EigenvalueDecomposition(
    new Matrix([
      [2, 1, 0],
      [1, 2, 1],
      [0, 1, 2],
    ]),
  );
  const vectors = eigenvectorMatrix.transpose();
  const half = Math.SQRT1_2;
  const byHand = [
    [0.5, -half, 0.5],
    [half, 0, -half],
    [0.5, half, 0.5],
  ];
  const options = { upTo: { '[*]': 'sign' } };
  expect(vectors).toBeWithinDelta(byHand, 1e-9, options);
  expect(vectors).toBeWithinDelta(new Matrix(byHand).mulRow(1, -1), 1e-9, options);
  expect(vectors).not.toBeWithinDelta(byHand.with(1, [half, 0, half]), 1e-9, options);
  expect(vectors.clone().neg()).toEqualOrDiff(vectors, { upTo: 'sign' });
  expect(vectors.clone().mulRow(1, -1)).not.toEqualOrDiff(vectors, { upTo: 'sign' });
});

test("turf's polygon with a hole, started elsewhere and wound the other way", () => {
  const ring = (vertices, start) => [...vertices.slice(start), ...vertices.slice(0, start + 1)];
  const shell = [
    [0, 0],
    [10, 0],
    [12, 6],
    [10, 10],
    [0, 10],
  ];
  const hole = [
    [2, 2],
    [2, 4],
    [4, 4],
    [4, 2],
  ];
  const fixture = polygon([ring(shell, 0), ring(hole, 0)]);
  const moved = polygon([ring(shell, 3), ring(hole, 1)]);
  const rewound = rewind(moved, { reverse: true });
  const upTo = (...symmetries) => ({ upTo: { 'geometry.coordinates[*]': symmetries } });

  expect(booleanEqual(moved, fixture)).toBe(true);
  expect(moved).toEqualOrDiff(fixture, upTo('ringStart'));
  expect(rewound).not.toEqualOrDiff(fixture, upTo('ringStart'));
  expect(rewound).toBeWithinDelta(fixture, 1e-7, upTo('ringStart', 'reversal'));

  const bowTie = polygon([ring(shell, 0), ring([hole[0], hole[2], hole[1], hole[3]], 0)]);
  expect(booleanEqual(bowTie, fixture)).toBe(false);
  expect(bowTie).not.toBeWithinDelta(fixture, 1e-7, upTo('ringStart', 'reversal'));
});

describe.each([
  [{ parseText: 'json' }, "parseText must be an array of 'dates' or 'json', but got 'json'"],
  [{ parseText: ['date'] }, "parseText[0] must be 'dates' or 'json', but got 'date'"],
  [{ at: { a: { parseText: ['xml'] } } }, "at['a'].parseText[0] must be 'dates' or 'json'"],
  [
    { upTo: 'mirror' },
    "upTo must be 'sign', 'reversal', 'rotation' or 'ringStart', but got 'mirror'",
  ],
  [{ upTo: true }, "upTo must be 'sign', "],
  [{ upTo: { a: ['sign', 'shift'] } }, "upTo['a'][1] must be 'sign', "],
  [{ upTo: { 'a[': 'sign' } }, 'upTo has a malformed path'],
  [{ upTo: { b: 'sign' } }, "upTo has a path, 'b', that is not in the expected value"],
])('the options %j', (options, message) => {
  test('throw, with or without .not', () => {
    expect(() => expect({ a: [1] }).toEqualOrDiff({ a: [1] }, options)).toThrow(message);
    expect(() => expect({ a: [2] }).not.toBeWithinDelta({ a: [1] }, 0.1, options)).toThrow(message);
    expect(() => withinDelta({ a: [1] }, 0.1, options)).toThrow(message);
  });
});

test('upTo cannot be configured', () => {
  expect(() => configure({ upTo: 'sign' })).toThrow('upTo cannot be configured');
});
