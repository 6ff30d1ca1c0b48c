import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { importing } from './modules.ts';
import { fixture } from './project.ts';

/** What a run may write: test files, and snapshots beside them. */
const USERS_DATA = /\.(test\.js|snap|txt|svg|csv)$/;

export function usersData(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => USERS_DATA.test(path) && !path.startsWith('node_modules'));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

/** The summary's lines on tests and snapshots. */
export function countsIn(output) {
  return output
    .split('\n')
    .filter((line) =>
      /^\s*(Tests\b|Snapshots\b|› \d+ snapshot|\d+ (obsolete|removed|written|updated|failed))/.test(
        line,
      ),
    )
    .map((line) => line.trim())
    .toSorted();
}

/** Each way to get a tolerance has a test file, and a drift that only it allows. */
const DRIFTS = { configured: 1e-14, wrapped: 1e-8 };

/** The test files, which are the same with and without Nearmatch. */
export function testFiles({ format, preamble }) {
  const names = 'isChanged, isConfigured, moved, n, NAME, wrap';
  return Object.fromEntries(
    Object.keys(DRIFTS).map((name) => [
      `${name}.test.js`,
      preamble + importing(names, `./${name}.js`, format) + fixture('snapshots.js'),
    ]),
  );
}

/** The modules that feed the test files, and the set-up. */
export function inputFiles({ adapter, format }, { hasNearmatch, drifts, isChanged }) {
  const exporting = (names) =>
    format === 'esm' ? `export { ${names} };` : `module.exports = { ${names} };`;
  const inputs = Object.entries(DRIFTS).map(([name, drift]) => {
    const wraps = hasNearmatch && name === 'wrapped';
    return [
      `${name}.js`,
      `${wraps ? importing('tolerant', adapter, format) : ''}
      const NAME = '${name}', isChanged = ${isChanged}, isConfigured = ${name === 'configured'};
      const n = (x) => x * (1 + ${hasNearmatch && drifts ? drift : 0});
      const moved = (x) => (isChanged ? x + 1 : n(x));
      const wrap = (value) => ${wraps ? 'tolerant(value, 1e-6)' : 'value'};
      ${exporting('isChanged, isConfigured, moved, n, NAME, wrap')}`,
    ];
  });
  const setup = `${importing('configure', adapter, format)}
    configure({ snapshots: { epsilon: { relative: 1e-12 } } });`;
  return { ...Object.fromEntries(inputs), 'setup.js': hasNearmatch ? setup : '' };
}
