const { appendFileSync } = require('node:fs');
const { performance } = require('node:perf_hooks');

const ROUNDS = 15;
const FEWEST_ROUNDS = 2;
const MILLISECONDS_EACH = 2000;

exports.timeOnce = (work) => {
  const start = performance.now();
  work();
  return performance.now() - start;
};

exports.median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** The median time of each piece of work. They take turns, so that a busy moment slows them alike. */
exports.race = (works) => {
  const times = works.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    works.forEach((work, index) => {
      const spent = times[index].reduce((sum, time) => sum + time, 0);
      if (round < FEWEST_ROUNDS || spent < MILLISECONDS_EACH)
        times[index].push(exports.timeOnce(work));
    });
  }
  return times.map(exports.median);
};

/** Hands a result to run.js. */
exports.record = (result) =>
  appendFileSync(process.env.BENCH_RESULTS, `${JSON.stringify(result)}\n`);
