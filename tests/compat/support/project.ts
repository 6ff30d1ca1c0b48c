import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, inject } from 'vitest';
import { run, succeed } from './run.ts';

const PNPM_ADD = ['add', '--save-dev', '--prefer-offline'];
/** How to start each package manager, and how to make it add packages and run their programs. */
const MANAGERS = {
  npm: {
    start: ['npm'],
    add: ['install', '--save-dev', '--prefer-offline', '--no-audit'],
    exec: ['exec', '--'],
  },
  pnpm: { start: ['npx', '-y', 'pnpm@10.34.10'], add: PNPM_ADD, exec: ['exec'] },
  'pnpm 12': { start: ['npx', '-y', 'pnpm@12.30.1'], add: PNPM_ADD, exec: ['exec'] },
  yarn: {
    start: ['npx', '-y', '--package=@yarnpkg/cli-dist@4.18.1', 'yarn'],
    add: ['add', '--dev'],
    exec: ['run'],
  },
};

export const NODE_TYPES = '@types/node@20.19.43';
export const TYPESCRIPT = 'typescript@6.0.3';

export function fixture(name) {
  return readFileSync(join(import.meta.dirname, '../fixtures', name), 'utf8');
}

/** A new folder that holds `files`, given as texts, as bytes or as values for JSON. */
function newFolder(parent, files) {
  const folder = mkdtempSync(join(parent, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    const text =
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/**
 * Installs packages before the enclosing suite, into a project outside the checkout. Each use gets
 * a folder of its own below that project, so that one install serves many configurations.
 *
 * @param lastStep Gives the `files` that the project starts with, and the `args` for one more call of
 *   its package manager.
 */
export function installedProject(manager, packages, lastStep) {
  const { start, add, exec } = MANAGERS[manager];
  const pinsNode = packages.some((name) => name.startsWith('node@'));
  let root;
  beforeAll(async () => {
    const { files, args } = (await lastStep?.()) ?? {};
    // pnpm runs the install scripts of listed packages only.
    const pnpm = pinsNode ? { onlyBuiltDependencies: ['node'] } : undefined;
    root = newFolder(inject('scratch'), { 'package.json': { private: true, pnpm }, ...files });
    await succeed(root, [...start, ...add, ...packages]);
    if (args) await succeed(root, [...start, ...args]);
  });

  const installed = (path) => join(root, 'node_modules', path);
  const runIn = (files, command, env) => run(newFolder(root, files), command, env);
  return {
    installed,
    run: runIn,
    /** Runs an installed package's program, by way of the package manager. */
    exec: (files, args) => runIn(files, [...start, ...exec, ...args]),
    /** Runs the project's own Node, where it installed one. */
    node(files, args, env) {
      const own = installed('node/bin/node');
      return runIn(files, [pinsNode ? own : process.execPath, ...args], env);
    },
  };
}
