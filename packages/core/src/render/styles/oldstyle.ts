import type { Hunk, RenderOptions, Style } from '../model.ts';
import { prose } from '../prose.ts';
import { columnHeading, extent, lineRange, signed } from './signed-lines.ts';

/** As plain `diff` prints. It has no context, so each hunk is one change. */
export const oldstyle: Style = {
  spellsNewlines: false,
  draw: (sheet) => ({
    top: columnHeading(2, sheet),
    body: sheet.hunks.flatMap((hunk) => drawChange(hunk, sheet.options)),
  }),
};

function drawChange(rows: Hunk, options: RenderOptions): string[] {
  const [received, expected] = [extent(rows, 'received'), extent(rows, 'expected')];
  const command = received.count === 0 ? 'a' : expected.count === 0 ? 'd' : 'c';
  return [
    ...prose(lineRange(received) + command + lineRange(expected), options),
    ...rows.flatMap((row) => signed('< ', row.received, 'received', options)),
    ...(command === 'c' ? ['---'] : []),
    ...rows.flatMap((row) => signed('> ', row.expected, 'expected', options)),
  ];
}
