import type { Hunk, Look, Style } from '../model.ts';
import { prose } from '../prose.ts';
import {
  columnHeading,
  countedRange,
  extent,
  fileHeadings,
  signed,
  stretches,
} from './signed-lines.ts';

/** As `diff -u` prints. */
export const unified: Style = {
  spellsNewlines: false,
  draw: (sheet) => ({
    top: [...fileHeadings('---', '+++', sheet), ...columnHeading(1, sheet)],
    body: sheet.hunks.flatMap((hunk) => drawHunk(hunk, sheet.look)),
  }),
};

function drawHunk(hunk: Hunk, look: Look): string[] {
  const ranges = `-${countedRange(extent(hunk, 'received'))} +${countedRange(extent(hunk, 'expected'))}`;
  const lines = stretches(hunk).flatMap(({ changed, rows }) =>
    changed
      ? [
          ...rows.flatMap((row) => signed('-', row.received, 'received', look)),
          ...rows.flatMap((row) => signed('+', row.expected, 'expected', look)),
        ]
      : rows.flatMap((row) => signed(' ', row.received, undefined, look)),
  );
  return [...prose(`@@ ${ranges} @@`, look), ...lines];
}
