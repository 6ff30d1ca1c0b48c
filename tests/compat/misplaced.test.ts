import { expect, inject, test } from 'vitest';
import { checkFiles } from './support/checks.ts';
import { runJest } from './support/jest.ts';
import { installedProject } from './support/project.ts';
import { runVitest } from './support/vitest.ts';

const adapter = '@nearmatch/jest';
const project = installedProject('pnpm', [
  inject('tarballs')[adapter],
  'jest@30.5.2',
  'vitest@4.1.12',
]);

test('in plain Node, the Jest adapter says where it belongs, and leaves no global', async () => {
  const script = `require('${adapter}'); console.log('expect' in globalThis);`;
  const { code, stdout, stderr } = await project.node({}, ['--eval', script]);
  expect({ code, stdout }).toEqual({ code: 0, stdout: 'false\n' });
  expect(stderr).toContain("List it in Jest's setupFilesAfterEnv");
});

test("in Jest's globalSetup, it says the same", async () => {
  const files = {
    ...checkFiles({ adapter, format: 'cjs' }),
    'global.js': `require('${adapter}'); module.exports = () => {};`,
  };
  const { output } = await runJest(project, files, { globalSetup: './global.js' });
  expect(output).toContain("List it in Jest's setupFilesAfterEnv");
});

test('under Vitest, it names the right adapter', async () => {
  const { output } = await runVitest(project, checkFiles({ adapter, from: 'vitest' }), {});
  expect(output).toContain('Under Vitest, use @nearmatch/vitest');
});

test('in setupFiles, with the expect package out of reach, it says where to move', async () => {
  const { output } = await runJest(project, checkFiles({ adapter, format: 'cjs' }), {
    setupFiles: ['./setup.js'],
    moduleNameMapper: { '^expect$': 'not-installed' },
  });
  expect(output).toContain('Move it, or the file that imports it, to setupFilesAfterEnv');
});
