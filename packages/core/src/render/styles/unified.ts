import type { Hunk, RenderOptions, Style } from '../model.ts';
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
    body: sheet.hunks.flatMap((hunk) => drawHunk(hunk, sheet.options)),
  }),
};

function drawHunk(hunk: Hunk, options: RenderOptions): string[] {
  const ranges = `-${countedRange(extent(hunk, 'received'))} +${countedRange(extent(hunk, 'expected'))}`;
  const lines = stretches(hunk).flatMap(({ changed, rows }) =>
    changed
      ? [
          ...rows.flatMap((row) => signed('-', row.received, 'received', options)),
          ...rows.flatMap((row) => signed('+', row.expected, 'expected', options)),
        ]
      : rows.flatMap((row) => signed(' ', row.received, undefined, options)),
  );
  return [...prose(`@@ ${ranges} @@`, options), ...lines];
}
