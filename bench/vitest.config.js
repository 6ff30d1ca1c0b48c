// The built packages are loaded as they are from node_modules, without Vite's transform.
const shared = { globals: true, server: { deps: { external: [/packages\/\w+\/dist\//] } } };

// Each project loads the set-up anew, as each test file does.
const nineFiles = Array.from({ length: 9 }, (_, index) => ({
  test: {
    ...shared,
    name: `file ${index}`,
    setupFiles: ['typical-file/setup.js'],
    include: ['typical-file/*.test.cjs'],
  },
}));

export default {
  test: process.env.BENCH_MATCHER
    ? { projects: nineFiles, maxWorkers: 1 }
    : {
        ...shared,
        setupFiles: ['vitest.setup.js'],
        include: [process.env.BENCH_FILE],
        testTimeout: 600_000,
      },
};
