import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { text } from 'node:stream/consumers';
import { stripVTControlCharacters } from 'node:util';

// What npm, pnpm and Vitest set for this suite. It would lead a child back into the checkout.
const INHERITED =
  /^(npm_(config_(\w+_)?prefix|package_|lifecycle_)|VITEST|(NODE_(ENV|PATH)|TEST|FORCE_COLOR)$)/;

const usersEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((directory) => !directory.includes('node_modules/.bin'))
    .join(delimiter),
  NO_COLOR: '1',
};

/** Runs a command as from a user's shell. Colour is removed: in Chromium, Vitest ignores NO_COLOR. */
export async function run(cwd, [command, ...args], env = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...usersEnvironment, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout).then(stripVTControlCharacters),
    text(child.stderr).then(stripVTControlCharacters),
    once(child, 'close'),
  ]);
  return { cwd, code, stdout, stderr, output: stdout + stderr };
}

/** The standard output of a command that must succeed. */
export async function succeed(cwd, command) {
  const { code, stdout, output } = await run(cwd, command);
  if (code !== 0) throw new Error(`${command.join(' ')} exited with ${code}:\n${output}`);
  return stdout;
}
