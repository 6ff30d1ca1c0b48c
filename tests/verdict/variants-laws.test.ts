import { compareEqual, compareWithinDelta, withinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathText } from './leeway-reference';
import { Box, mapParts, Near, numbersOff } from './variants-reference';

const MORE_RUNS = { numRuns: 4 * fc.readConfigureGlobal().numRuns };
const WITHOUT_SHORTCUTS = { [Symbol.for('nearmatch.noShortcuts')]: true };
const SYMMETRIES = ['sign', 'reversal', 'rotation', 'ringStart'];
const LIMIT = 1.5;

const key = fc.constantFrom('a', 'b');
const leaf = fc.oneof(
  { arbitrary: fc.constantFrom(0, 1, -1, 2, 4, -4, 7), weight: 6 },
  fc.constant('x'),
  fc.constantFrom(0, 1, 5).map((time) => new Date(time)),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(tie('value'), { minLength: 2, maxLength: 3 }).map((open) => [...open, open[0]]),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    fc.array(tie('value'), { maxLength: 3 }).map((members) => new Set(members)),
    tie('value').map((content) => new Box(content)),
  ),
}));

const copyOf = (part) => mapParts(part, copyOf);
const flipped = (part) => (typeof part === 'number' ? 0 - part : mapParts(part, flipped));
const startedLater = (list) => [...list.slice(1), ...list.slice(0, 1)];
const isPlain = (part) =>
  typeof part !== 'object' ||
  part instanceof Date ||
  ([Array, Object].includes(part.constructor) && Object.values(part).every(isPlain));
const ifList = (change) => (part) => (Array.isArray(part) && part.length > 1 ? change(part) : part);

const REWRITES = {
  sign: flipped,
  reversal: ifList((list) => list.toReversed()),
  rotation: ifList(startedLater),
  ringStart: ifList((list) => [...list.slice(1), copyOf(list[1])]),
  noise: (part) => (typeof part === 'number' ? part + 1 : part),
  error: (part) => (typeof part === 'number' ? part + 10 : part),
  text(part) {
    if (part instanceof Date)
      return part.toISOString().replace('T00', 'T02').replace('Z', '+02:00');
    return typeof part === 'object' && isPlain(part) ? JSON.stringify(part) : part;
  },
  matcher: (part) => (typeof part === 'number' ? new Near(part) : part),
};

/** A copy in which the parts, innermost first, take the rewrites in turn. */
function rewritten(original, names) {
  let count = 0;
  const visit = (part) => {
    const copy = mapParts(part, visit);
    return REWRITES[names[count++ % names.length]]?.(copy) ?? copy;
  };
  return visit(original);
}

const rewrites = (...names) =>
  fc.array(fc.oneof({ arbitrary: fc.constant('none'), weight: 2 }, fc.constantFrom(...names)), {
    minLength: 1,
    maxLength: 12,
  });
const pair = fc
  .tuple(value, rewrites(...SYMMETRIES, 'noise', 'error', 'text'), rewrites('text', 'matcher'))
  .map(([part, received, expected]) => [
    { a: rewritten(part, received) },
    { a: rewritten(part, expected) },
  ]);

const wildcard = fc.oneof(
  fc.constant('*'),
  key.map((name) => ['..', name]),
);
const step = fc.oneof(key, fc.nat(1), wildcard);
const path = fc.array(step, { minLength: 1, maxLength: 3 });
// A path without a wildcard must exist, which random ones mostly do not.
const wildPath = fc
  .tuple(wildcard, fc.array(step, { maxLength: 2 }))
  .map(([first, rest]) => [first, ...rest]);
const byPath = (paths, rule) =>
  fc.uniqueArray(fc.tuple(paths, rule), { maxLength: 4, selector: ([steps]) => pathText(steps) });
const kinds = fc.oneof(fc.constant(['dates', 'json']), fc.subarray(['dates', 'json']));
const EXACT = { limit: 0, parseText: [] };
const rules = fc.record({
  ignore: fc.array(path, { maxLength: 1 }),
  unordered: fc.array(path, { maxLength: 1 }),
  at: byPath(
    wildPath,
    fc.oneof(fc.constant(EXACT), fc.constant({ limit: 0.5 }), fc.record({ parseText: kinds })),
  ).map((all) => all.slice(0, 2)),
  upTo: byPath(
    fc.oneof(fc.constantFrom([], ['*'], ['*', '*'], ['*', '*', '*']), wildPath),
    fc.oneof(fc.constant(SYMMETRIES), fc.subarray(SYMMETRIES, { minLength: 1 })),
  ),
  partial: fc.boolean(),
  parseText: kinds,
});

