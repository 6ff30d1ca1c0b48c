import { expect } from 'vitest';
import { importing, loading } from './modules.ts';
import { fixture } from './project.ts';

/** What every host must pass, but for the last test. */
export const HOST_CHECKS = fixture('checks.js');
const CHECKS = `${HOST_CHECKS}
test("the runner's own state is intact", () => {
  expect(expect.getState().testPath).toContain('checks.test');
});`;
const NEIGHBOUR = "expect([1.005]).toEqual([expect.toBeWithinDelta(1)]); test.todo('nothing');";

/** The changed row in the diff of the assertion that fails on purpose. */
export const DIFF_ROW = /\* +2\|TWO +\|TOO +\*/g;

export const passingCount = (source) => source.match(/^test\(/gm).length - 1;

/** The number of the line that fails on purpose. */
export function failingLine(source) {
  return source.split('\n').findIndex((line) => line.includes('TOO')) + 1;
}

/**
 * A set-up file and a test file, as a user would write them.
 *
 * @param from The runner's module, for a project that has no globals.
 * @param byHand Whether to extend `expect` from the `/matchers` entry.
 * @param withNeighbour Whether to add a second test file, which fails as a whole without the set-up.
 */
export function checkFiles({ adapter, format = 'esm', from, byHand, withNeighbour }) {
  const runner = (names) => (from ? importing(names, from, format) : '');
  const extension = `${runner('expect')}${importing('matchers', `${adapter}/matchers`, format)}
    if (expect.toBeWithinDelta) throw new Error('The entry registered its matchers');
    expect.extend(matchers);
    expect([1]).toEqual([expect.toBeWithinDelta(1)]);
    const { configure, withinDelta } = ${loading(adapter, format)};`;
  // The helper goes by a global, as an import in the test file would hide a failed set-up.
  const setup = `${byHand ? extension : importing('configure, withinDelta', adapter, format)}
    configure({ epsilon: 0.01 });
    globalThis.withinDelta = withinDelta;`;
  return {
    'package.json': { type: format === 'cjs' ? 'commonjs' : 'module' },
    'setup.js': setup,
    'checks.test.js': runner('expect, test') + CHECKS,
    ...(withNeighbour && { 'neighbour.test.js': runner('expect, test') + NEIGHBOUR }),
  };
}

/** All checks passed but the one that must fail, whose diff shows once, above the user's line. */
export function expectCheckedRun({ code, output, stderr }, files) {
  const passing = passingCount(CHECKS);
  expect(output, output).toMatch(new RegExp(`Tests:? +1 failed[, |]+${passing} passed`));
  expect(code).toBe(1);

  // On standard output, Vitest 3 also lists the message of every error, whatever threw it.
  expect(stderr.match(DIFF_ROW), output).toHaveLength(1);
  expect(output).not.toMatch(/- Expected|Warning|Unhandled|Failed Suites/);

  const line = failingLine(files['checks.test.js']);
  const markedLine = /(\d+) ?\|.*\n *\| +\^/.exec(output)?.[1];
  expect(markedLine, output).toBe(String(line));
  expect(output).toContain(`checks.test.js:${line}:`);
}
