import { defineConfig } from 'vitest/config';

// Tests load the built packages as users do, rather than through Vite's transform.
const server = { deps: { external: [/packages\/\w+\/dist\//] } };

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
          testTimeout: 120_000,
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
          server,
        },
      },
    ],
  },
});
