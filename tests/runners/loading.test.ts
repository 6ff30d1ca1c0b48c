// An adapter loads its parts on demand, and outside the sandbox of a test file where there is one.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const JEST = '../../node_modules/jest/bin/jest.js';
const VITEST = '../../node_modules/vitest/vitest.mjs run --maxWorkers=1';

test.each([
  `${JEST} compiled`,
  `--disallow-code-generation-from-strings ${JEST} mocked`,
  `${JEST} --runInBand --detectLeaks --config=twice.config.js`,
  `${VITEST} compiled mocked`,
  `${VITEST} --pool=vmForks mocked`,
  `${VITEST} --pool=vmThreads shared`,
])('node %s', (command) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, command.split(' '), {
    cwd: join(import.meta.dirname, 'loading'),
    encoding: 'utf8',
    env: { PATH: process.env.PATH, NO_COLOR: '1' },
  });
  expect(status, stdout + stderr).toBe(0);
});
