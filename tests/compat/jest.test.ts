import { describe, inject, test } from 'vitest';
import { ADAPTER_ENTRIES, expectExports } from './support/entries.ts';
import { checkJest } from './support/jest.ts';
import { installedProject, NODE_TYPES, TYPESCRIPT } from './support/project.ts';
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

// pnpm's layout changes only how modules are found, so it gets the stage that depends on that.
// There, @types/jest also brings a second version of `expect`, which the adapter may find first.
describe.each([
  { version: '29.7.0', types: '29.5.14', manager: 'npm' },
  { version: '29.7.0', types: '30.0.0', manager: 'pnpm' },
  { version: '30.5.2', types: '30.0.0', manager: 'npm' },
  { version: '30.0.0', types: '30.0.0', manager: 'pnpm' },
])('Jest $version by $manager', ({ version, types, manager }) => {
  const isFull = manager === 'npm';
  const project = installedProject(manager, [
    inject('tarballs')[adapter],
    `jest@${version}`,
    `@jest/globals@${version}`,
    `@types/jest@${types}`,
    ...(isFull ? [`jest-environment-jsdom@${version}`] : []),
    NODE_TYPES,
    TYPESCRIPT,
  ]);

  test.each(
    combinations({
      format: FORMATS,
      testEnvironment: isFull ? ['node', 'jsdom'] : ['node'],
      stage: isFull ? ['setupFiles', 'setupFilesAfterEnv'] : ['setupFiles'],
      injectGlobals: [true, false],
    }),
  )('$format in $testEnvironment from $stage, injectGlobals: $injectGlobals', (options) =>
    checkJest(project, options),
  );

  test.each(isFull ? FORMATS : ['cjs'])('the /matchers entry in %s', (format) =>
    checkJest(project, { format, byHand: true }),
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
