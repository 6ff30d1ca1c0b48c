import type { Side } from '../../value/shape.ts';
import type { Hunk, Look, Style } from '../model.ts';
import { prose } from '../prose.ts';
import {
  columnHeading,
  extent,
  fileHeadings,
  lineRange,
  signed,
  stretches,
} from './signed-lines.ts';

const HUNK_RULE = 15;

/** As `diff -c` prints. */
export const context: Style = {
  spellsNewlines: false,
  draw: (sheet) => ({
    top: [...fileHeadings('***', '---', sheet), ...columnHeading(2, sheet)],
    body: sheet.hunks.flatMap((hunk) => drawHunk(hunk, sheet.look)),
  }),
};

function drawHunk(hunk: Hunk, look: Look): string[] {
  return [
    '*'.repeat(Math.min(HUNK_RULE, look.width)),
    ...prose(`*** ${lineRange(extent(hunk, 'received'))} ****`, look),
    ...drawSide(hunk, 'received', '- ', look),
    ...prose(`--- ${lineRange(extent(hunk, 'expected'))} ----`, look),
    ...drawSide(hunk, 'expected', '+ ', look),
  ];
}

function drawSide(hunk: Hunk, side: Side, loneSign: string, look: Look): string[] {
  if (!hunk.some((row) => row.distance === 0 && row[side])) return [];
  return stretches(hunk).flatMap(({ changed, rows }) => {
    const isReplaced = rows.some((row) => row.received) && rows.some((row) => row.expected);
    const sign = !changed ? '  ' : isReplaced ? '! ' : loneSign;
    return rows.flatMap((row) => signed(sign, row[side], changed ? side : undefined, look));
  });
}
