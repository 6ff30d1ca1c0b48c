// The built packages are loaded as they are from node_modules, without Vite's transform.
const shared = { globals: true, server: { deps: { external: [/packages\/\w+\/dist\//] } } };

// Each project loads the set-up anew, as each test file does.
const loading = Array.from({ length: 9 }, (_, index) => ({
  test: {
    ...shared,
    name: `load ${index}`,
    setupFiles: ['load/setup.js'],
    include: ['load/*.test.cjs'],
  },
}));

export default {
  test: process.env.BENCH_LOAD
    ? { projects: loading, maxWorkers: 1 }
    : {
        ...shared,
        setupFiles: ['vitest.setup.js'],
        include: [process.env.BENCH_FILE],
        testTimeout: 600_000,
      },
};
