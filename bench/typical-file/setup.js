import { now } from '../measure.cjs';

const { BENCH_SET_UP } = process.env;

const start = now();
if (BENCH_SET_UP) await import(/* @vite-ignore */ BENCH_SET_UP);
globalThis.setUpTime = BENCH_SET_UP ? now() - start : 0;
