// Runs the manual. A `js` block is run as a test's body. If a `text` block follows, it must fail
// with that message, or else print that text. Blocks that start with a file name are written out
// instead, and the `sh` command that ends their section must then succeed.

import { execSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import * as core from '@nearmatch/core';
import '@nearmatch/vitest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const root = join(import.meta.dirname, '../..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const FILE_NAME = /^\/\/ ([\w./]+\.[cm]?[jt]s)\n/;

const blocksOf = (section) =>
  [...section.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, code]) => ({
    language,
    code,
  }));

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function outputOf(code) {
  const printed = [];
  const scope = { ...core, expect, vi, console: { log: (text) => printed.push(text) } };
  const restore = core.configure({ width: 100 });
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- the manual's own code
    new Function(...Object.keys(scope), code.replace(/^import .*$/gm, ''))(...Object.values(scope));
    return printed.join('\n').trimEnd();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  } finally {
    restore();
  }
}

function runProject(blocks) {
  // Inside tests/, so that the workspace's packages and runners resolve.
  const cwd = mkdtempSync(join(import.meta.dirname, 'project-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'package.json'), '{}');
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/nearmatch'), 'junction');
  for (const { code } of blocks.filter((block) => FILE_NAME.test(block.code))) {
    const file = join(cwd, FILE_NAME.exec(code)[1]);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
  const command = blocks.findLast(({ language }) => language === 'sh').code.replaceAll('npx ', '');
  const PATH = `${join(root, 'tests/node_modules/.bin')}:${process.env.PATH}`;
  return execSync(`set -e; exec 2>&1; ${command.trim()}`, {
    cwd,
    env: { PATH, NO_COLOR: '1' },
    encoding: 'utf8',
  });
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  for (const section of text.split(/^(?=##+ )/m)) {
    const title = section.split('\n', 1)[0];
    const blocks = blocksOf(section);
    // The compatibility suite installs these hosts, and runs their sections.
    if (['## Bun', '## Playwright Test'].includes(title)) continue;
    if (blocks.some(({ code }) => FILE_NAME.test(code))) {
      test(title, () => expect(runProject(blocks)).toMatch(/1 passed|pass 1|Result: PASS/));
      continue;
    }
    blocks.forEach(({ language, code }, index) => {
      const shown = blocks[index + 1]?.language === 'text' ? blocks[index + 1].code.trimEnd() : '';
      if (language === 'js')
        test(`${title}, block ${index + 1}`, () => expect(outputOf(code)).toBe(shown));
    });
  }

  test('its links lead to a file, and to a heading in it', () => {
    for (const [, file, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? readFileSync(join(root, dirname(page), file), 'utf8') : text;
      if (anchor) expect(anchorsOf(target)).toContain(anchor);
    }
  });
});

test('the README links to every page', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const listed = Array.from(readme.matchAll(/^\| \[.+?\]\((.+?)\)/gm), ([, page]) => page);
  expect(['README.md', ...listed].toSorted()).toEqual(pages.toSorted());
});

test("the README's picture shows today's output", () => {
  expect(() => execSync('node tools/picture.js --check', { cwd: root })).not.toThrow();
});
