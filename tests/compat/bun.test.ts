import { expect, inject, test } from 'vitest';
import { DIFF_ROW, failingLine, HOST_CHECKS, passingCount } from './support/checks.ts';
import { filesInManual } from './support/manual.ts';
import { importing } from './support/modules.ts';
import { installedProject, TYPESCRIPT } from './support/project.ts';
import { checkTypes, expectToCompile } from './support/types.ts';

const tarballs = inject('tarballs');
const project = installedProject('npm', [
  ...['core', 'jest', 'vitest'].map((name) => tarballs[`@nearmatch/${name}`]),
  tarballs.nearmatch,
  'bun@1.5.0',
  '@types/bun@1.4.5',
  TYPESCRIPT,
]);

const bun = (files, ...args) => project.run(files, [project.installed('.bin/bun'), ...args]);

test.each([
  { adapter: '@nearmatch/jest', format: 'esm' },
  { adapter: '@nearmatch/jest', format: 'cjs' },
  { adapter: '@nearmatch/vitest', format: 'esm' },
])('bun test, with $adapter preloaded as $format', async ({ adapter, format }) => {
  const source = importing('expect, test', 'bun:test') + HOST_CHECKS;
  const files = {
    'bunfig.toml': '[test]\npreload = ["./setup.js"]',
    'setup.js': `${importing('configure, withinDelta', adapter, format)}
      configure({ epsilon: 0.01 });
      globalThis.withinDelta = withinDelta;`,
    'checks.test.js': source,
  };
  const { code, output } = await bun(files, 'test');
  expect(output, output).toMatch(new RegExp(` ${passingCount(source)} pass\n 1 fail`));
  expect(code).toBe(1);
  expect(output.match(DIFF_ROW)).toHaveLength(1);
  expect(output).toContain(`checks.test.js:${failingLine(source)}:`);
  expect(output).not.toContain('Warning');
});

test("core runs Bun's matchers, counts no assertion for them, and prints them", async () => {
  const source = `import { expect, test } from 'bun:test';
    import { compareEqual, dump, withinDelta } from '@nearmatch/core';
    test('core', () => {
      expect.assertions(5);
      expect([1, 'a'].map((value) => compareEqual(value, expect.any(Number)).pass)).toEqual([true, false]);
      expect(dump([expect.arrayContaining([1])])).toContain('ArrayContaining [...]');
      expect(dump(expect.toBeApprox(1))).toBe('toBeApprox [ 1 ]');
      expect(() => expect([1]).toEqual([withinDelta(2, 0.5)])).toThrow('2 ± 0.5');
    });`;
  const files = { 'bunfig.toml': '[test]\npreload = ["@nearmatch/jest"]', 'a.test.js': source };
  const { code, output } = await bun(files, 'test');
  expect(output).toContain('1 pass');
  expect(code, output).toBe(0);
});

test('types under bun:test', () =>
  checkTypes(project, {
    adapter: '@nearmatch/jest',
    from: 'bun:test',
    types: ['bun'],
    skipLibCheck: true,
    settles: 'void',
  }));

test("the manual's set-up compiles and runs", async () => {
  const files = filesInManual('Bun');
  await expectToCompile(project, files, { module: 'preserve', types: ['bun'], skipLibCheck: true });
  expect((await bun(files, 'test')).output).toContain(' 1 pass\n 0 fail');
});
