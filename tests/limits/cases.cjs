// Inputs at and past the limits. The tests assert their outcomes, and the benchmark times them.

const { sin } = Math;

const nested = (levels, leaf, wrap = (inner) => ({ next: inner })) => {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
};
const doubled = (leaf) => nested(60, leaf, (inner) => [inner, inner]);
const endless = () => ({
  get next() {
    return endless();
  },
});

/** A seeded source of whole numbers below `limit`. */
function seeded(seed) {
  const { imul } = Math;
  let state = seed;
  return (limit) => {
    state = (imul(state, 1664525) + 1013904223) >>> 0;
    return ((state / 2 ** 32) * limit) >>> 0;
  };
}

function randomBytes(length, seed, first = 0, range = 256) {
  const random = seeded(seed);
  const bytes = Buffer.alloc(length);
  for (let index = 0; index < length; index++) bytes[index] = first + random(range);
  return bytes;
}

const letters = (length, seed, range = 26) =>
  randomBytes(length, seed, 97, range).toString('latin1');
const threeValuedLines = (seed) => letters(300_000, seed, 3).split('').join('\n');
const counting = (length, offset) => Array.from({ length }, (_, index) => index + offset);
const both =
  (make, ...variants) =>
  () =>
    variants.map((variant) => make(variant));

/** `fails` is part of the report, `refused` part of a RangeError; with neither, the values pass. */
const CASES = [
  {
    name: '90,000 levels, equal',
    matcher: 'toEqualOrDiff',
    make: both((leaf) => nested(90_000, leaf), 1, 1),
  },
  {
    name: '90,000 levels, unequal',
    matcher: 'toEqualOrDiff',
    make: both((leaf) => nested(90_000, leaf), 1, 2),
    fails: '1 difference, at .next.next',
  },
  {
    name: '90,000 levels, not within delta',
    matcher: 'toBeWithinDelta',
    make: both((leaf) => nested(90_000, leaf), 1, 2),
    fails: '1 of 1 number is off',
  },
  {
    name: '90,000 levels of Sets, unequal',
    matcher: 'toEqualOrDiff',
    make: both((leaf) => nested(90_000, leaf, (inner) => new Set([inner])), 1, 2),
    fails: '1 difference',
  },
  {
    name: '90,000 levels of arrays, unequal',
    matcher: 'toEqualOrDiff',
    make: both((leaf) => nested(90_000, leaf, (inner) => [inner]), 1, 2),
    fails: '1 difference',
  },
  {
    name: '200,000 levels',
    matcher: 'toEqualOrDiff',
    make: both((leaf) => nested(200_000, leaf), 1, 1),
    refused: '100,000 levels',
  },
  {
    name: 'A getter that makes objects without end',
    matcher: 'toEqualOrDiff',
    make: () => [endless(), endless()],
    refused: '100,000 levels',
  },
  { name: '60 levels of `x = [x, x]`, equal', matcher: 'toEqualOrDiff', make: both(doubled, 1, 1) },
  {
    name: '60 levels of `x = [x, x]`, unequal',
    matcher: 'toEqualOrDiff',
    make: both(doubled, 1, 2),
    fails: '2 differences, at [0][0]',
  },
  {
    name: '60 levels of `x = [x, x]`, not within delta',
    matcher: 'toBeWithinDelta',
    make: both(doubled, 1, 2),
    fails: '2 of 2 numbers are off',
  },
  {
    name: '10M numbers, all off',
    matcher: 'toBeWithinDelta',
    make: both((offset) => counting(1e7, offset), 0.25, 0.5),
    fails: '10,000,000 of 10,000,000 numbers are off',
  },
  {
    name: '10M numbers, all different',
    matcher: 'toEqualOrDiff',
    make: both((offset) => counting(1e7, offset), 0.25, 0.5),
    fails: '10,000,000 differences',
  },
  {
    name: '1M short rows, all off',
    matcher: 'toBeWithinDelta',
    make: both((noise) => counting(1e6, 0).map((x) => [x + noise * (2 + sin(x)), 1]), 0, 0.1),
    fails: '1,000,000 of 2,000,000 numbers are off',
  },
  {
    name: '1M short rows, all different',
    matcher: 'toEqualOrDiff',
    make: both((noise) => counting(1e6, 0).map((x) => [x + noise * (2 + sin(x)), 1]), 0, 0.1),
    fails: '1,000,000 differences',
  },
  {
    name: '1M short rows, reversed',
    matcher: 'toEqualOrDiff',
    make: both(
      (order) => order(counting(1e6, 0).map((x) => [x, 1])),
      (rows) => rows,
      (rows) => rows.toReversed(),
    ),
    fails: "It would pass with { upTo: 'reversal' }",
  },
  {
    name: '1M short rows of strings, all different',
    matcher: 'toEqualOrDiff',
    make: both((letter) => counting(1e6, 0).map((x) => [letter + x]), 'a', 'b'),
    fails: '1,000,000 differences',
  },
  {
    name: 'Two different 50 MB Buffers',
    matcher: 'toEqualOrDiff',
    make: both((seed) => randomBytes(5e7, seed), 1, 2),
    fails: 'more rows left out',
  },
  {
    name: 'A 10 MB line with one change',
    matcher: 'toEqualOrDiff',
    make: both((middle) => letters(5e6, 1) + middle + letters(5e6, 2), 'X', 'Y'),
    fails: 'column 5,000,001',
  },
  {
    name: '300,000 lines drawn from three values',
    matcher: 'toEqualOrDiff',
    make: both(threeValuedLines, 1, 2),
    fails: 'more rows left out',
  },
  {
    name: 'Two unrelated strings of 2M characters, diffed',
    matcher: 'toEqualOrDiff',
    make: both((seed) => letters(2e6, seed), 1, 2e9),
    fails: 'line 1, column 1',
  },
  {
    name: 'Two unrelated strings of 2M characters, by edit distance',
    matcher: 'toBeApprox',
    make: both((seed) => letters(2e6, seed), 1, 2e9),
    refused: '1,000,000 code points',
  },
  {
    name: 'Two unrelated strings of 1M characters, by edit distance',
    matcher: 'toBeApprox',
    make: both((seed) => letters(1e6, seed), 1, 2e9),
    fails: 'Distance: more than',
  },
];

/** Runs an assertion, and returns what it threw. */
function attempt(assertion) {
  try {
    assertion();
    return undefined;
  } catch (error) {
    return error;
  }
}

function checkOutcome(expect, { fails, refused }, error) {
  if (refused) expect(error?.name).toBe('RangeError');
  if (!fails && !refused) return expect(error).toBeUndefined();
  const message = require('node:util').stripVTControlCharacters(error.message);
  expect(message).toContain(fails ?? refused);
  expect(message.split('\n').length).toBeLessThan(220);
  expect(message.length).toBeLessThan(220 * 121);
}

module.exports = { CASES, attempt, checkOutcome, letters, nested, seeded };
