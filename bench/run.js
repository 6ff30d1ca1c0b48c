// `npm run bench [-- ratios | limits | scale]` prints the tables of docs/performance.md.
// Jest and Vitest get a process each, since their `expect` packages cannot share one.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './measure.cjs';
import scaledWorks from './scale.cjs';

const RUNNERS = {
  jest: ['node_modules/jest/bin/jest.js', '--runInBand'],
  vitest: ['node_modules/vitest/vitest.mjs', 'run'],
};
const LIMIT_MILLISECONDS = 5000;

function collect(args, env = {}) {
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

const figure = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en');
const ms = (time) => `${figure(time)} ms`;

function printTable(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(`${lines.join('\n')}\n`);
}

function loading(runner) {
  const [time, peerTime] = [`@nearmatch/${runner}`, 'jest-extended/all'].map((BENCH_LOAD) =>
    median(collect(RUNNERS[runner], { BENCH_LOAD }).map((result) => result.time)),
  );
  return {
    work: 'Loading the set-up, per test file',
    peer: 'jest-extended',
    target: 1,
    time,
    peerTime,
  };
}

function ratios() {
  const [jest, vitest] = Object.entries(RUNNERS).map(([runner, args]) => [
    ...collect([...args, 'ratios']),
    loading(runner),
  ]);
  const cell = ({ time, peerTime, target }) =>
    `${figure(peerTime / time)}× (${figure(time)} / ${ms(peerTime)})${peerTime / time < target ? ' **short**' : ''}`;
  printTable(
    ['Work', 'Peer', 'Aim', 'In Jest', 'In Vitest'],
    jest.map((row, index) => [
      row.work,
      row.peer,
      `${figure(row.target)}×`,
      cell(row),
      cell(vitest[index]),
    ]),
  );
}

function limits() {
  const [jest, vitest] = Object.values(RUNNERS).map((args) => collect([...args, 'limits']));
  const cell = ({ time }) => ms(time) + (time > LIMIT_MILLISECONDS ? ' **over**' : '');
  printTable(
    ['Input', 'Outcome', 'In Jest', 'In Vitest'],
    jest.map((row, index) => [row.name, row.outcome, cell(row), cell(vitest[index])]),
  );
}

function scale() {
  const memory = ({ megabytes }) =>
    megabytes === undefined ? 'unknown' : `${Math.round(megabytes)} MB`;
  const rows = scaledWorks.map((work) => {
    const [usual, tenfold] = ['1', '10'].map(
      (factor) => collect(['--expose-gc', 'scale.cjs', work, factor])[0],
    );
    return [
      work,
      ms(usual.time),
      ms(tenfold.time),
      `${figure(tenfold.time / usual.time)}×`,
      memory(usual),
      memory(tenfold),
    ];
  });
  printTable(
    ['Work', 'Time', 'At ten times the size', 'Growth', 'Peak memory', 'At ten times'],
    rows,
  );
}

const PARTS = { ratios, limits, scale };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const name of asked) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`Unknown part '${name}': choose ratios, limits or scale`);
  PARTS[name]();
}
