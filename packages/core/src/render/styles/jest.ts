import { type DiffOptions, diffLinesUnified2 } from 'jest-diff';
import type { Side } from '../../value/shape.ts';
import { hunkHeading } from '../captions.ts';
import type { Drawing, Hunk, RenderOptions, Sheet, Style } from '../model.ts';
import { paint } from '../paint.ts';
import { prose } from '../prose.ts';
import { unlikeFrame } from '../stack-frames.ts';
import { columnHeading, extent, pieces } from './signed-lines.ts';

const SIGN_WIDTH = 2;
/** jest-diff aligns again what it is given, in quadratic time. */
const ROWS_AT_ONCE = 200;

/**
 * As Jest prints: expected first, and hunk marks only when lines are left out. It is not named
 * `jest`, which would clash with the binding that Jest gives every CommonJS module.
 */
export const jestStyle: Style = { spellsNewlines: true, draw };

function draw(sheet: Sheet): Drawing {
  const { hunks, isWhole, options } = sheet;
  const top = [
    ...prose(`- ${options.labels.expected}`, options, 'expected'),
    ...prose(`+ ${options.labels.received}`, options, 'received'),
    '',
    ...columnHeading(SIGN_WIDTH, sheet),
  ];
  const body = hunks.flatMap((hunk) => {
    const range = (side: Side): string =>
      `${extent(hunk, side).before + 1},${extent(hunk, side).count}`;
    const lines = isWhole
      ? []
      : hunkHeading(`@@ -${range('expected')} +${range('received')} @@`, hunk, sheet);
    for (let start = 0; start < hunk.length; start += ROWS_AT_ONCE) {
      lines.push(...drawRows(hunk.slice(start, start + ROWS_AT_ONCE), options));
    }
    return lines;
  });
  return { top, body };
}

function drawRows(rows: Hunk, options: RenderOptions): string[] {
  // jest-diff goes by these keys rather than the text, so that it marks just the rows that changed.
  const linesOf = (side: Side): { key: string; text: string }[] =>
    rows.flatMap((row) => {
      const changed = row.distance === 0;
      return pieces(row, changed ? side : 'received', SIGN_WIDTH, options).map((text, index) => ({
        key: `${changed ? side : ''} ${row.position} ${index}`,
        // It would take a lone empty line for none.
        text: text || ' ',
      }));
    });
  const [a, b] = [linesOf('expected'), linesOf('received')];
  if (a.length + b.length === 0) return [];
  const unpainted = (text: string): string => text;
  const diffOptions: DiffOptions = {
    omitAnnotationLines: true,
    aColor: (text) => paint(text, 'expected', options),
    bColor: (text) => paint(text, 'received', options),
    commonColor: (text) => unlikeFrame(text.trimEnd(), options),
    changeLineTrailingSpaceColor: unpainted,
    commonLineTrailingSpaceColor: unpainted,
  };
  const texts = [a, b].map((lines) => lines.map(({ text }) => text));
  const keys = [a, b].map((lines) => lines.map(({ key }) => key));
  return diffLinesUnified2(texts[0], texts[1], keys[0], keys[1], diffOptions).split('\n');
}
