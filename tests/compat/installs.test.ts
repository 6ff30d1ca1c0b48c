import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { ADAPTER_ENTRIES, CORE_ENTRIES, expectExports } from './support/entries.ts';
import { checkJest } from './support/jest.ts';
import { argumentsInManual, filesInManual } from './support/manual.ts';
import { importing } from './support/modules.ts';
import { installedProject, NODE_TYPES, TYPESCRIPT } from './support/project.ts';
import { succeed } from './support/run.ts';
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
describe.each(['npm', 'pnpm'])("core's tarball, by %s", (manager) => {
  const project = installedProject(manager, [tarballs['@nearmatch/core'], TYPESCRIPT]);
  testCore(project, '@nearmatch/core');
});

const gitUrl = inject('gitUrl');
const stepIn = (title, program) => ({
  files: filesInManual(title, gitUrl),
  args: argumentsInManual(title, program, gitUrl),
});

let packing;

/** The manual's steps by way of a tarball. Its first step is slow, so one run of it serves all. */
async function fromTarball(program, files) {
  const folder = join(inject('scratch'), 'repository');
  packing ??= succeed(folder, ['npm', ...stepIn('pnpm and Yarn', 'npm').args]);
  const name = (await packing).trim().split('\n').at(-1);
  const { args } = stepIn('pnpm and Yarn', program);
  return { args, files: { ...files, [name]: readFileSync(join(folder, name)) } };
}

// pnpm 12 wants a decision on the install scripts of Jest's own dependencies.
const NO_SCRIPTS = "  '@parcel/watcher': false\n  unrs-resolver: false\n";

function fromGitByPnpm() {
  const { files, args } = stepIn('pnpm, straight from git', 'pnpm');
  return { args, files: { 'pnpm-workspace.yaml': files['pnpm-workspace.yaml'] + NO_SCRIPTS } };
}

async function yarnSettings() {
  const registry = await succeed(inject('scratch'), ['npm', 'config', 'get', 'registry']);
  return { npmRegistryServer: registry.trim(), enableTelemetry: false };
}

describe.each([
  { name: 'npm from git', manager: 'npm', isFull: true, step: () => stepIn('Set-up', 'npm') },
  { name: 'pnpm 10 from git', manager: 'pnpm', step: fromGitByPnpm },
  { name: 'pnpm 12 from git', manager: 'pnpm 12', step: fromGitByPnpm },
  { name: 'pnpm 10', manager: 'pnpm', isFull: true, step: () => fromTarball('pnpm') },
  {
    name: 'pnpm 12',
    manager: 'pnpm 12',
    step: () => fromTarball('pnpm', { 'pnpm-workspace.yaml': `allowBuilds:\n${NO_SCRIPTS}` }),
  },
  {
    name: "Yarn 4 with Plug'n'Play",
    manager: 'yarn',
    step: async () => fromTarball('yarn', { '.yarnrc.yml': await yarnSettings() }),
  },
])("the manual's steps for $name", ({ manager, isFull, step }) => {
  const forTypes = isFull ? ['@jest/globals@30.5.2', NODE_TYPES, TYPESCRIPT] : [];
  const project = installedProject(manager, ['jest@30.5.2', 'vitest@4.1.12', ...forTypes], step);

  test.each(['Jest', 'Vitest'])('its set-up for %s runs', async (title) => {
    const { code, output } = await project.exec(
      filesInManual(title),
      argumentsInManual(title, 'npx'),
    );
    expect(output).toMatch(/Tests:? +1 passed/);
    expect(code, output).toBe(0);
  });

  // Every way installs the same files, so npm's layout and pnpm's each get the rest once.
  if (!isFull) return;

  test('Jest runs', () => checkJest(project, { adapter: 'nearmatch/jest', format: 'cjs' }));

  test('Vitest runs', () => checkVitest(project, { adapter: 'nearmatch/vitest' }));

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
