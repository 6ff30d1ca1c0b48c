export default {
  setupFiles: ['@nearmatch/jest'],
  testMatch: ['<rootDir>/*.test.cjs'],
  transform: {},
};
