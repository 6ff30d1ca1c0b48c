const { record, timeOnce } = require('../measure.cjs');

record({ time: timeOnce(() => require(process.env.BENCH_LOAD)) });
