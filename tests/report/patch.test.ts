import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diff } from '@nearmatch/core';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { seeded } from '../limits/cases.cjs';

const directory = mkdtempSync(join(tmpdir(), 'nearmatch-patch-'));
afterAll(() => rmSync(directory, { recursive: true }));

function patched(received, expected, options) {
  const file = join(directory, 'text');
  writeFileSync(file, received);
  const input = diff(received, expected, { ...options, raw: true });
  execFileSync('patch', ['--binary', '--force', '--fuzz=0', '--quiet', file], { input });
  return readFileSync(file, 'utf8');
}

const line = fc.tuple(
  fc.constantFrom('a', 'b', 'c', '', ' ', '\t中 ', '--- x', '\\', 'long '.repeat(200)),
  fc.constantFrom('\n', '\n', '\r\n'),
);
const text = fc
  .tuple(fc.array(line, { maxLength: 40, size: 'max' }), fc.constantFrom('', '', 'a', 'last'))
  .map(([lines, unfinished]) => lines.flat().join('') + unfinished);

test.each(['unified', 'context', 'oldstyle'])('patch applies a raw %s diff', (style) => {
  fc.assert(
    fc.property(text, text, text, fc.constantFrom(undefined, 1, 3), (common, a, b, context) => {
      fc.pre(a !== b);
      const [received, expected] = [a, b].map((middle) => common + middle);
      expect(patched(received, expected, { style, context, maxRows: 1, width: 20 })).toBe(expected);
    }),
    { numRuns: 100 },
  );
});

test.each([3, 30_000])(
  'a diff past the search budget is still correct, with %i kinds of line',
  (kinds) => {
    const [received, expected] = [1, 2]
      .map(seeded)
      .map((random) => Array.from({ length: 20_000 }, () => `${random(kinds)}\n`).join(''));
    expect(patched(received, expected, { style: 'unified' })).toBe(expected);
  },
);
