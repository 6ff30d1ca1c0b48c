// Each host gets a process of its own: Jest's and Vitest's `expect` packages cannot share one.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const HOSTS = {
  jest: { heading: 'In Jest', args: ['node_modules/jest/bin/jest.js', '--runInBand'] },
  vitest: { heading: 'In Vitest', args: ['node_modules/vitest/vitest.mjs', 'run'] },
  node: { heading: 'In Node', args: ['node-host.cjs'] },
};

/** Runs Node, and returns what the process gave to `record`. */
export function collect(args, env = {}) {
  const directory = mkdtempSync(join(tmpdir(), 'nearmatch-bench-'));
  const BENCH_RESULTS = join(directory, 'results');
  try {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: import.meta.dirname,
      env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=2048', BENCH_RESULTS, ...env },
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
    return readFileSync(BENCH_RESULTS, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  } finally {
    rmSync(directory, { recursive: true });
  }
}

export function collectTopic(host, topic, env = {}) {
  const file = `${topic}.test.cjs`;
  const args = host === 'node' ? [...HOSTS.node.args, file] : HOSTS[host].args;
  return collect(args, { BENCH_HOST: host, BENCH_FILE: file, ...env });
}
