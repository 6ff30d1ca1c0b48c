import { withinDelta } from '@nearmatch/vitest';
import { expect, test } from 'vitest';

test("Vitest's one-line message prints an asymmetric matcher readably", () => {
  expect(() => expect([1]).toEqual([withinDelta(0.3, 1e-6)])).toThrow('0.3 ± 1e-6');
});
