import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const MANUAL = readFileSync(join(import.meta.dirname, '../../../docs/setup.md'), 'utf8');
const FILE = /^```\w+\n(?:\/\/|#) ([\w.-]+)\n([^]*?)^```$/gm;
const COMMAND = /(?<=^```sh\n).+/gm;

function sectionOf(title, gitUrl) {
  const sections = MANUAL.slice('# '.length).split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${title}\n`));
  if (gitUrl === undefined) return section;
  const [repository, commit] = gitUrl.split('#');
  return section
    .replaceAll('git+file:///path/to/nearmatch', repository)
    .replaceAll('COMMIT', commit);
}

/** The files that a section of the set-up page tells users to write. `gitUrl` fills in its blanks. */
export function filesInManual(title, gitUrl) {
  const files = sectionOf(title, gitUrl).matchAll(FILE);
  return Object.fromEntries(Array.from(files, ([, name, code]) => [name, code]));
}

/** The arguments that a section tells users to give to a program. */
export function argumentsInManual(title, program, gitUrl) {
  const commands = sectionOf(title, gitUrl).match(COMMAND);
  return commands
    .find((line) => line.startsWith(`${program} `))
    .split(' ')
    .slice(1);
}
