// What a user sees when a test fails, in each real runner.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters as plain } from 'node:util';
import { describe, expect, test } from 'vitest';

const cwd = join(import.meta.dirname, 'fixtures');
const JEST = 'node ../../node_modules/jest/bin/jest.js --config jest.config.js';
const VITEST = 'node ../../node_modules/vitest/vitest.mjs run --reporter=dot';
const HIGHLIGHT = '\u001b[7m';
const COLUMNS = 70;

const blamedLines = readFileSync(join(cwd, 'failures.test.cjs'), 'utf8')
  .split('\n')
  .flatMap((line, index) => (line.endsWith('// blamed') ? index + 1 : []));

function run(command, { terminal = false, env = {} } = {}) {
  const [program, ...args] = terminal
    ? ['script', '-qec', `stty cols ${COLUMNS} rows 50; ${command}`, '/dev/null']
    : ['sh', '-c', command];
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, TERM: 'xterm-256color', ...env },
  });
  expect(status).toBe(1);
  return { stdout, all: stdout + stderr };
}

const widestTable = (text) => Math.max(...text.match(/ *\+-+\+.*\+/g).map((line) => line.length));

// The `script` of other systems takes other arguments.
const terminals = process.platform === 'linux' ? [false, true] : [false];

describe.each([
  ['Jest in band', `${JEST} --runInBand`, /^\s*> +(\d+) \|/gm],
  ['Jest in workers', `${JEST} --maxWorkers=2`, /^\s*> +(\d+) \|/gm],
  ['Vitest in forks', `${VITEST} --pool=forks`, /^ *(\d+)\|.*\r?\n *\| +\^/gm],
  ['Vitest in threads', `${VITEST} --pool=threads`, /^ *(\d+)\|.*\r?\n *\| +\^/gm],
])('%s', (_, command, codeFrame) => {
  test.each(terminals)('on a terminal: %s', (terminal) => {
    const { all } = run(command, { terminal });
    const text = plain(all);
    // The runner's choice shows in its own part of the message, the hint.
    const runnerHasColour = !all.includes('expect(received)');
    expect(all.includes(HIGHLIGHT + 'plum')).toBe(runnerHasColour);
    if (terminal) expect(runnerHasColour).toBe(true);
    if (terminal) expect([COLUMNS - 1, COLUMNS]).toContain(widestTable(text));
    else expect(widestTable(text)).toBeGreaterThan(110);
    expect(text).toMatch(/7 failed.*1 passed/);
    expect(text.match(/'plum',/g)).toHaveLength(1);
    expect(text).not.toMatch(/"plum"|[-+] Received/);
    expect([...text.matchAll(codeFrame)].map(([, line]) => Number(line))).toEqual(blamedLines);
  });
});

test.each([JEST, VITEST])('colour can be turned off and on for %s', (command) => {
  expect(run(command, { env: { NO_COLOR: '1' } }).all).not.toContain('\u001b[');
  expect(run(command, { env: { FORCE_COLOR: '1' } }).all).toContain(`${HIGHLIGHT}plum`);
});

test('with no terminal, COLUMNS gives the width', () => {
  expect([89, 90]).toContain(widestTable(plain(run(VITEST, { env: { COLUMNS: '90' } }).all)));
});

test("Jest's --expand shows every line", () => {
  expect(run(JEST).all).not.toContain('|row 0 ');
  expect(run(`${JEST} --expand`).all).toContain('|row 0 ');
});

/** The values that would crash a runner on their way between processes. */
const PRINTED = {
  bigint: { actual: '{\n  count: 1n,\n}', expected: '{\n  count: 5n,\n}' },
  function: { actual: '[\n  () => 1,\n]', expected: '[\n  () => 2,\n]' },
  cycle: {
    actual: "{\n  name: 'a',\n  node: [Circular],\n}",
    expected: "{\n  name: 'b',\n  node: [Circular],\n}",
  },
};

test.each(['--runInBand', '--maxWorkers=2'])(
  "Jest's --json gets plain data as it is, and other values printed, with %s",
  (mode) => {
    const tests = JSON.parse(run(`${JEST} --json ${mode}`).stdout).testResults.flatMap(
      (file) => file.assertionResults,
    );
    const detailsOf = (title) =>
      tests.find((each) => each.title === title).failureDetails[0].matcherResult;
    expect(detailsOf('plain')).toMatchObject({
      actual: { fruit: 'plum' },
      expected: { fruit: 'fig' },
    });
    for (const [title, values] of Object.entries(PRINTED))
      expect(detailsOf(title)).toMatchObject(values);
  },
);

test("Vitest's reporters get strings, and its JSON has every failure", () => {
  const errors = JSON.parse(run(VITEST.replace('dot', './errors-reporter.js')).stdout);
  expect(errors).toMatchObject({
    ...PRINTED,
    plain: { actual: "{\n  fruit: 'plum',\n}", expected: "{\n  fruit: 'fig',\n}" },
    awaited: { actual: 'abc', expected: 'xyz' },
  });
  expect(JSON.parse(run(VITEST.replace('dot', 'json')).stdout).numFailedTests).toBe(7);
});
