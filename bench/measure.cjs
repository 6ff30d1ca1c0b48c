const { appendFileSync } = require('node:fs');
const { performance } = require('node:perf_hooks');

const { BENCH_CPU, BENCH_QUICK } = process.env;
const ROUNDS = BENCH_QUICK ? 9 : 15;
const FEWEST_ROUNDS = BENCH_QUICK ? 1 : 2;
const MILLISECONDS_EACH = BENCH_QUICK ? 300 : 2000;
// Work this long has warmed up within its first call.
const LONG_MILLISECONDS = 1000;

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

exports.now = BENCH_CPU ? cpuTime : () => performance.now();

exports.timeOnce = (work) => {
  const start = exports.now();
  work();
  return exports.now() - start;
};

exports.median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** The median time of each piece of work. They take turns, so that a busy moment slows them alike. */
exports.race = (works, firstTimes = []) => {
  const times = works.map((_, index) =>
    firstTimes[index] > LONG_MILLISECONDS ? [firstTimes[index]] : [],
  );
  for (let round = 0; round < ROUNDS; round++) {
    works.forEach((work, index) => {
      const spent = times[index].reduce((sum, time) => sum + time, 0);
      if (times[index].length < FEWEST_ROUNDS || spent < MILLISECONDS_EACH)
        times[index].push(exports.timeOnce(work));
    });
  }
  return times.map(exports.median);
};

/** Hands a result to run.js. */
exports.record = (result) =>
  appendFileSync(process.env.BENCH_RESULTS, `${JSON.stringify(result)}\n`);
