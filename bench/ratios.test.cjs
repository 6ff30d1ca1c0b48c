// Runs inside Jest and inside Vitest. Each piece of work checks its own result, and runs once
// before it is timed.

const assert = require('node:assert');
const { isDeepStrictEqual } = require('node:util');
const { diff, editDistance } = require('@nearmatch/core');
const { distance: fastestLevenshtein } = require('fastest-levenshtein');
const { diff: jestDiff } = require('jest-diff');
const { toBeDeepCloseTo } = require('jest-matcher-deep-close-to');
const { attempt } = require('../tests/limits/cases.cjs');
const data = require('./data.cjs');
const { race, record } = require('./measure.cjs');

const ukkonen = require('ukkonen');
const { abs } = Math;

const PASS = { pass: true, message: () => '' };

expect.extend({ toBeDeepCloseTo, toDoNothing: () => PASS });

/** `peers` maps a name to the least speed-up that we aim for, and the peer's work. */
function contest(work, make, ours, peers) {
  test(work, () => {
    const [received, expected] = make();
    const works = [ours, ...Object.values(peers).map(([, run]) => run)].map(
      (run) => () => run(received, expected),
    );
    const [ourResult, ...theirResults] = works.map((run) => run());
    for (const result of theirResults) assert.strictEqual(result, ourResult);
    const [time, ...peerTimes] = race(works);
    Object.entries(peers).forEach(([peer, [target]], index) => {
      record({ work, peer, target, time, peerTime: peerTimes[index] });
    });
  });
}

function bareLoop(received, expected) {
  for (let index = 0; index < received.length; index++) {
    if (!(abs(received[index] - expected[index]) < 1e-6)) throw new Error('Not near');
  }
}

const withinDelta = (a, b) => void expect(a).toBeWithinDelta(b, 1e-6);
const deepCloseTo = (a, b) => void expect(a).toBeDeepCloseTo(b, 6);
const equalOrDiff = (a, b) => void expect(a).toEqualOrDiff(b);
const repeated = (times, run) => (a, b) => {
  let result;
  for (let count = 0; count < times; count++) result = run(a, b);
  return result;
};

/** Vitest leaves a failure's diff until it reports the error, so that step is done here. */
let runnerDiff;
expect.extend({
  toLendItsDiff() {
    runnerDiff = this.utils.printDiffOrStringify;
    return PASS;
  },
});

function failingToEqual(a, b) {
  const error = attempt(() => expect(a).toEqual(b));
  expect().toLendItsDiff();
  return (error.showDiff ? runnerDiff(error.actual, error.expected) : error.message).length > 0;
}

contest('1M numbers in a Float64Array', () => data.numbers(1e6, Float64Array), withinDelta, {
  'jest-matcher-deep-close-to': [15, deepCloseTo],
  'a bare loop': [1 / 3, bareLoop],
});
contest('1M numbers in a plain array', () => data.numbers(1e6, Array), withinDelta, {
  'jest-matcher-deep-close-to': [10, deepCloseTo],
});
contest('20,000 equal records', () => data.records(20_000), equalOrDiff, {
  toStrictEqual: [3, (a, b) => void expect(a).toStrictEqual(b)],
  'util.isDeepStrictEqual': [1, (a, b) => assert.ok(isDeepStrictEqual(a, b))],
});
contest(
  'The same, one field changed, with the report',
  () => data.recordsWithOneChange(20_000),
  (a, b) => attempt(() => expect(a).toEqualOrDiff(b)).message.includes('[10000].address.geo.lat'),
  { toEqual: [5, failingToEqual] },
);
contest('A Set of 2,000 objects, reversed', () => data.reversedSets(2000), equalOrDiff, {
  toEqual: [50, (a, b) => void expect(a).toEqual(b)],
});

for (const [work, make, target] of [
  ['Diff of 10,000 lines, shuffled', () => data.shuffledLines(10_000), 50],
  ['Diff of 10,000 lines, all different', () => data.differentLines(10_000), 50],
  ['Diff of 100,000 lines, 100 edits', () => data.editedLines(100_000, 100), 3],
]) {
  contest(work, make, (a, b) => diff(a, b).includes('line '), {
    'jest-diff': [target, (a, b) => jestDiff(b, a, { expand: false }).includes('line ')],
  });
}

contest(
  'Edit distance, 100,000 characters, 100 edits',
  () => data.editedText(1e5, 100),
  editDistance,
  {
    'fastest-levenshtein': [500, fastestLevenshtein],
    ukkonen: [3, ukkonen],
  },
);
contest('The same, 3,000 edits', () => data.editedText(1e5, 3000), editDistance, {
  ukkonen: [1, ukkonen],
});
contest(
  'Edit distance, 30 characters (100,000 calls)',
  () => data.editedText(30, 3),
  repeated(1e5, editDistance),
  {
    'fastest-levenshtein': [1 / 1.5, repeated(1e5, fastestLevenshtein)],
  },
);
contest(
  'A passing scalar assertion (5,000 calls)',
  () => [0.1 + 0.2, 0.3],
  repeated(5000, withinDelta),
  {
    toBeCloseTo: [1 / 1.2, repeated(5000, (a, b) => void expect(a).toBeCloseTo(b, 6))],
    'an empty custom matcher': [
      1 / 1.2,
      repeated(5000, (a, b) => void expect(a).toDoNothing(b, 6)),
    ],
  },
);
