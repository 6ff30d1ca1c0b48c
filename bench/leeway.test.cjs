// What the options that loosen a comparison cost.

const jestExtended = require('jest-extended');
const { seeded } = require('../tests/limits/cases.cjs');
const { assertEqual, assertWithinDelta, contest } = require('./contest.cjs');
const data = require('./data.cjs');

expect.extend(jestExtended);

const stamped = (count, time) =>
  data.records(count)[0].map((record, index) => Object.assign(record, { at: time + index }));

function shuffled(list) {
  const random = seeded(8);
  return list
    .map((item) => [random(1e9), item])
    .toSorted(([a], [b]) => a - b)
    .map(([, item]) => item);
}

// The plain comparison needs values that are equal, and the peer members that are.
const withTwin = (count, arrange) => () => [
  stamped(count, 0),
  { later: arrange(stamped(count, 1e6)), twin: arrange(stamped(count, 0)) },
];
const inAnyOrder = (a, { later }) => assertEqual(a, later, { unordered: true, ignore: ['..at'] });

contest(
  "20,000 records, ignore: ['..at']",
  withTwin(20_000, (list) => list),
  (a, { later }) => assertEqual(a, later, { ignore: ['..at'] }),
  { 'our plain comparison': [0.5, (a, { twin }) => assertEqual(a, twin)] },
);
contest(
  'Shuffled records, unordered, a field ignored: 2,000 in Jest, 5,000 in Vitest',
  // The peer is quadratic, and takes some seconds at these sizes.
  withTwin(process.env.BENCH_HOST === 'jest' ? 2000 : 5000, shuffled),
  inAnyOrder,
  {
    toIncludeSameMembers: [50, (a, { twin }) => void expect(a).toIncludeSameMembers(twin)],
  },
);
contest(
  '20,000 shuffled records, unordered, a field ignored',
  () => [withTwin(20_000, shuffled)(), Array.from({ length: 10 }, withTwin(2000, shuffled))],
  (whole) => inAnyOrder(...whole),
  { 'ten times 2,000': [0.67, (_, tenths) => tenths.forEach((pair) => inAnyOrder(...pair))] },
);

function svg(noise) {
  const random = seeded(9);
  const point = () => [0, 1].map(() => (random(1e6) / 1000) * (1 + noise)).join();
  const path = () => `<path fill="#3366cc" d="M${Array.from({ length: 50 }, point).join('L')}Z"/>`;
  return `<svg>\n${Array.from({ length: 560 }, path).join('\n')}\n</svg>\n`;
}
const rounded = (text) =>
  text.replace(/-?\d+\.?\d*(?:e-?\d+)?/g, (numeral) => (+numeral).toFixed(6));

contest('A 1 MB SVG, numbers in text', () => [svg(1e-15), svg(-1e-15)], assertWithinDelta, {
  'rounding by regular expression': [
    1,
    (a, b) => void expect(rounded(a) === rounded(b)).toBe(true),
  ],
});
