import { record } from '../measure.cjs';

const start = performance.now();
await import(/* @vite-ignore */ process.env.BENCH_LOAD);
record({ time: performance.now() - start });
