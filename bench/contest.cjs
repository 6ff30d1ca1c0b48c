// A topic is a file, bench/<topic>.test.cjs, that calls `contest` once for each piece of work:
//
//   const { assertEqual, contest } = require('./contest.cjs');
//
//   contest(
//     '20,000 equal records',
//     () => data.records(20_000),                  // makes [received, expected]
//     (a, b) => assertEqual(a, b),                 // our work
//     { 'util.isDeepStrictEqual': [1, (a, b) => assert.ok(isDeepStrictEqual(a, b))] }, // [aim, work]
//     { node: true, cold: true },
//   );
//
// An aim is the least speed-up over that peer. Every piece of work must return the same primitive.
// Each contest is a test in Jest and in Vitest, timed once it is warm. The options add to that:
//
//   node   Also run in plain Node. There is no `expect` there, neither in the work nor at the top
//          of the file: `assertEqual` and `assertWithinDelta` serve in all three.
//   cold   Also time the first call in a fresh process, as a row of its own.
//
// `node bench/run.js <topic> quick` runs one topic briefly. The head of run.js has the other words.

const assert = require('node:assert');
const { race, record, timeOnce } = require('./measure.cjs');

const { BENCH_HOST, BENCH_FIRST_CALL } = process.env;
const inRunner = BENCH_HOST !== 'node';

/** Times one call of each piece of work, and checks that they agree. */
function firstCalls(works) {
  const results = [];
  const times = works.map((work) => timeOnce(() => results.push(work())));
  for (const result of results) assert.strictEqual(result, results[0]);
  return times;
}

exports.contest = (work, make, ours, peers, { node = false, cold = false } = {}) => {
  if (!inRunner && !node) return;
  if (BENCH_FIRST_CALL && !(cold && BENCH_FIRST_CALL === work)) return;
  test(work, () => {
    const runs = [ours, ...Object.values(peers).map(([, run]) => run)];
    const shared = BENCH_FIRST_CALL ? undefined : make();
    // A first call gets inputs of its own, since reading a string or a list can change its form.
    const works = runs.map((run) => run.bind(undefined, ...(shared ?? make())));
    const firstTimes = firstCalls(works);
    const [time, ...peerTimes] = BENCH_FIRST_CALL ? firstTimes : race(works, firstTimes);
    Object.entries(peers).forEach(([peer, [aim]], index) => {
      record({ work, peer, aim, time, peerTime: peerTimes[index], node, cold });
    });
  });
};

exports.assertEqual = inRunner
  ? (received, ...rest) => void expect(received).toEqualOrDiff(...rest)
  : require('@nearmatch/core/assert').assertEqualOrDiff;

exports.assertWithinDelta = inRunner
  ? (received, ...rest) => void expect(received).toBeWithinDelta(...rest)
  : require('@nearmatch/core/assert').assertWithinDelta;

/** Work too short to time, done many times over. */
exports.repeated = (times, run) => (received, expected) => {
  let result;
  for (let count = 0; count < times; count++) result = run(received, expected);
  return result;
};
