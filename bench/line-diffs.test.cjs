const { diff } = require('@nearmatch/core');
const { diff: jestDiff } = require('jest-diff');
const { contest } = require('./contest.cjs');
const data = require('./data.cjs');

const ours = (a, b) => diff(a, b).includes('line ');
const theirs = (a, b) => jestDiff(b, a, { expand: false }).includes('line ');

for (const [work, make, aim, options] of [
  ['Diff of 5,000 lines, shuffled', () => data.shuffledLines(5000), 25, { node: true, cold: true }],
  ['Diff of 10,000 lines, shuffled', () => data.shuffledLines(10_000), 50],
  ['Diff of 10,000 lines, all different', () => data.differentLines(10_000), 50],
  ['Diff of 100,000 lines, 100 edits', () => data.editedLines(100_000, 100), 3],
]) {
  contest(work, make, ours, { 'jest-diff': [aim, theirs] }, options);
}
