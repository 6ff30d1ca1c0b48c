export default {
  testMatch: ['<rootDir>/{behaviour,jest}/**/*.test.ts'],
  setupFiles: ['<rootDir>/jest/setup.ts'],
  moduleNameMapper: { '^#adapter$': '@nearmatch/jest' },
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/jest/tsconfig.json' }] },
};
