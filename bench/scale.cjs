// `node --expose-gc scale.cjs <work> <factor>` measures one job in a process of its own.

const assert = require('node:assert');
const { readFileSync, writeFileSync } = require('node:fs');
const { compareEqual, compareWithinDelta, diff, editDistance } = require('@nearmatch/core');
const data = require('./data.cjs');
const { race, record } = require('./measure.cjs');

const near = (a, b) => compareWithinDelta(a, b).pass;
const equal = (a, b) => compareEqual(a, b).pass;

const WORKS = {
  '1M numbers in a Float64Array': [(n) => data.numbers(n * 1e6, Float64Array), near],
  '1M numbers in a plain array': [(n) => data.numbers(n * 1e6, Array), near],
  '1M numbers in a plain array, exactly equal': [
    (n) => [0, 1].map(() => data.numbers(n * 1e6, Array)[0]),
    equal,
  ],
  '20,000 equal records': [(n) => data.records(n * 20_000), equal],
  'The same, one field changed, with the report': [
    (n) => data.recordsWithOneChange(n * 20_000),
    diff,
  ],
  'A Set of 2,000 objects, reversed': [(n) => data.reversedSets(n * 2000), equal],
  'Diff of 10,000 lines, shuffled': [(n) => data.shuffledLines(n * 10_000), diff],
  'Diff of 10,000 lines, all different': [(n) => data.differentLines(n * 10_000), diff],
  'Diff of 100,000 lines, 100 edits': [(n) => data.editedLines(n * 100_000, 100), diff],
  'Edit distance, 100,000 characters, 100 edits': [
    (n) => data.editedText(n * 1e5, 100),
    editDistance,
  ],
  'The same, 3,000 edits': [(n) => data.editedText(n * 1e5, 3000), editDistance],
};

/** By how many megabytes the process's peak size grows. Only Linux lets a peak be reset. */
function peakGrowth(run) {
  if (process.platform !== 'linux') return void run();
  const peak = () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
  gc();
  writeFileSync('/proc/self/clear_refs', '5');
  const before = peak();
  run();
  return (peak() - before) / 1024;
}

if (require.main === module) {
  const [make, work] = WORKS[process.argv[2]];
  const [received, expected] = make(Number(process.argv[3]));
  const run = () => assert.ok(work(received, expected));
  const megabytes = peakGrowth(run);
  record({ megabytes, time: race([run])[0] });
}

module.exports = Object.keys(WORKS);
