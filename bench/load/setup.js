import { now, record } from '../measure.cjs';

const start = now();
await import(/* @vite-ignore */ process.env.BENCH_LOAD);
record({ time: now() - start });
