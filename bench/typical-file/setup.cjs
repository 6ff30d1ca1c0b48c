const { timeOnce } = require('../measure.cjs');

const { BENCH_SET_UP } = process.env;

globalThis.setUpTime = BENCH_SET_UP ? timeOnce(() => require(BENCH_SET_UP)) : 0;
