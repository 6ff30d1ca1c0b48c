import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { browserConfig, browserPackages } from './support/browser.ts';
import { importing } from './support/modules.ts';
import { fixture, installedProject } from './support/project.ts';

const EXTENSIONS = ['@testing-library/jest-dom@6.9.1', 'jest-extended@7.0.0'];
const REPORTER = { 'reporter.cjs': fixture('results-reporter.cjs') };
const SUITE = fixture('built-ins.js');

/** The set-up is listed in both stages, and loads the adapter anew each time. */
function inJest(project, explainBuiltIns) {
  const files = {
    'package.json': {},
    'setup.js': `jest.resetModules();
      require('@nearmatch/jest').configure({ explainBuiltIns: ${explainBuiltIns} });`,
    'suite.test.js': `const [IS_JEST, mocks] = [true, jest]; ${SUITE}`,
    'jest.config.json': {
      transform: {},
      testEnvironment: 'jsdom',
      setupFiles: ['./setup.js'],
      setupFilesAfterEnv: ['@testing-library/jest-dom', './setup.js', 'jest-extended/all'],
      reporters: ['default', './reporter.cjs'],
      cacheDirectory: project.installed('.cache/jest'),
    },
  };
  const jest = project.installed('jest/bin/jest.js');
  return project.node({ ...files, ...REPORTER }, [jest, '--no-watchman']);
}

const inVitest = (config) => (project, explainBuiltIns) => {
  const configure = `configure({ explainBuiltIns: ${explainBuiltIns} });`;
  const imports = importing('afterEach, expect, test, vi as mocks', 'vitest').trim();
  const files = {
    'package.json': { type: 'module' },
    'setup.js': `import { configure } from '@nearmatch/vitest';
      import '@testing-library/jest-dom/vitest';
      import * as extended from 'jest-extended';
      import { expect } from 'vitest';
      ${configure}
      expect.extend({ toIncludeSameMembers: extended.toIncludeSameMembers });
      ${configure}`,
    'suite.test.js': `${imports} const IS_JEST = false; ${SUITE}`,
    'vitest.config.js': config(),
  };
  const vitest = project.installed('vitest/vitest.mjs');
  const reporters = ['--reporter=default', '--reporter=./reporter.cjs'];
  return project.node({ ...files, ...REPORTER }, [vitest, 'run', ...reporters]);
};

const IN_HAPPY_DOM =
  "export default { test: { setupFiles: ['./setup.js'], environment: 'happy-dom' } };";

const jest = (version) => ({
  runner: `Jest ${version}`,
  adapter: '@nearmatch/jest',
  packages: [`jest@${version}`, `jest-environment-jsdom@${version}`],
  hosts: [['jsdom', inJest]],
});

const vitest = (version, ...needs) => ({
  runner: `Vitest ${version}`,
  adapter: '@nearmatch/vitest',
  packages: [`vitest@${version}`, 'happy-dom@21.0.4', ...browserPackages(version), ...needs],
  hosts: [
    ['happy-dom', inVitest(() => IN_HAPPY_DOM)],
    ['Chromium', inVitest(() => browserConfig(version))],
  ],
});

/** Each test's errors. The frames are those in the suite or in our code, with their lines. */
function resultsOf({ cwd, output }) {
  expect(output).not.toMatch(/Unhandled|Failed Suites|failed to run/);
  const results = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));
  for (const error of Object.values(results).flat()) {
    error.message = stripVTControlCharacters(error.message);
    error.frames = error.stack.match(/(?<=suite\.test\.js\S*?:)\d+|@nearmatch.\w+/g);
  }
  return results;
}

describe.each([
  jest('29.7.0'),
  jest('30.5.2'),
  vitest('3.2.7'),
  vitest('4.1.12'),
  vitest('5.1.2', 'node@22.23.3'),
])('$runner', ({ adapter, packages, hosts }) => {
  const project = installedProject('npm', [
    inject('tarballs')[adapter],
    ...packages,
    ...EXTENSIONS,
  ]);

  describe.each(hosts)('in %s', (_, start) => {
    let on;
    let off;
    beforeAll(async () => {
      on = resultsOf(await start(project, true));
      off = resultsOf(await start(project, false));
    });

    /** One thing about each error of each test whose name starts with `kind`. */
    const each = (results, kind, pick) =>
      Object.entries(results)
        .filter(([name]) => name.startsWith(kind))
        .map(([name, errors]) => [name, errors.map(pick)])
        .toSorted(([a], [b]) => a.localeCompare(b));

    function expectNoChange(kind, pick) {
      expect(each(on, kind, pick)).toEqual(each(off, kind, pick));
    }

    test('the same tests fail, at the same lines', () => {
      expect(Object.keys(on).length).toBeGreaterThan(25);
      for (const [name, errors] of Object.entries(on))
        expect(errors.length === 0, name).toBe(name.startsWith('passes'));
      expectNoChange('', ({ frames }) => frames);
    });

    test("first lines, labels and editors' values stay", () => {
      expectNoChange('', ({ message }) => message.split('\n')[0]);
      expectNoChange('', ({ actual, expected }) => ({ actual, expected }));
    });

    test('the counts of assertions stay, and so do the messages that are not explained', () => {
      expectNoChange('kept', ({ message, diff }) => [message.replace(/\n +at .*/g, ''), diff]);
    });

    test("the others have one report, and not the runner's diff", () => {
      for (const [name, errors] of each(on, 'explained', (error) => error)) {
        for (const { message, diff } of errors) {
          expect(message.match(/^1 difference, at/gm), `${name}\n${message}`).toHaveLength(1);
          expect(message, name).not.toMatch(/^- Expected|^Received|^Number of calls/m);
          expect(diff, name).toBeUndefined();
        }
      }
    });
  });
});
