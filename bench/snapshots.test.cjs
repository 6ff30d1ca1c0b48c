const { contest } = require('./contest.cjs');

const IS_JEST = typeof vi === 'undefined';

let tolerant;
beforeAll(async () => {
  ({ tolerant } = IS_JEST ? require('@nearmatch/jest') : await import('@nearmatch/vitest'));
});

/** Matches the test's first snapshot, again and again. It is kept in memory and never saved. */
function match(value, mode = 'none') {
  const { snapshotState: state } = expect.getState();
  state._counters.clear();
  state._updateSnapshot = mode;
  expect(value).toMatchSnapshot();
  state._dirty = false;
}

/** A value that has drifted, and the one whose snapshot is stored. */
const stored = (make, drift) => () => {
  match(make(1), 'all');
  return [make(1 + drift), make(1)];
};

const list = (scale) => Array.from({ length: 100_000 }, (_, index) => Math.sin(index) * scale);
const points = (scale) =>
  Array.from({ length: 50_000 }, (_, index) => ({
    x: Math.sin(index) * scale,
    y: Math.cos(index) * scale,
  }));

const ours = (received) => match(tolerant(received, 1e-9));
// It can pass only on the very value that was stored.
const builtIn = (_, expected) => match(expected);

contest('a snapshot of 100,000 drifted numbers', stored(list, 1e-12), ours, {
  toMatchSnapshot: [1 / 3, builtIn],
});
contest('a snapshot of 50,000 drifted points', stored(points, 1e-12), ours, {
  toMatchSnapshot: [1 / 3, builtIn],
});
contest('a snapshot of 100,000 equal numbers', stored(list, 0), ours, {
  toMatchSnapshot: [0.85, builtIn],
});
