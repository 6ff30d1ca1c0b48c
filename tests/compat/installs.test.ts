import { describe, inject, test } from 'vitest';
import { ADAPTER_ENTRIES, CORE_ENTRIES, expectExports } from './support/entries.ts';
import { checkJest } from './support/jest.ts';
import { importing } from './support/modules.ts';
import { installedProject, NODE_TYPES, TYPESCRIPT } from './support/project.ts';
import { checkTypes, expectToCompile } from './support/types.ts';
import { checkVitest } from './support/vitest.ts';

const tarballs = inject('tarballs');

function testCore(project, name) {
  test("core's entries export their names", () => expectExports(project, name, CORE_ENTRIES));

  test("core's types resolve from both module formats", () => {
    const imports = Object.entries(CORE_ENTRIES)
      .map(([path, names]) => importing(names.join(', '), name + path))
      .join('');
    return expectToCompile(project, { 'a.mts': imports, 'b.cts': imports });
  });
}

// Each adapter's own tarball is installed by its runner's tests.
describe.each(['npm', 'pnpm'])('%s', (manager) => {
  describe("core's tarball", () => {
    const project = installedProject(manager, [tarballs['@nearmatch/core'], TYPESCRIPT]);
    testCore(project, '@nearmatch/core');
  });

  describe.each([
    { source: "the root's tarball", spec: tarballs.nearmatch, isFull: manager === 'pnpm' },
    { source: 'a git URL', spec: inject('gitUrl'), isFull: manager === 'npm' },
  ])('$source', ({ spec, isFull }) => {
    const project = installedProject(manager, [
      spec,
      'jest@30.5.2',
      '@jest/globals@30.5.2',
      'vitest@4.1.12',
      NODE_TYPES,
      TYPESCRIPT,
    ]);

    test('Jest runs', () => checkJest(project, { adapter: 'nearmatch/jest', format: 'cjs' }));

    test('Vitest runs', () => checkVitest(project, { adapter: 'nearmatch/vitest' }));

    // Both sources hold the same files, so each source and each manager gets the rest once.
    if (!isFull) return;

    testCore(project, 'nearmatch');

    test.each(['nearmatch/jest', 'nearmatch/vitest'])('%s exports its names', (adapter) =>
      expectExports(project, adapter, ADAPTER_ENTRIES),
    );

    test.each([
      { adapter: 'nearmatch/jest', from: '@jest/globals' },
      { adapter: 'nearmatch/vitest', from: 'vitest' },
    ])('the types of $adapter resolve', (options) =>
      checkTypes(project, { ...options, skipLibCheck: true }),
    );
  });
});
