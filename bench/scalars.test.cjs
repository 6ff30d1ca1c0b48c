const { contest, repeated } = require('./contest.cjs');

const PASS = { pass: true, message: () => '' };

expect.extend({ toDoNothing: () => PASS });

const calls = (run) => repeated(5000, run);

contest(
  'A passing scalar assertion (5,000 calls)',
  () => [0.1 + 0.2, 0.3],
  calls((a, b) => void expect(a).toBeWithinDelta(b, 1e-6)),
  {
    toBeCloseTo: [1 / 1.2, calls((a, b) => void expect(a).toBeCloseTo(b, 6))],
    'an empty custom matcher': [1 / 1.2, calls((a, b) => void expect(a).toDoNothing(b, 6))],
  },
);
