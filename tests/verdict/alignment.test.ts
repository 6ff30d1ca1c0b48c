import fc from 'fast-check';
import { expect, test } from 'vitest';
import { align, newBudget } from '../../packages/core/src/sequence/align.ts';
import { seeded } from '../limits/cases.cjs';

/** Lines that are all different but for some blanks, and a copy with some lost and some swapped. */
function lists({ seed, length, blanks, lost, swaps }) {
  const random = seeded(seed);
  const received = Array.from({ length }, (_, index) => (random(100) < blanks ? -1 : index));
  const expected = received.filter(() => random(100) >= lost);
  for (let swap = 0; swap < swaps && expected.length > 0; swap++) {
    const [i, j] = [random(expected.length), random(expected.length)];
    [expected[i], expected[j]] = [expected[j], expected[i]];
  }
  return { received, expected };
}

test('knowing that the keys are exact changes no alignment', () => {
  const recipe = fc.record({
    seed: fc.integer({ min: 1, max: 1e6 }),
    length: fc.constantFrom(150, 600, 1100, 1300, 2500),
    blanks: fc.constantFrom(0, 0, 10, 60),
    lost: fc.constantFrom(0, 5, 50, 95),
    swaps: fc.constantFrom(3, 60, 300, 3000),
  });
  fc.assert(
    fc.property(recipe.map(lists), (keys) => {
      const sequences = {
        receivedLength: keys.received.length,
        expectedLength: keys.expected.length,
        same: (i, j) => keys.received[i] === keys.expected[j],
        keyOf: (side, index) => keys[side][index],
      };
      expect(align({ ...sequences, hasExactKeys: true }, newBudget())).toEqual(
        align(sequences, newBudget()),
      );
    }),
    { numRuns: 80 },
  );
});
