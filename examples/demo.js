// Runs the examples in both runners. It succeeds only if just the tests meant to fail have failed.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const RUNNERS = {
  Jest: ['node_modules/jest/bin/jest.js', '--verbose', '--json'],
  Vitest: ['node_modules/vitest/vitest.mjs', 'run', '--reporter=default', '--reporter=json'],
};

/** The matcher's hint, an empty line, and a reason. */
const REPORT = /^\w*Error: expect\(received\)\.to\w+\(.*\)\n\n\S/;
const CAUSE = /^Cause\b/m;

function resultsOf(command) {
  const directory = mkdtempSync(join(tmpdir(), 'nearmatch-demo-'));
  const file = join(directory, 'results.json');
  try {
    spawnSync(process.execPath, [...command, `--outputFile=${file}`], {
      cwd: import.meta.dirname,
      stdio: 'inherit',
    });
    return JSON.parse(readFileSync(file, 'utf8')).testResults.flatMap(
      (suite) => suite.assertionResults,
    );
  } finally {
    rmSync(directory, { recursive: true });
  }
}

function wentAsMeant({ title, status, failureMessages }) {
  if (!title.startsWith('fails on purpose')) return status === 'passed';
  // A crash or a missing matcher would fail too, but has no report.
  const reason = title.includes('with a cause') ? CAUSE : REPORT;
  return status === 'failed' && reason.test(stripVTControlCharacters(failureMessages[0]));
}

const verdicts = Object.entries(RUNNERS).map(([runner, command]) => {
  console.log(`\n===== ${runner} =====\n`);
  const results = resultsOf(command);
  const surprises = results.filter((result) => !wentAsMeant(result)).map(({ title }) => title);
  if (results.length === 0) surprises.push('no test ran');
  if (surprises.length === 0) return `${runner}: all ${results.length} tests went as meant.`;
  process.exitCode = 1;
  return `${runner}: not as meant: ${surprises.join('; ')}`;
});
console.log(`\n${verdicts.join('\n')}`);
