import { expect, inject, test } from 'vitest';
import { DIFF_ROW, failingLine, HOST_CHECKS, passingCount } from './support/checks.ts';
import { filesInManual } from './support/manual.ts';
import { importing } from './support/modules.ts';
import { fixture, installedProject, NODE_TYPES, TYPESCRIPT } from './support/project.ts';
import { expectToCompile } from './support/types.ts';

const project = installedProject('npm', [
  inject('tarballs')['@nearmatch/core'],
  inject('tarballs')['@nearmatch/jest'],
  inject('tarballs').nearmatch,
  '@playwright/test@1.66.1',
  NODE_TYPES,
  TYPESCRIPT,
]);

const playwright = (files) =>
  project.node({ 'playwright.config.mjs': 'export default {};', ...files }, [
    project.installed('@playwright/test/cli.js'),
    'test',
    '--reporter=dot',
  ]);

test.each(['esm', 'cjs'])('Playwright Test, in %s', async (format) => {
  const source = [
    importing(`expect${format === 'esm' ? ' as' : ':'} base, test`, '@playwright/test', format),
    importing('configure, withinDelta', '@nearmatch/core', format),
    importing('matchers', '@nearmatch/jest/matchers', format),
    'const expect = base.extend(matchers);\nconfigure({ epsilon: 0.01 });\n',
    HOST_CHECKS,
  ].join('');
  const { code, output } = await playwright({
    'package.json': { type: format === 'esm' ? 'module' : 'commonjs' },
    'checks.test.js': source,
  });
  expect(output, output).toMatch(new RegExp(`1 failed\n.*\n +${passingCount(source)} passed`));
  expect(code).toBe(1);
  expect(output.match(DIFF_ROW)).toHaveLength(1);
  expect(output).toContain(`> ${failingLine(source)} |`);
});

test('soft and polled assertions compile and run, and wrong calls do not compile', async () => {
  const files = { 'package.json': { type: 'module' }, 'a.test.ts': fixture('playwright.ts') };
  await expectToCompile(project, files, { types: ['node'], skipLibCheck: true });
  const { output } = await playwright(files);
  expect(output, output).toMatch(/1 failed\n.*\n +1 passed/);
  expect(output.match(/(?<=\* +1\|)\w+/g)).toEqual(['first', 'second']);
  expect(output).toContain('softly');
});

test("the manual's set-up compiles and runs", async () => {
  const files = filesInManual('Playwright Test');
  await expectToCompile(project, files, { types: ['node'], skipLibCheck: true });
  expect((await playwright(files)).output).toMatch(/^ +1 passed/m);
});
