import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { run, succeed } from './support/run.ts';

const TOOLS = join(import.meta.dirname, '../node_modules/.bin');
const BUILT = /^(packages\/\w+\/)?dist\/(parts\/)?(__mocks__\/)?[\w-]+\.([cm]js|d\.[cm]ts)$/;
const BUNDLED = `@jest/diff-sequences @jest/get-type ansi-regex fastest-levenshtein
  get-east-asian-width jest-diff string-width strip-ansi`.split(/\s+/);

// Vitest is ESM only, and so is its adapter.
const ESM_ONLY = ['--profile', 'esm-only'];

describe.each([
  { name: '@nearmatch/core' },
  { name: '@nearmatch/jest' },
  { name: '@nearmatch/vitest', attwRuns: [ESM_ONLY] },
  {
    name: 'nearmatch',
    builds: ['core', 'jest', 'vitest'].map((part) => `packages/${part}/dist`),
    attwRuns: [ESM_ONLY, ['--exclude-entrypoints', 'vitest', 'vitest/matchers']],
  },
])('$name', ({ name, builds = ['dist'], attwRuns = [[]] }) => {
  const tarball = inject('tarballs')[name];
  const scratch = inject('scratch');
  const read = (file) => succeed(scratch, ['tar', '-xzOf', tarball, `package/${file}`]);
  const notices = builds.map((build) => `${build}/THIRD-PARTY-NOTICES.txt`);

  async function expectClean(tool, ...args) {
    const { code, output } = await run(scratch, [join(TOOLS, tool), tarball, ...args]);
    expect(code, output).toBe(0);
  }

  test('publint finds nothing', () => expectClean('publint', '--strict'));

  test('its types are not wrong', async () => {
    for (const flags of attwRuns) await expectClean('attw', '--no-definitely-typed', ...flags);
  });

  test('holds the build, and beside it only what users need', async () => {
    const listing = await succeed(scratch, ['tar', '-tzf', tarball]);
    const files = listing.match(/(?<=^package\/).+/gm);
    expect(files.filter((file) => !BUILT.test(file)).toSorted()).toEqual(
      ['LICENSE', 'package.json', 'README.md', ...notices].toSorted(),
    );
  });

  test.each(notices)('%s has the licence of each bundled package', async (file) => {
    const text = await read(file);
    expect(text.match(/^[\w@/-]+(?= \d+\.\d+\.\d+$)/gm)).toEqual(BUNDLED);
    expect(text.match(/Permission is hereby granted/g)).toHaveLength(BUNDLED.length);
  });
});
