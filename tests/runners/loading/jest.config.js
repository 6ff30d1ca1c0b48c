export default {
  setupFilesAfterEnv: ['@nearmatch/jest'],
  testMatch: ['<rootDir>/*.test.cjs'],
  transform: {},
};
