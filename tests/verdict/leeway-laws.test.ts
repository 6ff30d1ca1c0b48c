import { compareEqual, compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { places } from './arbitraries';
import { numbersOff, pathText } from './leeway-reference';
import { passed } from './tables';

const MORE_RUNS = { numRuns: 4 * fc.readConfigureGlobal().numRuns };

const key = fc.constantFrom('a', 'b');
const leaf = fc.constantFrom(0, 0.5, 1, 2, 3, 'x', 'y');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    fc.array(tie('value'), { maxLength: 3 }).map((members) => new Set(members)),
  ),
}));

/** A copy with some leaves replaced, some lists reversed and some keys dropped. */
function disturbed(original, edits) {
  const copy = structuredClone(original);
  for (const [where, edit] of edits) {
    const all = places(copy);
    const [part, replace] = all[where % all.length];
    if (typeof part !== 'object') replace(edit);
    else if (Array.isArray(part)) part.reverse();
    else if (edit === 'x') delete part.b;
  }
  return copy;
}

const pair = fc
  .tuple(value, value, fc.array(fc.tuple(fc.nat(), leaf), { maxLength: 4 }), fc.boolean())
  .map(([a, b, edits, swaps]) => {
    const both = [[a, b], disturbed([a, b], edits)];
    return swaps ? both.toReversed() : both;
  });

const wildcard = fc.oneof(
  fc.constant('*'),
  key.map((name) => ['..', name]),
);
const step = fc.oneof(key, fc.nat(1), wildcard);
const path = fc.array(step, { minLength: 1, maxLength: 3 });
// A path without a wildcard must exist, which random ones mostly do not.
const wildPath = path.filter((steps) => steps.some((each) => each === '*' || Array.isArray(each)));
const rules = fc.record({
  ignore: fc.array(path, { maxLength: 2 }),
  unordered: fc.oneof(fc.constant(true), fc.array(path, { maxLength: 3 })),
  at: fc.uniqueArray(fc.tuple(wildPath, fc.constantFrom(0, 0.75, 2.5)), {
    maxLength: 3,
    selector: ([steps]) => pathText(steps),
  }),
  partial: fc.boolean(),
});

const optionsOf = ({ ignore, unordered, at, partial }) => ({
  ignore: ignore.map(pathText),
  unordered: unordered === true || unordered.map(pathText),
  at: Object.fromEntries(
    at.map(([steps, epsilon]) => [pathText(steps), epsilon ? { epsilon } : 'exact']),
  ),
  partial,
});

test('random values, paths and rules get the verdict of the reference', () => {
  fc.assert(
    fc.property(pair, rules, ([a, b], given) => {
      const options = optionsOf(given);
      expect(passed(compareEqual(a, b, options))).toBe(numbersOff(a, b, given, 0) === 0);
      expect(passed(compareWithinDelta(a, b, 1.25, options))).toBe(
        numbersOff(a, b, given, 1.25) === 0,
      );
    }),
    MORE_RUNS,
  );
});

test('outliers are counted as by the reference, under the best pairing', () => {
  fc.assert(
    fc.property(pair, rules, fc.nat(3), ([a, b], given, outliers) => {
      const verdict = compareWithinDelta(a, b, 0.25, { ...optionsOf(given), outliers });
      expect(passed(verdict)).toBe(numbersOff(a, b, given, 0.25) <= outliers);
    }),
    MORE_RUNS,
  );
});

test('pairing within a tolerance agrees with brute force', () => {
  const numbers = fc.array(fc.nat(8), { minLength: 6, maxLength: 6 });
  const none = { ignore: [], unordered: true, at: [] };
  fc.assert(
    fc.property(numbers, numbers, fc.nat(2), (a, b, outliers) => {
      const { pass } = compareWithinDelta(a, Float64Array.from(b), 1.5, {
        unordered: true,
        outliers,
      });
      expect(pass).toBe(numbersOff(a, b, none, 1.5) <= outliers);
    }),
  );
});

