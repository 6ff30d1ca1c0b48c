import { createRequire } from 'node:module';
import { describe, expect, inject, test } from 'vitest';
import { DIFF_ROW } from './support/checks.ts';
import { installedProject } from './support/project.ts';

const project = installedProject('npm', [
  inject('tarballs')['@nearmatch/core'],
  'tap-parser@18.3.4',
]);

// Each script is valid in both languages, given these beginnings.
const PERL = `use Test::Simple;
  sub plan { Test::Builder->new->plan(tests => shift) }
  sub doneTesting { Test::Builder->new->done_testing }\n`;
const JAVASCRIPT = `import { doneTesting, ok, plan } from '@nearmatch/core/tap';
  const { exit } = process; function die(message) { throw new Error(message); }\n`;

const failures = (count) => `plan(${count}); ${'ok(0);'.repeat(count)}`;

const prove = (interpreter, file) => ['prove', '--norc', '--exec', interpreter, file];

/** What a script prints and exits with, and what `prove` makes of it. */
async function outcome(interpreter, source) {
  const files = { 'package.json': { type: 'module' }, 'a.js': source };
  const { stdout, code } = await project.run(files, [interpreter, 'a.js']);
  const proved = await project.run(files, prove(interpreter, 'a.js'));
  const summary = proved.stdout.replace(/ +\d+ wallclock.*/, '');
  return { stdout, code, summary, proveCode: proved.code };
}

describe("agrees with Perl's Test::Simple", () => {
  test.each([
    ['passes', 0, 'plan(2); ok(1, "first"); ok(1);'],
    ['a plan at the end', 0, 'ok(1); ok(1); doneTesting();'],
    ['failures', 2, 'plan(3); ok(0, "first"); ok(1); ok(0);'],
    ['too few tests', 255, 'plan(3); ok(1);'],
    ['too few, with a failure', 1, 'plan(3); ok(0);'],
    ['too many tests', 255, 'plan(1); ok(1); ok(1);'],
    ['a plan and no tests', 255, 'plan(1);'],
    ['no tests before the end', 255, 'doneTesting();'],
    ['neither plan nor tests', 0, ''],
    ['no plan', 254, 'ok(1);'],
    ['254 failures', 254, failures(254)],
    ['256 failures', 254, failures(256)],
    ['a script that dies', 255, 'plan(2); ok(1); die("oops");'],
    ['a script that dies after its last test', 255, 'plan(1); ok(1); die("oops");'],
    ['a script that exits by itself', 3, 'plan(1); ok(1); exit(3);'],
    ['a # in a name', 1, String.raw`plan(2); ok(0, "a # TODO b"); ok(1, "c \\# SKIP");`],
    ['a newline in a name', 0, String.raw`plan(1); ok(1, "a\nnot ok 2\nb");`],
    ['a # after a newline', 0, String.raw`plan(1); ok(1, "a\nb # c");`],
    ['a name that ends in a newline', 0, String.raw`plan(1); ok(1, "a\n");`],
    ['a blank line in a name', 0, String.raw`plan(1); ok(1, "a\n\nb");`],
    ['an empty name', 0, 'plan(1); ok(1, "");'],
  ])('on %s', async (_, code, script) => {
    // `die` exits with errno where that is set.
    const perl = await outcome('perl', `${PERL}$! = 0; ${script}`);
    expect(perl.code).toBe(code);
    expect(await outcome(process.execPath, JAVASCRIPT + script)).toEqual(perl);
  });
});

test("prove shows a failure's line and its verdict's report", async () => {
  const script = String.raw`import { compareEqual } from '@nearmatch/core';
    import { diag, ok, plan } from '@nearmatch/core/tap';
    plan(1);
    ok(compareEqual('ONE\nTWO\n', 'ONE\nTOO\n'), 'texts');
    diag('seed 42');`;
  const { stdout, stderr } = await project.run(
    { 'a.mjs': script },
    prove(process.execPath, 'a.mjs'),
  );
  expect(stdout).toContain('Result: FAIL');
  expect(stderr).toContain("#   Failed test 'texts'\n#   at a.mjs line 4.\n");
  expect(stderr).toMatch(DIFF_ROW);
  expect(stderr).toContain('# seed 42\n');
  expect(stderr).not.toMatch(/^[^#\n]/m);
});

test('the CommonJS and ESM builds count together', async () => {
  const script = `const { ok, plan } = require('@nearmatch/core/tap');
    plan(2);
    ok(false);
    import('@nearmatch/core/tap').then((tap) => tap.ok(false));`;
  const { stdout, code } = await project.node({ 'a.cjs': script }, ['a.cjs']);
  expect({ stdout, code }).toEqual({ stdout: '1..2\nnot ok 1\nnot ok 2\n', code: 2 });
});

test('tap-parser reads back the first line of every name', async () => {
  const names = [
    'a\u2028b',
    'c\u2029d',
    '\\\\server\\share',
    'C:\\temp\\',
    'e \\# SKIP',
    'f # TODO',
  ];
  const script = `${JAVASCRIPT}for (const name of ${JSON.stringify(names)}) ok(true, name); doneTesting();`;
  const { stdout } = await project.node({ 'a.mjs': script }, ['a.mjs']);
  const { Parser } = createRequire(project.installed('index.js'))('tap-parser');
  const events = Parser.parse(stdout);
  expect(events.flatMap(([type, data]) => (type === 'assert' ? data.name : []))).toEqual([
    'a',
    'c',
    ...names.slice(2),
  ]);
  expect(events.find(([type]) => type === 'complete')[1]).toMatchObject({
    ok: true,
    pass: 6,
    skip: 0,
    todo: 0,
  });
});

test.each([
  ['ok(1); plan(2); ok(1);', 255, 1],
  ['ok(1); ok(1); plan(2);', 0, 0],
])('the exit code of %s agrees with prove', async (script, code, proveCode) => {
  expect(await outcome(process.execPath, JAVASCRIPT + script)).toMatchObject({ code, proveCode });
});
