import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const JEST = '../../node_modules/jest/bin/jest.js';
const VITEST = '../../node_modules/vitest/vitest.mjs run';

test.each([
  `${JEST} mocked`,
  `--disallow-code-generation-from-strings ${JEST} mocked`,
  VITEST,
  `${VITEST} --pool=vmForks mocked`,
])('node %s', (command) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, command.split(' '), {
    cwd: join(import.meta.dirname, 'loading'),
    encoding: 'utf8',
    env: { PATH: process.env.PATH },
  });
  expect(status, stdout + stderr).toBe(0);
});
