// A snapshot and toBeWithinDelta find the same differences under the same rules.

import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { configure, tolerant } from '#adapter';
import '../support/seed.ts';
import { compare } from './scratch-snapshots.ts';

let restore;
beforeAll(() => {
  restore = configure({ width: 200, labels: { received: 'Received', expected: 'Snapshot' } });
});
afterAll(() => restore());

/** Two versions of one part: a number that stays, drifts or moves, or a container of such parts. */
const { pair } = fc.letrec((tie) => {
  const numbers = fc
    .tuple(fc.integer({ min: -4000, max: 4000 }), fc.constantFrom(0, 1e-9, 0.25, -3, 359))
    .map(([tenths, change]) => [tenths / 10, tenths / 10 + change]);
  const holding = (part, make) =>
    fc
      .array(part, { minLength: 1, maxLength: 3 })
      .map((parts) => [0, 1].map((side) => make(parts.map((versions) => versions[side]))));
  const named = (parts) => parts.map((part, index) => [['a', 'b c', 'd'][index], part]);
  return {
    pair: fc.oneof(
      holding(tie('part'), (parts) => parts),
      holding(tie('part'), (parts) => Object.fromEntries(named(parts))),
      holding(tie('part'), (parts) => new Map(named(parts))),
      holding(numbers, (parts) => Float32Array.from(parts)),
    ),
    part: fc.oneof(
      { maxDepth: 2 },
      numbers,
      numbers.map((versions) => versions.map((x) => `is\n${x} m`)),
      tie('pair'),
    ),
  };
});

const epsilons = fc.constantFrom(
  1e-6,
  1,
  { relative: 1e-3 },
  { absolute: 1.5, period: 360 },
  { ulps: 4 },
);

function matcherFailure(received, expected, ...limits) {
  try {
    expect(received).toBeWithinDelta(expected, ...limits);
    return undefined;
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
}

/** The cause, the counts, the worst errors, and the path of each row. */
function findingsIn(report) {
  return report?.match(
    /^\d+ (?:of \d+ numbers?|differences?)\b.*|^(?:Cause|Worst|Relative)\b.*|^\|.+?(?= *\|)/gm,
  );
}

test('they give the same verdict, cause, counts, worst errors and paths', () => {
  let compared = 0;
  fc.assert(
    fc.property(pair, epsilons, ([before, after], epsilon) => {
      const limits = [epsilon, { numbersInText: true }];
      const ofMatcher = matcherFailure(after, before, ...limits);
      const ofSnapshot = compare(before, tolerant(after, ...limits)).failure;
      expect(ofSnapshot === undefined).toBe(ofMatcher === undefined);
      // With no number off, items have only moved, and a short snapshot leaves that to its diff.
      if (!/numbers? (?:is|are) off/.test(ofMatcher)) return;
      expect(findingsIn(ofSnapshot)).toEqual(findingsIn(ofMatcher));
      compared++;
    }),
    // Each run makes two reports and two snapshots.
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
  );
  expect(compared).toBeGreaterThan(0);
});
