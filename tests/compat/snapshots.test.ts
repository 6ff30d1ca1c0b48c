import { beforeAll, describe, expect, inject, test } from 'vitest';
import { browserConfig, browserPackages } from './support/browser.ts';
import { importing } from './support/modules.ts';
import { fixture, installedProject } from './support/project.ts';
import { countsIn, inputFiles, testFiles, usersData } from './support/snapshots.ts';

const JEST = {
  adapter: '@nearmatch/jest',
  format: 'cjs',
  preamble: 'const IS_JEST = true;\n',
  start(project, files, { mode, stage = 'setupFilesAfterEnv' }) {
    const config = { [stage]: ['./setup.js'], cacheDirectory: project.installed('.cache/jest') };
    const flags = { write: ['--ci=false'], ci: ['--ci'], update: ['-u'] }[mode];
    return project.node({ ...files, 'package.json': {}, 'jest.config.json': config }, [
      project.installed('jest/bin/jest.js'),
      '--reporters=default',
      '--no-watchman',
      '--runInBand',
      ...flags,
    ]);
  },
};

const vitest = (config) => ({
  adapter: '@nearmatch/vitest',
  format: 'esm',
  preamble: `${importing('describe, expect, test', 'vitest')}const IS_JEST = false;\n`,
  start(project, files, { mode }) {
    // Vitest has no flag for CI, so every run is in CI, and writes only under -u.
    const all = { ...files, 'package.json': { type: 'module' }, 'vitest.config.js': config() };
    return project.node(
      all,
      [
        project.installed('vitest/vitest.mjs'),
        'run',
        '--reporter=default',
        ...(mode === 'ci' ? [] : ['-u']),
      ],
      { CI: 'true' },
    );
  },
});
const inNode = (options) =>
  vitest(
    () => `export default { test: ${JSON.stringify({ setupFiles: ['./setup.js'], ...options })} };`,
  );

