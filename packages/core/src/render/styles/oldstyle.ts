import { hunkHeading } from '../captions.ts';
import type { Hunk, Sheet, Style } from '../model.ts';
import { columnHeading, extent, lineRange, signed } from './signed-lines.ts';

/** As plain `diff` prints. It has no context, so each hunk is one change. */
export const oldstyle: Style = {
  spellsNewlines: false,
  draw: (sheet) => ({
    top: columnHeading(2, sheet),
    body: sheet.hunks.flatMap((hunk) => drawChange(hunk, sheet)),
  }),
};

function drawChange(rows: Hunk, sheet: Sheet): string[] {
  const { options } = sheet;
  const [received, expected] = [extent(rows, 'received'), extent(rows, 'expected')];
  const command = received.count === 0 ? 'a' : expected.count === 0 ? 'd' : 'c';
  return [
    ...hunkHeading(lineRange(received) + command + lineRange(expected), rows, sheet),
    ...rows.flatMap((row) => signed('< ', row, 'received', options)),
    ...(command === 'c' ? ['---'] : []),
    ...rows.flatMap((row) => signed('> ', row, 'expected', options)),
  ];
}
