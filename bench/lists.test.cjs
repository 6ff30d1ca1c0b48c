const { toBeDeepCloseTo } = require('jest-matcher-deep-close-to');
const { assertWithinDelta, contest } = require('./contest.cjs');
const data = require('./data.cjs');

const { abs } = Math;

expect.extend({ toBeDeepCloseTo });

function bareLoop(received, expected) {
  for (let index = 0; index < received.length; index++) {
    if (!(abs(received[index] - expected[index]) < 1e-6)) throw new Error('Not near');
  }
}

const withinDelta = (a, b) => assertWithinDelta(a, b, 1e-6);
const deepCloseTo = (a, b) => void expect(a).toBeDeepCloseTo(b, 6);

contest('1M numbers in a Float64Array', () => data.numbers(1e6, Float64Array), withinDelta, {
  'jest-matcher-deep-close-to': [15, deepCloseTo],
  'a bare loop': [1 / 3, bareLoop],
});
contest('1M numbers in a plain array', () => data.numbers(1e6, Array), withinDelta, {
  'jest-matcher-deep-close-to': [10, deepCloseTo],
});
