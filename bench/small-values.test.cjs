const { contest, repeated } = require('./contest.cjs');
const { smallPairs } = require('./typical-file/values.cjs');

// The least that a custom matcher can do to compare two values.
expect.extend({
  toEqualByRunner(received, expected) {
    const pass = this.equals(received, expected, [this.utils.iterableEquality]);
    return { pass, message: () => '' };
  },
});

const assertEach = (matcher) =>
  repeated(200, (pairs) => {
    for (const [received, expected] of pairs) expect(received)[matcher](expected);
  });

contest('24 small assertions (200 times)', () => [smallPairs()], assertEach('toEqualOrDiff'), {
  "a custom matcher that calls the runner's equals": [1, assertEach('toEqualByRunner')],
});
