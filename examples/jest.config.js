export default {
  setupFiles: ['./jest.setup.cjs'],
  testMatch: ['<rootDir>/*.test.cjs'],
  transform: {},
};
