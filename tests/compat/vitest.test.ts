import { describe, expect, inject, test } from 'vitest';
import { browserConfig, browserPackages } from './support/browser.ts';
import { ADAPTER_ENTRIES, expectExports } from './support/entries.ts';
import { fixture, installedProject, NODE_TYPES, TYPESCRIPT } from './support/project.ts';
import { checkTypes } from './support/types.ts';
import { checkVitest, runVitest } from './support/vitest.ts';

const adapter = '@nearmatch/vitest';
const HAPPY_DOM = 'happy-dom@21.0.4';
// Vitest 5 needs a newer Node than Nearmatch does.
const onNode = (version) => [`node@${version}`, '@types/node@22.20.8'];

// Each major's newest release gets every configuration; the oldest in the peer range, the basics.
describe.each([
  { version: '3.2.7', manager: 'npm', needs: [NODE_TYPES] },
  { version: '3.2.0', manager: 'pnpm', needs: [NODE_TYPES] },
  { version: '4.1.12', manager: 'npm', needs: [NODE_TYPES] },
  { version: '4.0.18', manager: 'pnpm', needs: [NODE_TYPES, HAPPY_DOM] },
  // This release cannot run with later versions of Vite.
  { version: '4.0.0', manager: 'pnpm', needs: [NODE_TYPES, 'vite@7.1.12'] },
  { version: '5.1.2', manager: 'npm', needs: onNode('22.23.3') },
  { version: '5.0.0', manager: 'pnpm', needs: onNode('24.11.0') },
])('Vitest $version by $manager', ({ version, manager, needs }) => {
  const isFull = manager === 'npm';
  const project = installedProject(manager, [
    inject('tarballs')[adapter],
    `vitest@${version}`,
    ...needs,
    ...(isFull ? [...browserPackages(version), 'mock-fs@5.5.0'] : []),
    TYPESCRIPT,
  ]);

  test('with the default options', () => checkVitest(project, {}));

  test('labels, expect.soft and expect.poll, with the package itself as the set-up file', async () => {
    const files = { 'package.json': { type: 'module' }, 'a.test.js': fixture('soft-and-poll.js') };
    const { output, stderr } = await runVitest(project, files, { setupFiles: [adapter] });
    expect(output).toMatch(/Tests +2 failed \| 2 passed/);
    expect(stderr.match(/(?<=\* +1\|)\w+/g), output).toEqual(['first', 'second', 'polled']);
    expect(stderr).toContain('AssertionError: softly: expect(received)');
  });

  // The declarations of some older releases do not compile by themselves.
  test('types through an import', () =>
    checkTypes(project, { adapter, from: 'vitest', skipLibCheck: !isFull }));

  if (needs.includes(HAPPY_DOM)) {
    test.each(['forks', 'vmThreads'])('in happy-dom, with the pool %s', (pool) =>
      checkVitest(project, { config: { environment: 'happy-dom', pool } }),
    );
  }

  if (!isFull) return;

  test('with globals', () => checkVitest(project, { config: { globals: true } }));

  // One worker runs two files, so that whichever comes second finds the adapter loaded already.
  test.each([{ isolate: false }, { pool: 'vmThreads' }])('with %j', (options) =>
    checkVitest(project, {
      config: { ...options, maxWorkers: 1, minWorkers: 1 },
      withNeighbour: true,
    }),
  );

  test("through Vitest's optimizer", () => {
    const optimizer = { ssr: { enabled: true, include: [adapter] } };
    return checkVitest(project, { config: { deps: { optimizer } } });
  });

  test('the first assertion may come on a mock disk', async () => {
    const files = { 'package.json': { type: 'module' }, 'a.test.js': fixture('mock-disk.js') };
    const { code, output } = await runVitest(project, files, { setupFiles: [adapter] });
    expect(output).toMatch(/Tests +1 passed/);
    expect(code, output).toBe(0);
  });

  test('in Chromium', () => checkVitest(project, { config: browserConfig(version) }));

  test('the /matchers entry', () => checkVitest(project, { byHand: true }));

  // Vitest 3 itself refuses to load in plain Node.
  if (!version.startsWith('3.'))
    test('its entries export their names', () => expectExports(project, adapter, ADAPTER_ENTRIES));

  test('types through globals', () =>
    checkTypes(project, {
      adapter,
      types: ['vitest/globals'],
      module: 'preserve',
      skipLibCheck: true,
    }));
});
