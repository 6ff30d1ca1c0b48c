import fc from 'fast-check';

// Fixed, so that a run can be repeated. Set SEED or RUNS to search further.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2026),
  numRuns: Number(process.env.RUNS ?? 300),
});
