import { expect, inject, test } from 'vitest';
import { fixture, installedProject } from './support/project.ts';
import { usersData } from './support/snapshots.ts';

const project = installedProject('npm', [
  inject('tarballs')['@nearmatch/vitest'],
  'vitest@5.1.2',
  'node@22.23.3',
]);

/** A project in which each kind of snapshot holds 0.3, and a number that may have moved. */
const files = (stored) => ({
  'sum.test.js': `import { configure, tolerant } from '@nearmatch/vitest';
import { expect, test } from 'vitest';

configure({ snapshots: { epsilon: 1e-9 } });

test('external', () => {
  expect([0.1 + 0.2, 2]).toMatchSnapshot();
});
test('inline', () => {
  expect(tolerant(\`\${0.1 + 0.2} 2\`)).toMatchInlineSnapshot(\`"0.3 ${stored}"\`);
});
test('file', async () => {
  await expect(\`\${0.1 + 0.2} 2\`).toMatchFileSnapshot('sum.txt');
});
`,
  '__snapshots__/sum.test.js.snap': `// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html

exports[\`external 1\`] = \`
[
  0.3,
  ${stored},
]
\`;
`,
  'sum.txt': `0.3 ${stored}`,
});

test("Vitest's interactive review changes only the numbers that moved", async () => {
  const { code, cwd, output } = await project.node(
    {
      ...files(1),
      'package.json': { type: 'module' },
      'review.js': fixture('review-snapshots.js'),
    },
    ['review.js'],
  );
  expect(output).toContain('1 of 2 numbers is off.');
  expect(output).toContain('Reviewing [3/3]');
  expect(code, output).toBe(0);
  expect(usersData(cwd)).toEqual(files(2));
});
