import { defineConfig } from 'vitest/config';

// Tests load the built packages as users do, rather than through Vite's transform.
const server = { deps: { external: [/packages\/\w+\/dist\//] } };
// No test here is about time, and a busy machine can take many seconds over a property.
const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'core',
          include: ['{conformance,verdict,report,limits,runners,released,docs}/**/*.test.ts'],
          exclude: ['**/fixtures/**'],
          globals: true,
          setupFiles: ['support/seed.ts'],
          testTimeout,
          server,
        },
      },
      {
        test: {
          name: 'adapter',
          include: ['{behaviour,vitest}/**/*.test.ts'],
          globals: true,
          alias: { '#adapter': '@nearmatch/vitest' },
          setupFiles: ['vitest/setup.ts'],
          testTimeout,
          server,
        },
      },
    ],
  },
});
