// Each project loads the set-up anew, as each test file does.
const loading = Array.from({ length: 9 }, (_, index) => ({
  displayName: `load ${index}`,
  transform: {},
  setupFilesAfterEnv: ['<rootDir>/load/setup.cjs'],
  testMatch: ['<rootDir>/load/*.test.cjs'],
}));

export default process.env.BENCH_LOAD
  ? { projects: loading }
  : {
      transform: {},
      testTimeout: 600_000,
      setupFiles: ['@nearmatch/jest'],
      testMatch: [`<rootDir>/${process.env.BENCH_FILE}`],
    };
