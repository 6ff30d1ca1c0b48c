import { describe, expect, inject, test } from 'vitest';
import { ADAPTER_ENTRIES, expectExports } from './support/entries.ts';
import { checkJest, runJest } from './support/jest.ts';
import { fixture, installedProject, NODE_TYPES, TYPESCRIPT } from './support/project.ts';
import { checkTypes } from './support/types.ts';

const adapter = '@nearmatch/jest';
const FORMATS = ['cjs', 'esm'];

function combinations(choices) {
  return Object.entries(choices).reduce(
    (partial, [name, values]) =>
      partial.flatMap((chosen) => values.map((value) => ({ ...chosen, [name]: value }))),
    [{}],
  );
}

/**
 * Half of all combinations, such that any three choices still meet. `half` says which, so that two
 * versions between them run every one.
 */
function halfOf(choices, half) {
  const secondChoices = (chosen) =>
    Object.keys(choices).filter((name) => chosen[name] !== choices[name][0]).length;
  return combinations(choices).filter((chosen) => secondChoices(chosen) % 2 === half);
}

const CHOICES = {
  format: FORMATS,
  testEnvironment: ['node', 'jsdom'],
  stage: ['setupFiles', 'setupFilesAfterEnv'],
  injectGlobals: [true, false],
};

// pnpm's layout changes only how modules are found, so it gets the stage that depends on that.
// There, @types/jest also brings a second version of `expect`, which the adapter may find first.
describe.each([
  { version: '29.7.0', types: '29.5.14', manager: 'npm', half: 0 },
  { version: '29.7.0', types: '30.0.0', manager: 'pnpm' },
  { version: '30.5.2', types: '30.0.0', manager: 'npm', half: 1 },
  { version: '30.0.0', types: '30.0.0', manager: 'pnpm' },
])('Jest $version by $manager', ({ version, types, manager, half }) => {
  const isFull = manager === 'npm';
  const project = installedProject(manager, [
    inject('tarballs')[adapter],
    inject('tarballs')['@nearmatch/core'],
    `jest@${version}`,
    `@jest/globals@${version}`,
    `@types/jest@${types}`,
    ...(isFull ? [`jest-environment-jsdom@${version}`, 'mock-fs@5.5.0'] : []),
    NODE_TYPES,
    TYPESCRIPT,
  ]);

  test.each(
    isFull
      ? halfOf(CHOICES, half)
      : combinations({ ...CHOICES, testEnvironment: ['node'], stage: ['setupFiles'] }),
  )('$format in $testEnvironment from $stage, injectGlobals: $injectGlobals', (options) =>
    checkJest(project, options),
  );

  test.each(isFull ? FORMATS : ['cjs'])('the /matchers entry in %s', (format) =>
    checkJest(project, { format, byHand: true }),
  );

  test.each(isFull ? CHOICES.stage : ['setupFilesAfterEnv'])('automock, from %s', (stage) =>
    checkJest(project, { format: 'cjs', stage, config: { automock: true } }),
  );

  test.runIf(isFull)(
    'automock, with the package itself as the set-up, on a mock disk',
    async () => {
      const files = {
        'package.json': {},
        'a.test.js': fixture('automock.js'),
        'sum.js': 'exports.sum = () => 1;',
      };
      const { code, output } = await runJest(project, files, {
        automock: true,
        setupFilesAfterEnv: [adapter],
      });
      expect(output).toContain('2 passed');
      expect(code, output).toBe(0);
    },
  );

  test('its entries export their names', () => expectExports(project, adapter, ADAPTER_ENTRIES));

  test('types under @types/jest', () =>
    checkTypes(project, { adapter, types: ['jest'], type: 'commonjs' }));

  test('types under @jest/globals', () =>
    checkTypes(project, {
      adapter,
      from: '@jest/globals',
      types: ['node'],
      type: isFull ? 'commonjs' : 'module',
    }));
});
