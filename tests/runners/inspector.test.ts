import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const cwd = join(import.meta.dirname, '..');
const SCRIPT = `
  const { compareEqual } = require('@nearmatch/core');
  const isLoaded = () => process.moduleLoadList.includes('NativeModule inspector');
  const add = (n) => (x) => x + n;
  const verdicts = [add, (x) => x, Math.abs].map((fn) => compareEqual([add], [fn]).pass);
  const before = isLoaded();
  verdicts.push(compareEqual(add(1), add(1)).pass, compareEqual(add(1), add(2)).pass);
  console.log(JSON.stringify({ verdicts, loaded: [before, isLoaded()] }));`;
const VERDICTS = [true, false, false, true, false];

function node(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  });
  expect(status, stderr).toBe(0);
  return stdout;
}

function scratch() {
  const directory = mkdtempSync(join(tmpdir(), 'nearmatch-coverage-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return directory;
}

test('the inspector is loaded only for two distinct functions of one source', () => {
  expect(JSON.parse(node(['-e', SCRIPT]))).toEqual({ verdicts: VERDICTS, loaded: [false, true] });
});

test('closures are read beside a debugger', () => {
  const attach = `const debug = new (require('node:inspector').Session)();
    debug.connect();
    debug.post('Debugger.enable');`;
  expect(JSON.parse(node(['--inspect=127.0.0.1:0', '-e', attach + SCRIPT])).verdicts).toEqual(
    VERDICTS,
  );
});

test("closures are read under V8's coverage, which goes on counting", () => {
  const NODE_V8_COVERAGE = scratch();
  expect(JSON.parse(node(['-e', SCRIPT], { NODE_V8_COVERAGE })).verdicts).toEqual(VERDICTS);
  const { result } = JSON.parse(
    readFileSync(join(NODE_V8_COVERAGE, readdirSync(NODE_V8_COVERAGE)[0]), 'utf8'),
  );
  const functions = result.flatMap((script) => script.functions);
  expect(
    functions.find(({ functionName }) => functionName === 'compareEqual').ranges[0].count,
  ).toBe(5);
});

test("closures are read under Jest's V8 coverage", () => {
  const coverage = ['--coverage', '--coverageProvider=v8', `--coverageDirectory=${scratch()}`];
  const printed = node(['node_modules/jest/bin/jest.js', 'behaviour/closures', ...coverage]);
  expect(printed).toMatch(/failure\.ts +\| +[1-9]/);
});

test('where the inspector is denied, the source and properties decide', () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const { verdicts } = JSON.parse(node([flag, '--allow-fs-read=*', '-e', SCRIPT]));
  expect(verdicts).toEqual([...VERDICTS.slice(0, -1), true]);
});
