import { diff, dump } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataPair } from '../report/pairs';

// A diff counts the lines that it does not print, by a quick way for small plain trees.
test("a diff numbers its lines as dump's are", () => {
  const value = fc.oneof(
    fc.jsonValue(),
    dataPair.map(([received]) => received),
  );
  fc.assert(
    fc.property(value, (before) => {
      const text = diff([before, 'this'], [before, 'that'], { context: 0 });
      fc.pre(text.split('\n').length === 6);
      const lineNumber = dump([before, 'this']).split('\n').indexOf("  'this',");
      expect(text).toMatch(new RegExp(`^\\* +${lineNumber}\\|  'this',`, 'm'));
    }),
  );
});
