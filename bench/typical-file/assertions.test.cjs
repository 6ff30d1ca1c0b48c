const { record, timeOnce } = require('../measure.cjs');
const { smallPairs } = require('./values.cjs');

const { BENCH_MATCHER } = process.env;

test('24 small assertions', () => {
  const pairs = smallPairs();
  const assertions = timeOnce(() => {
    for (const [received, expected] of pairs) expect(received)[BENCH_MATCHER](expected);
  });
  record({ setUp: globalThis.setUpTime, assertions });
});
