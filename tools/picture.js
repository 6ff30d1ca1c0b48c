// `node tools/picture.js` draws docs/failure.svg from the failures of pictured.cjs in real Jest.
// With --check, it only fails if the picture is out of date.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import stringWidth from 'string-width';

const root = join(import.meta.dirname, '..');
const file = join(root, 'docs/failure.svg');
const [CELL, LINE, MARGIN] = [8.4, 19, 16];
const [PAPER, INK] = ['#16181d', '#d7dae0'];
const COLOURS = { 31: '#ff7b72', 32: '#7ee787' };

function failureMessages() {
  const { stdout } = spawnSync(
    process.execPath,
    ['node_modules/jest/bin/jest.js', '--json', '--roots=../tools', '--testMatch=**/pictured.cjs'],
    {
      cwd: join(root, 'examples'),
      env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: '1' },
      encoding: 'utf8',
    },
  );
  const tests = JSON.parse(stdout).testResults[0].assertionResults;
  return tests.flatMap(({ failureDetails }) =>
    failureDetails.map((detail) => detail.matcherResult.message),
  );
}

/** One line's runs of text, each placed and stretched to its terminal cells. */
function drawLine(line, row) {
  const y = MARGIN + row * LINE;
  let [column, colour, isInverse] = [0, INK, false];
  // oxlint-disable-next-line no-control-regex
  return [...line.matchAll(/\u001b\[(\d+)m|[!-~]+| +|[^\u001b]/gu)].flatMap(([text, code]) => {
    if (code === '7' || code === '27') isInverse = code === '7';
    else if (code) colour = COLOURS[code] ?? INK;
    if (code) return [];

    const [x, width] = [MARGIN + column * CELL, stringWidth(text) * CELL].map((size) =>
      size.toFixed(1),
    );
    column += stringWidth(text);
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return [
      isInverse && `<rect x="${x}" y="${y}" width="${width}" height="${LINE}" fill="${colour}"/>`,
      text.trim() &&
        `<text x="${x}" y="${y + 14}" textLength="${width}" fill="${isInverse ? PAPER : colour}">${escaped}</text>`,
    ].filter(Boolean);
  });
}

const lines = failureMessages().join('\n\n').split('\n');
const width = Math.ceil(Math.max(...lines.map((line) => stringWidth(line))) * CELL + 2 * MARGIN);
const height = lines.length * LINE + 2 * MARGIN;
const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">
<title>Two Nearmatch failures in a terminal, each of which names its cause</title>
<rect width="100%" height="100%" rx="6" fill="${PAPER}"/>
${lines.map((line, row) => drawLine(line, row).join('')).join('\n')}
</svg>
`;

if (!process.argv.includes('--check')) writeFileSync(file, picture);
else if (readFileSync(file, 'utf8') !== picture)
  throw new Error('docs/failure.svg is out of date: run node tools/picture.js');
