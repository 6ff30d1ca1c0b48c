import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { succeed } from './run.ts';

const CHECKOUT = join(import.meta.dirname, '../../..');

async function pack(directory, scratch, ...flags) {
  const command = ['npm', 'pack', '--pack-destination', scratch, ...flags];
  const printed = await succeed(join(CHECKOUT, directory), command);
  return join(scratch, printed.trim().split('\n').at(-1));
}

async function packAll(scratch) {
  // The first is packed from nothing, to show that `prepack` builds. That build serves the rest.
  rmSync(join(CHECKOUT, 'packages/jest/dist'), { recursive: true, force: true });
  return {
    '@nearmatch/jest': await pack('packages/jest', scratch),
    '@nearmatch/vitest': await pack('packages/vitest', scratch, '--ignore-scripts'),
    '@nearmatch/core': await pack('packages/core', scratch, '--ignore-scripts'),
    nearmatch: await pack('.', scratch, '--ignore-scripts'),
  };
}

/** A git URL for the working tree as it is, uncommitted changes included. */
async function commitWorkingTree(repository) {
  const list = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of (await succeed(CHECKOUT, list)).split('\0')) {
    const source = join(CHECKOUT, file);
    if (file !== '' && existsSync(source)) cpSync(source, join(repository, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const git = (...args) => succeed(repository, ['git', ...author, ...args]);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--message', 'Snapshot');
  return `git+${pathToFileURL(repository).href}#${(await git('rev-parse', 'HEAD')).trim()}`;
}

export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'nearmatch-compat-')));
  const cleanUp = () => rm(scratch, { recursive: true, force: true });
  try {
    provide('scratch', scratch);
    provide('tarballs', await packAll(scratch));
    provide('gitUrl', await commitWorkingTree(join(scratch, 'repository')));
  } catch (error) {
    await cleanUp();
    throw error;
  }
  return cleanUp;
}
