// What a failing report costs, with its search for a cause. The peer finds the report's figures alone.

const { compareWithinDelta } = require('@nearmatch/core');
const { contest } = require('./contest.cjs');

const { abs, max, sin } = Math;
const expectedNumbers = () => Array.from({ length: 1e6 }, (_, index) => 50 + 40 * sin(index));

function bareLoop(received, expected) {
  let off = 0;
  let absolute = 0;
  let relative = 0;
  for (let index = 0; index < received.length; index++) {
    const error = abs(received[index] - expected[index]);
    if (error < 1e-6) continue;
    off++;
    absolute = max(absolute, error);
    relative = max(relative, error / max(abs(received[index]), abs(expected[index])));
  }
  return absolute + relative > 0 ? off : 0;
}

function numbersOffInReport(received, expected) {
  const report = compareWithinDelta(received, expected, 1e-6).report();
  return Number(/([\d,]+) of 1,000,000/.exec(report)[1].replaceAll(',', ''));
}

const FAULTS = {
  'with noise': (list) => list.map((number, index) => number + sin(index * index) / 100),
  'with two off': (list) => list.with(999_000, 3).with(999_900, 4),
  'all doubled': (list) => list.map((number) => number * 2),
  'all doubled but the last': (list) => list.map((number) => number * 2).with(999_999, 3),
  'rounded to 2 decimals': (list) => list.map((number) => Math.round(number * 100) / 100),
  'in another order': (list) => list.map((_, index) => list[(index * 7919) % list.length]),
};

for (const [name, fault] of Object.entries(FAULTS)) {
  contest(
    `A report on 1M numbers, ${name}`,
    () => [fault(expectedNumbers()), expectedNumbers()],
    numbersOffInReport,
    { 'a bare loop': [name === 'with two off' ? 1 / 45 : 1 / 25, bareLoop] },
    { node: true },
  );
}
