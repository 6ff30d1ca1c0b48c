import { describe, expect, inject, test } from 'vitest';
import { DIFF_ROW, failingLine } from './support/checks.ts';
import { fixture, installedProject } from './support/project.ts';

const source = fixture('assertions.js');

// The oldest release that `engines` allows, and the newest major.
describe.each(['20.19.0', '24.11.0'])('node --test on Node %s', (version) => {
  const tarball = inject('tarballs')['@nearmatch/core'];
  const project = installedProject('npm', [tarball, `node@${version}`]);

  test.each(['spec', 'tap'])(
    "the %s reporter shows the report and the user's line",
    async (name) => {
      const args = ['--test', `--test-reporter=${name}`];
      const { code, output } = await project.node({ 'a.test.mjs': source }, args);
      expect(output).toMatch(/pass 3\n. fail 1\n/);
      expect(code).toBe(1);
      expect(output).toMatch(DIFF_ROW);
      const topFrame = /(?:\n +at |stack: \|-\n)(.*)/.exec(output)?.[1];
      expect(topFrame, output).toContain(`a.test.mjs:${failingLine(source)}:`);
    },
  );
});
