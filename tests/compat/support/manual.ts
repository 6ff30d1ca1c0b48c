import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const MANUAL = readFileSync(join(import.meta.dirname, '../../../docs/setup.md'), 'utf8');
const FILE = /^```\w+\n(?:\/\/|#) ([\w.]+)\n([^]*?)^```$/gm;

/** The files that a section of the set-up page tells users to write. */
export function filesInManual(title) {
  const section = MANUAL.split(/^## /m).find((text) => text.startsWith(`${title}\n`));
  return Object.fromEntries(Array.from(section.matchAll(FILE), ([, name, code]) => [name, code]));
}
