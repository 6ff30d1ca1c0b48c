import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: join(import.meta.dirname, 'built-ins'),
    env: { PATH: process.env.PATH, NO_COLOR: '1' },
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

test("one Jest file's explainBuiltIns does not reach the next", () => {
  const jest = '../../node_modules/jest/bin/jest.js';
  expect(node(jest, '--config', 'jest.config.js', '--runInBand')).toContain('4 passed, 4 total');
});

test.each([
  ['no table of matchers', 'undefined'],
  ['a table of other things', '{ matchers: { toEqual: {}, toBe() {} } }'],
])('a runner with %s is left alone', (_, internals) => {
  const program = `
    const internals = globalThis[Symbol.for('$$jest-matchers-object')] = ${internals};
    const before = { ...internals?.matchers };
    globalThis.expect = { extend: () => console.log('extended') };
    require('@nearmatch/jest').configure({ explainBuiltIns: true });
    require('node:assert').deepStrictEqual({ ...internals?.matchers }, before);`;
  expect(node('--input-type=commonjs', '--eval', program)).toBe('extended\n');
});
