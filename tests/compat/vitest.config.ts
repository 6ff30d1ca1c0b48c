import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: ['support/global-setup.ts'],
    // One for each long file, so that none starts late. They only wait for child processes.
    maxWorkers: 4,
    hookTimeout: 480_000,
    testTimeout: 180_000,
  },
});
