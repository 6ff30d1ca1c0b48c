// What `parseText` and `upTo` cost.

const { compareWithinDelta } = require('@nearmatch/core');
const { assertEqual, assertWithinDelta, contest } = require('./contest.cjs');
const data = require('./data.cjs');

function rowsAndResponse(count) {
  const rows = data
    .records(count)[0]
    .map((record, index) => ({ ...record, createdAt: new Date(1.7e12 + index * 1001) }));
  return [JSON.parse(JSON.stringify(rows)), rows];
}

contest(
  '20,000 records with timestamps',
  () => rowsAndResponse(20_000),
  (body, rows) => assertEqual(body, rows, { parseText: ['dates'] }),
  {
    'converting them by hand': [
      0.5,
      (body, rows) =>
        assertEqual(
          body.map((record) => ({ ...record, createdAt: new Date(record.createdAt) })),
          rows,
        ),
    ],
  },
);

/** A closed ring, and the same from another vertex and the other way round, perhaps with a dent. */
function rings(count, dent) {
  const vertex = (index) => {
    const angle = (2 * Math.PI * (index % count)) / count;
    return [100 * Math.cos(angle), 100 * Math.sin(angle)];
  };
  const ring = (start) => Array.from({ length: count + 1 }, (_, index) => vertex(start + index));
  const received = ring(Math.floor(count * 0.37)).toReversed();
  received[Math.floor(count * 0.9)][0] += dent;
  return [received, ring(0)];
}

const RING = { upTo: ['ringStart', 'reversal'] };

/** Linear time is a ratio of 1 to ten rings of a tenth the size, and quadratic time one of 0.1. */
function scales(work, dent, run) {
  contest(
    work,
    () => [rings(100_000, dent), Array.from({ length: 10 }, () => rings(10_000, dent))],
    (whole) => void run(...whole),
    { 'ten rings of 10,000': [0.5, (_, tenths) => tenths.forEach((pair) => run(...pair))] },
  );
}

scales('A ring of 100,000 vertices, started elsewhere and reversed', 0, (a, b) =>
  assertWithinDelta(a, b, 1e-7, RING),
);
scales('The same with one vertex off, and its report', 0.5, (a, b) => {
  expect(compareWithinDelta(a, b, 1e-7, RING).report()).toContain('1 of ');
});
