// Each project loads the set-up anew, as each test file does.
const nineFiles = Array.from({ length: 9 }, (_, index) => ({
  displayName: `file ${index}`,
  transform: {},
  setupFilesAfterEnv: ['<rootDir>/typical-file/setup.cjs'],
  testMatch: ['<rootDir>/typical-file/*.test.cjs'],
}));

export default process.env.BENCH_MATCHER
  ? { projects: nineFiles }
  : {
      transform: {},
      testTimeout: 600_000,
      setupFiles: ['@nearmatch/jest'],
      testMatch: [`<rootDir>/${process.env.BENCH_FILE}`],
    };
