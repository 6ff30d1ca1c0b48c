import { hunkHeading } from '../captions.ts';
import type { Hunk, Sheet, Style } from '../model.ts';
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
    body: sheet.hunks.flatMap((hunk) => drawHunk(hunk, sheet)),
  }),
};

function drawHunk(hunk: Hunk, sheet: Sheet): string[] {
  const { options } = sheet;
  const ranges = `-${countedRange(extent(hunk, 'received'))} +${countedRange(extent(hunk, 'expected'))}`;
  const lines = stretches(hunk).flatMap(({ changed, rows }) =>
    changed
      ? [
          ...rows.flatMap((row) => signed('-', row, 'received', options)),
          ...rows.flatMap((row) => signed('+', row, 'expected', options)),
        ]
      : rows.flatMap((row) => signed(' ', row, 'received', options)),
  );
  return [...hunkHeading(`@@ ${ranges} @@`, hunk, sheet), ...lines];
}
