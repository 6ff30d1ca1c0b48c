const ESM_ONLY = 'three|happy-dom|entities|temporal-polyfill|temporal-utils|d3-[\\w-]+|internmap';

export default {
  testMatch: ['<rootDir>/{behaviour,jest}/**/*.test.ts'],
  // No test here is about time, and a busy machine can take many seconds over a property.
  testTimeout: 120_000,
  setupFiles: ['<rootDir>/jest/setup.ts'],
  moduleNameMapper: { '^#adapter$': '@nearmatch/jest' },
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/jest/tsconfig.json' }],
    [`/node_modules/(${ESM_ONLY})/.*\\.m?js$`]: '<rootDir>/jest/esm-to-cjs.cjs',
  },
  transformIgnorePatterns: [],
};