// Values whose every leaf is another number, under keys of every kind that a path can spell.
const oddKey = fc.oneof(
  fc.constantFrom('$', '*', 'get', '0', '', 'a.b', "it's", 'a]', 'a\\n', 'é', 'member 1'),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const mapKey = fc.oneof(oddKey, fc.constantFrom(7, -1.5, 2n, null, true, { id: ')' }, [1]));
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constant(0),
    fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    fc.dictionary(oddKey, tie('tree'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
    fc
      .array(fc.tuple(mapKey, tie('tree')), { minLength: 1, maxLength: 3 })
      .map((entries) => new Map(entries)),
  ),
}));

function numbered(shape, changed) {
  let count = 0;
  const fill = (part) => {
    if (part === 0) return ++count + (changed.includes(count) ? 0.5 : 0);
    if (Array.isArray(part)) return part.map(fill);
    const entries = part instanceof Map ? [...part] : Object.entries(part);
    const filled = entries.map(([name, each]) => [name, fill(each)]);
    return part instanceof Map ? new Map(filled) : Object.fromEntries(filled);
  };
  return fill([shape, 0]);
}

test('a path that a report prints, given to ignore, removes just that difference', () => {
  fc.assert(
    fc.property(tree, fc.integer({ min: 2, max: 6 }), (shape, other) => {
      const [expected, received] = [[], [1]].map((changed) => numbered(shape, changed));
      const report = compareEqual(received, expected, { width: 1000 }).report();
      const ignore = [/^1 difference, at (.*)$/m.exec(report)[1]];
      expect(compareEqual(received, expected, { ignore }).pass).toBe(true);
      // One change outside what is allowed always fails.
      const twice = numbered(shape, [1, other]);
      expect(compareEqual(twice, expected, { ignore }).pass).toBe(
        compareEqual(twice, received).pass,
      );
    }),
  );
});

const text = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((some) => some.join(''));

test('the path parser throws only its own errors', () => {
  const pieces = [
    ...'.[]()*\'"\\$a0 '.split(''),
    '..',
    'get(',
    'Symbol(',
    '\\u{',
    '110000}',
    '\\u00e9',
    '\ud800',
  ];
  fc.assert(
    fc.property(text(...pieces), (given) => {
      let message = 'ignore has no malformed path';
      try {
        compareEqual({ a: [1] }, { a: [2] }, { ignore: [given] }).report();
      } catch (error) {
        ({ message } = error);
      }
      expect(message).toMatch(/^ignore has (?:no malformed|a malformed|an empty) path/);
    }),
    MORE_RUNS,
  );
});

test('numbers in text never throw, and only digits and their signs may differ', () => {
  const generated = text(
    ...'019.-+e ,:MLx#T/\u2212'.split(''),
    '1e999999999999999',
    '2024-10-11',
    '0.30000000000000004',
  );
  const letters = (each) => each.replace(/[-+\d.e\u2212]/g, '');
  const epsilon = fc.constantFrom(1e9, { relative: 3 }, { ulps: 9 }, { absolute: 1, period: 7 });
  fc.assert(
    fc.property(generated, generated, generated, epsilon, (start, a, b, limit) => {
      const pass = passed(compareWithinDelta(start + a, start + b, limit));
      expect(!pass || letters(a) === letters(b)).toBe(true);
      expect(pass || a !== b).toBe(true);
    }),
    MORE_RUNS,
  );
});

test.each([
  '1',
  '1.',
  'a',
  'f',
  'M1 ',
  'M1-',
  ':',
  'a:',
  '-',
  '1e',
  '1.1.',
  ' ',
  '\n',
  '[',
  "['",
  '.get(',
])('neither parser hangs on a long run of %j', (piece) => {
  const long = piece.repeat(200_000);
  const ignoreText = ['whitespace', 'trailingWhitespace', 'case', 'ansi'];
  expect(compareWithinDelta(`${long}g`, `${long}h`, 1, { ignoreText }).pass).toBe(false);
  expect(() => compareEqual(1, 1, { ignore: [`${long}(`] })).toThrow(/malformed path/);
});
