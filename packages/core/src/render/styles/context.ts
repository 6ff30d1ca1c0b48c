import { min } from '../../engine/intrinsics.ts';
import type { Side } from '../../value/shape.ts';
import { hunkHeading } from '../captions.ts';
import type { Hunk, RenderOptions, Sheet, Style } from '../model.ts';
import { prose } from '../prose.ts';
import {
  columnHeading,
  extent,
  fileHeadings,
  lineRange,
  signed,
  stretches,
} from './signed-lines.ts';

/** As many stars as `diff -c` prints. */
const HUNK_RULE = 15;

/** As `diff -c` prints. */
export const context: Style = {
  spellsNewlines: false,
  draw: (sheet) => ({
    top: [...fileHeadings('***', '---', sheet), ...columnHeading(2, sheet)],
    body: sheet.hunks.flatMap((hunk) => drawHunk(hunk, sheet)),
  }),
};

function drawHunk(hunk: Hunk, sheet: Sheet): string[] {
  const { options } = sheet;
  return [
    ...hunkHeading('*'.repeat(min(HUNK_RULE, options.width)), hunk, sheet),
    ...prose(`*** ${lineRange(extent(hunk, 'received'))} ****`, options),
    ...drawSide(hunk, 'received', '- ', options),
    ...prose(`--- ${lineRange(extent(hunk, 'expected'))} ----`, options),
    ...drawSide(hunk, 'expected', '+ ', options),
  ];
}

function drawSide(hunk: Hunk, side: Side, loneSign: string, options: RenderOptions): string[] {
  if (!hunk.some((row) => row.distance === 0 && row[side])) return [];
  return stretches(hunk).flatMap(({ changed, rows }) => {
    const isReplaced = rows.some((row) => row.received) && rows.some((row) => row.expected);
    const sign = !changed ? '  ' : isReplaced ? '! ' : loneSign;
    return rows.flatMap((row) => signed(sign, row, side, options));
  });
}