const ruleOf = (rule) =>
  rule === EXACT ? 'exact' : { epsilon: rule.limit, parseText: rule.parseText };
const optionsOf = ({ ignore, unordered, at, upTo, partial, parseText }) => ({
  ignore: ignore.map(pathText),
  unordered: unordered.map(pathText),
  at: Object.fromEntries(at.map(([steps, rule]) => [pathText(steps), ruleOf(rule)])),
  upTo: Object.fromEntries(upTo.map(([steps, names]) => [pathText(steps) || '$', names])),
  partial,
  parseText,
  readers: [{ test: (part) => part instanceof Box, read: ({ content }) => ({ a: content }) }],
});

const withMatchers = (part) =>
  part instanceof Near ? withinDelta(part.value, 0.25) : mapParts(part, withMatchers);
const compare = ([received, expected], given, more) =>
  compareWithinDelta(received, withMatchers(expected), LIMIT, { ...optionsOf(given), ...more });
const reference = ([received, expected], given) =>
  numbersOff(received, expected, given, { limit: LIMIT, parseText: given.parseText });

test('random values and options get the verdict of the reference, with or without shortcuts', () => {
  let neededAnOption = 0;
  fc.assert(
    fc.property(pair, rules, (values, given) => {
      const pass = reference(values, given) === 0;
      expect(compare(values, given).pass).toBe(pass);
      expect(compare(values, given, WITHOUT_SHORTCUTS).pass).toBe(pass);
      if (pass && reference(values, { ...given, upTo: [], parseText: [] }) > 0) neededAnOption++;
    }),
    MORE_RUNS,
  );
  expect(neededAnOption).toBeGreaterThan(MORE_RUNS.numRuns / 50);
});

test('outliers never lets through more numbers than are off in the nearest variant', () => {
  fc.assert(
    fc.property(pair, rules, fc.nat(3), (values, given, outliers) => {
      const { pass } = compare(values, given, { outliers });
      const isAllowed = reference(values, given) <= outliers;
      // A list that does not end with its first item is no ring, though the reference tries it as one.
      const hasRing = given.upTo.some(([, names]) => names.includes('ringStart'));
      if (pass || !hasRing) expect(pass).toBe(isAllowed);
    }),
    MORE_RUNS,
  );
});

test('every verdict has a report, and that of a failure finds a difference', () => {
  fc.assert(
    fc.property(pair, rules, (values, given) => {
      const exact = compareEqual(values[0], withMatchers(values[1]), optionsOf(given));
      for (const verdict of [compare(values, given), exact])
        expect(verdict.report()).toMatch(/^(?!The values differed when)[^]+/);
    }),
  );
});

const distinctVertices = fc
  .uniqueArray(fc.integer({ min: 1, max: 1000 }), { minLength: 4, maxLength: 30, size: 'max' })
  .map((xs) => xs.map((x) => [x, 2000 + x]));

test('one vertex that is moved fails, however the ring is written, and is all that the report shows', () => {
  fc.assert(
    fc.property(
      distinctVertices,
      fc.nat(),
      fc.nat(),
      fc.boolean(),
      fc.boolean(),
      (open, start, moved, reverses, negates) => {
        const turned = open.map((_, index) => open[(index + start) % open.length]);
        let ring = copyOf([...turned, turned[0]]);
        if (reverses) ring = ring.toReversed();
        if (negates) ring = flipped(ring);
        const check = () =>
          compareWithinDelta(ring, [...open, open[0]], 1e-6, {
            upTo: ['ringStart', 'reversal', 'sign'],
          });
        expect(check().pass).toBe(true);
        ring[moved % ring.length][1] += 0.5;
        expect(check().pass).toBe(false);
        expect(check().report()).toContain(`1 of ${2 * ring.length} numbers is off`);
        expect(check().report()).toContain(`|[${moved % ring.length}][1] `);
      },
    ),
  );
});
