// Some projects bundle their tests. An adapter must then work from the bundle alone.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

const RUNNERS = {
  jest: ['--experimental-vm-modules', '../../node_modules/jest/bin/jest.js'],
  vitest: ['../../node_modules/vitest/vitest.mjs', 'run', '--globals', '--root=.'],
};

const TEST = `
  test('bundled', () => {
    configure({ epsilon: 0.1 });
    expect({ x: [1.05] }).toBeWithinDelta({ x: [1] });
    expect(() => expect('ONE').toEqualOrDiff('TWO')).toThrow('|ONE');
    expect(() => expect(1).toBeWithinDelta(1, 'wide')).toThrow(TypeError);
  });`;

test.each([
  { runner: 'jest', format: 'cjs', by: 'require' },
  { runner: 'jest', format: 'cjs', by: 'import' },
  { runner: 'jest', format: 'esm', by: 'import' },
  { runner: 'vitest', format: 'esm', by: 'import' },
])('the $runner adapter, by $by, bundled by esbuild as $format', ({ runner, format, by }) => {
  const cwd = mkdtempSync(join(import.meta.dirname, 'project-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const jest = { transform: {}, testRegex: 'test\\.[cm]js$' };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ jest }));
  writeFileSync(join(cwd, 'vitest.config.mjs'), 'export default {};');

  const adapter = `'@nearmatch/${runner}'`;
  const loading =
    by === 'import'
      ? `import { configure } from ${adapter};`
      : `const { configure } = require(${adapter});`;
  buildSync({
    stdin: { contents: loading + TEST, resolveDir: cwd },
    outfile: join(cwd, format === 'esm' ? 'a.test.mjs' : 'a.test.cjs'),
    bundle: true,
    platform: 'node',
    format,
    external: ['vitest'],
    logLevel: 'error',
  });

  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const { stdout, stderr } = spawnSync(process.execPath, RUNNERS[runner], {
    cwd,
    env,
    encoding: 'utf8',
  });
  expect(stdout + stderr).toMatch(/Tests:? +1 passed/);
});
