// The fixtures use all of the released interface, as a typed program would. Add to them, but change
// nothing in them: what no longer compiles or runs here would break for users too.

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const tests = join(import.meta.dirname, '..');
const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');
const inRootPackage = (source) => source.replace(/@nearmatch(\/core)?/g, 'nearmatch');

const PROGRAMS = {
  'core.mts': fixture('core.ts'),
  'core.cts': fixture('core.ts'),
  'options.mts': fixture('options.ts'),
  'jest.test.mts': fixture('adapter.ts'),
  'jest.test.cts': fixture('adapter.ts'),
  'vitest.test.mts': `import { expect, test } from 'vitest';
    ${fixture('adapter.ts').replaceAll('@nearmatch/jest', '@nearmatch/vitest')}`,
};
const CONFIGURATION = {
  'package.json': {
    jest: {
      transform: {},
      testRegex: 'jest\\.test\\.[cm]js$',
      moduleFileExtensions: ['js', 'cjs', 'mjs'],
    },
  },
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      exactOptionalPropertyTypes: true,
      module: 'nodenext',
      types: ['node', 'jest'],
      skipLibCheck: true,
    },
  },
};

let cwd;

function node(...args) {
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

const tool = (path) => join(tests, 'node_modules', path);

beforeAll(() => {
  // Inside tests/, so that the workspace's packages and runners resolve.
  cwd = mkdtempSync(join(import.meta.dirname, 'project-'));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(tests, '..'), join(cwd, 'node_modules/nearmatch'), 'junction');
  for (const [name, source] of Object.entries(PROGRAMS)) {
    writeFileSync(join(cwd, name), source);
    writeFileSync(join(cwd, `root-${name}`), inRootPackage(source));
  }
  for (const [name, json] of Object.entries(CONFIGURATION))
    writeFileSync(join(cwd, name), JSON.stringify(json));
  writeFileSync(
    join(cwd, 'vitest.config.mjs'),
    "export default { test: { include: ['*vitest.test.mjs'] } };",
  );
  node(tool('typescript/bin/tsc'));
}, 120_000);

afterAll(() => rmSync(cwd, { recursive: true }));

test.each(['core.mjs', 'core.cjs', 'root-core.mjs', 'root-core.cjs'])('%s runs', (file) => {
  expect(node(file)).toMatch(/^1\.\.26\n[^]*^ok 26$/m);
});

test("the Jest adapter's programs run", () => {
  const output = node('--experimental-vm-modules', tool('jest/bin/jest.js'), '--runInBand');
  expect(output).toContain('16 passed, 16 total');
});

test("the Vitest adapter's programs run", () => {
  expect(node(tool('vitest/vitest.mjs'), 'run')).toContain('8 passed (8)');
});

test.each(['nearmatch', '@nearmatch/core', '@nearmatch/jest', '@nearmatch/vitest'])(
  '%s exports its package.json',
  (name) => expect(createRequire(join(cwd, 'core.cjs'))(`${name}/package.json`).name).toBe(name),
);
