import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, inject } from 'vitest';
import { run, succeed } from './run.ts';

const ADD = {
  npm: ['npm', 'install', '--save-dev', '--prefer-offline', '--no-audit'],
  pnpm: ['npx', '-y', 'pnpm@10.34.10', 'add', '--save-dev', '--prefer-offline'],
};

export const NODE_TYPES = '@types/node@20.19.43';
export const TYPESCRIPT = 'typescript@6.0.3';

export function fixture(name) {
  return readFileSync(join(import.meta.dirname, '../fixtures', name), 'utf8');
}

/** A new folder that holds `files`, given as texts or as values for JSON. */
function newFolder(parent, files) {
  const folder = mkdtempSync(join(parent, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/**
 * Installs packages before the enclosing suite, into a project outside the checkout. Each use gets
 * a folder of its own below that project, so that one install serves many configurations.
 */
export function installedProject(manager, packages) {
  let root;
  beforeAll(async () => {
    // pnpm runs the install scripts of listed packages only, and knows a git dependency by its URL.
    const pnpm = { onlyBuiltDependencies: ['node', `nearmatch@${String(inject('gitUrl'))}`] };
    root = newFolder(inject('scratch'), { 'package.json': { private: true, pnpm } });
    await succeed(root, [...ADD[manager], ...packages]);
  });

  const installed = (path) => join(root, 'node_modules', path);
  const runIn = (files, command, env) => run(newFolder(root, files), command, env);
  return {
    installed,
    run: runIn,
    /** Runs the project's own Node, where it installed one. */
    node(files, args, env) {
      const own = installed('node/bin/node');
      const pinsNode = packages.some((name) => name.startsWith('node@'));
      return runIn(files, [pinsNode ? own : process.execPath, ...args], env);
    },
  };
}