describe.each([
  { name: 'Jest 29', runner: JEST, packages: ['jest@29.7.0'] },
  { name: 'Jest 30', runner: JEST, packages: ['jest@30.5.2'] },
  { name: 'Vitest 3', runner: inNode({}), packages: ['vitest@3.2.7'] },
  // One worker runs both files, each of which has a snapshot state of its own.
  {
    name: 'Vitest 4',
    runner: inNode({ isolate: false, maxWorkers: 1 }),
    packages: ['vitest@4.1.12'],
  },
  { name: 'Vitest 5', runner: inNode({}), packages: ['vitest@5.1.2', 'node@22.23.3'] },
  {
    name: 'Vitest in Chromium',
    runner: vitest(() => browserConfig('4.1.12')),
    packages: ['vitest@4.1.12', ...browserPackages('4.1.12')],
  },
])('$name', ({ runner, packages }) => {
  const project = installedProject('npm', [inject('tarballs')[runner.adapter], ...packages]);

  async function run(files, options) {
    const result = await runner.start(project, files, options);
    return { ...result, data: usersData(result.cwd) };
  }

  const runSuite = (data, options) => run({ ...data, ...inputFiles(runner, options) }, options);

  /** Runs the suite with Nearmatch, and checks it against a twin that has neither it nor drift. */
  async function besideTwin(data, options) {
    const [ours, twin] = await Promise.all(
      [true, false].map((hasNearmatch) => runSuite(data, { ...options, hasNearmatch })),
    );
    expect(ours.data, ours.output).toEqual(twin.data);
    expect(countsIn(ours.output), ours.output).toEqual(countsIn(twin.output));
    expect(ours.code).toBe(twin.code);
    return ours;
  }

  let written;
  let stored;
  beforeAll(async () => {
    written = await besideTwin(testFiles(runner), {
      mode: 'write',
      drifts: false,
      isChanged: false,
    });
    // As a checkout on Windows would have them.
    stored = Object.fromEntries(
      Object.entries(written.data).map(([path, text]) => [
        path,
        /crlf/.test(path) ? text.replaceAll('\n', '\r\n') : text,
      ]),
    );
  });

  test('snapshots are written as without Nearmatch', () => {
    expect(written.code, written.output).toBe(0);
    expect(countsIn(written.output).join()).toContain('written');
    expect(stored['wrapped.test.js']).toContain('"faces": 2,');
    expect(stored['__snapshots__/wrapped.test.js.snap']).toContain('Length<0.1 m>');
  });

  test('an update after drift alone changes no byte', async () => {
    const options = { mode: 'update', stage: 'setupFiles', drifts: true, isChanged: false };
    const { code, data, output } = await runSuite(stored, { ...options, hasNearmatch: true });
    expect(code, output).toBe(0);
    expect(data).toEqual(stored);
    expect(countsIn(output).join()).not.toMatch(/written|updated/);
  });

  test('in CI, what moved fails with its path, and what is new or obsolete counts as ever', async () => {
    const { code, data, output } = await besideTwin(stored, {
      mode: 'ci',
      drifts: true,
      isChanged: true,
    });
    expect(code).toBe(1);
    expect(data).toEqual(stored);
    expect(countsIn(output).join()).toContain('obsolete');
    expect(output).toContain('1 of 4 numbers is off.');
    expect(output).toMatch(/\|\.points\[1\] +\|1\.3 +\|0\.3 +\|1 /);
    expect(output).toMatch(/- +0\.3,\n *\+ +1\.3,/);
    expect(output).toMatch(/\+ +"new",/);
    // No drifted number is shown.
    expect(output).not.toMatch(/\.\d0{6}/);
    expect(output).toMatch(
      /\| +expect\(wrap\(mesh\(moved\(0\.3\)\)\)\)\.toMatchSnapshot\(\);\n *\| +\^/,
    );
  });

  test('an update changes only what moved', async () => {
    const options = { mode: 'update', stage: 'setupFiles', drifts: true, isChanged: true };
    const { code, data, output } = await besideTwin(stored, options);
    expect(code, output).toBe(0);
    expect(data['wrapped.test.js']).toBe(
      stored['wrapped.test.js'].replace(/(inline, moved[^]*?\n +)0\.3,/, '$11.3,'),
    );
  });

  test('misuse and unknown internals get a clear error, and nothing is written', async () => {
    const preamble = runner.preamble + importing('tolerant', runner.adapter, runner.format);
    const [header] = stored['__snapshots__/wrapped.test.js.snap'].split('\n');
    const snapshots = (entries) =>
      `${header}\n${entries.map(([name, text]) => `\nexports[\`${name} 1\`] = \`${text}\`;\n`).join('')}`;
    const data = {
      'misuse.test.js': preamble + fixture('snapshot-misuse.js'),
      '__snapshots__/misuse.test.js.snap': snapshots([
        ['given to another matcher', '1'],
        ['made before the tests', '\n[\n  0.3,\n]\n'],
        ['nested', '1'],
        ['with property matchers', '1'],
      ]),
      'internals.test.js': `${preamble}
        test('other keys', () => {
          const { snapshotState } = expect.getState();
          const match = snapshotState.match.bind(snapshotState);
          snapshotState.match = (options) => match({ ...options, key: 'another 1' });
          expect(tolerant(2)).toMatchSnapshot();
        });`,
      '__snapshots__/internals.test.js.snap': snapshots([['another', '1']]),
    };
    const result = await run({ ...data, 'setup.js': '' }, { mode: 'update' });
    expect(result.output).toMatch(/Tests:? +5 failed[, |]+1 passed/);
    expect(result.output).toContain('tolerant(…) must be the whole value of a snapshot assertion');
    expect(result.output).toContain(
      'Nearmatch cannot give snapshots a tolerance in this test runner',
    );
    expect(result.output).not.toContain('mismatched');
    expect(result.data).toEqual(data);
  });
});
