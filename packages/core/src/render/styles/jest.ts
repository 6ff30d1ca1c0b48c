import type { Side } from '../../value/shape.ts';
import { hunkHeading } from '../captions.ts';
import type { Hunk, RenderOptions, Sheet, Style } from '../model.ts';
import { paint } from '../paint.ts';
import { prose, unlikeFrame } from '../prose.ts';
import { columnHeading, extent, pieces, stretches } from './signed-lines.ts';

export const SIGN_WIDTH = 2;
/** A long change is shown in turns of this many rows, which keeps its two sides near each other. */
const ROWS_IN_TURN = 200;

/**
 * As Jest prints: expected first, and hunk marks only when lines are left out. It is not named
 * `jest`, which would clash with the binding that Jest gives every CommonJS module.
 */
export const jestStyle: Style = {
  spellsNewlines: true,
  draw: (sheet) => ({
    top: [
      ...prose(`- ${sheet.options.labels.expected}`, sheet.options, 'expected'),
      ...prose(`+ ${sheet.options.labels.received}`, sheet.options, 'received'),
      '',
      ...columnHeading(SIGN_WIDTH, sheet),
    ],
    body: sheet.hunks.flatMap((hunk) => drawHunk(hunk, sheet)),
  }),
};

function drawHunk(hunk: Hunk, sheet: Sheet): string[] {
  const range = (side: Side): string =>
    `${extent(hunk, side).before + 1},${extent(hunk, side).count}`;
  const heading = `@@ -${range('expected')} +${range('received')} @@`;
  const lines = sheet.isWhole ? [] : hunkHeading(heading, hunk, sheet);
  for (let start = 0; start < hunk.length; start += ROWS_IN_TURN)
    lines.push(...drawRows(hunk.slice(start, start + ROWS_IN_TURN), sheet.options));
  return lines;
}

function drawRows(turn: Hunk, options: RenderOptions): string[] {
  // Equal rows are shown as the received side has them, and where white space is ignored it may lack some.
  const shown = turn.filter((row) => row.distance === 0 || row.received);
  return stretches(shown).flatMap(({ changed, rows }) => {
    const linesOf = (side: Side): string[] =>
      rows.flatMap((row) => pieces(row, side, SIGN_WIDTH, options));
    const signed = (sign: string, side: Side): string[] =>
      linesOf(side).map((line) => paint(`${sign} ${line || ' '}`, side, options));
    if (changed) return [...signed('-', 'expected'), ...signed('+', 'received')];
    return linesOf('received').map((line) => unlikeFrame(`  ${line}`.trimEnd(), options));
  });
}
