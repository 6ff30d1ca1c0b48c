import { type BySide, bySide } from '../../diff/text/sides.ts';
import { floor, max, min } from '../../engine/intrinsics.ts';
import type { Side } from '../../value/shape.ts';
import { hunkHeading } from '../captions.ts';
import { type Glyph, glyphsOf, visible, widthOf } from '../glyphs.ts';
import { border, PADDING } from '../grid.ts';
import type { Cell, Drawing, Sheet, ShownRow, Style } from '../model.ts';
import { highlight, paint } from '../paint.ts';
import { stringsWiderThan, wrapInStep } from '../wrap.ts';
import { jestStyle, SIGN_WIDTH } from './jest.ts';
import { CONTINUED } from './signed-lines.ts';

/** A column must hold an escape such as `\u00a0`. */
const NARROWEST_COLUMN = 6;

interface Layout {
  /** The expected side has no number column while the two sides' numbers agree. */
  readonly numbers: BySide<number>;
  readonly texts: BySide<number>;
}

interface Entry {
  readonly number: string;
  readonly cell: Pick<Cell, 'windows'> | undefined;
}

/** Side by side, after Perl's Text::Diff. */
export const table: Style = { spellsNewlines: true, draw };

function draw(sheet: Sheet): Drawing | undefined {
  const { hunks, heading, isText, options } = sheet;
  const title = (number: string, text: string): Entry => ({
    number,
    cell: { windows: [glyphsOf(visible(text, options.escapeUnicode))] },
  });
  const titles = [bySide((side) => title(isText ? 'Ln' : 'Elt', options.labels[side]))];
  if (heading !== undefined) titles.push(bySide(() => title('', heading)));
  const entriesOf = (row: ShownRow): BySide<Entry> =>
    bySide((side) => ({
      number: row[side] ? String(row[`${side}Index`] + (isText ? 1 : 0)) : '',
      cell: row[side],
    }));

  const layout = layOut([...titles, ...hunks.flat().map(entriesOf)], options.width);
  if (layout === undefined) return undefined;
  const { numbers, texts } = layout;
  if (options.isReport && breaksString(sheet, texts)) return jestStyle.draw(sheet);
  const widths = [
    numbers.received,
    texts.received + PADDING,
    numbers.expected,
    texts.expected + PADDING,
  ];
  const rule = border(widths.filter((width) => width > 0));
  const body = hunks.flatMap((hunk, index) => [
    ...(index > 0 ? [rule] : []),
    ...hunkHeading(undefined, hunk, sheet),
    ...hunk.flatMap((row) => drawRow(entriesOf(row), row.distance === 0, layout, sheet)),
  ]);
  const top = titles.flatMap((entries) => drawRow(entries, false, layout, sheet));
  return { top: [rule, ...top, rule], body, bottom: [rule] };
}

/** Whether a string that fits on a line by itself is too wide for its column. */
function breaksString({ hunks, isText, options }: Sheet, columns: BySide<number>): boolean {
  const breaks = (cell: Cell | undefined, column: number): boolean => {
    if (!cell?.isWhole || widthOf(cell.windows[0]) <= column) return false;
    if (isText) return widthOf(cell.windows[0]) <= options.width - SIGN_WIDTH;
    // A string in data may go on the line after its key, and has a comma after it.
    const line = options.width - SIGN_WIDTH - CONTINUED.length;
    return stringsWiderThan(column, cell.windows[0]).some((width) => width < line);
  };
  return hunks
    .flat()
    .some(
      (row) => breaks(row.received, columns.received) || breaks(row.expected, columns.expected),
    );
}

function layOut(rows: readonly BySide<Entry>[], width: number): Layout | undefined {
  const widest = (side: Side, measure: (entry: Entry) => number): number =>
    rows.reduce((most, row) => max(most, measure(row[side])), 0);
  const numbersPart = rows.some((row) => row.received.number !== row.expected.number);
  const numbers = bySide((side) =>
    side === 'received' || numbersPart ? widest(side, ({ number }) => number.length) + 1 : 0,
  );
  const wanted = bySide((side) =>
    widest(side, ({ cell }) => max(0, ...(cell?.windows.map(widthOf) ?? []))),
  );

  const borders = numbersPart ? 5 : 4;
  const room = width - borders - numbers.received - numbers.expected - 2 * PADDING;
  if (wanted.received + wanted.expected <= room) return { numbers, texts: wanted };
  const half = floor(room / 2);
  if (half < NARROWEST_COLUMN) return undefined;
  // A side that needs less than half leaves the rest to the other.
  const narrower = min(wanted.received, wanted.expected);
  const share = narrower < half ? room - narrower : half;
  return { numbers, texts: bySide((side) => min(wanted[side], share)) };
}

function drawRow(
  entries: BySide<Entry>,
  changed: boolean,
  { numbers, texts }: Layout,
  { options }: Sheet,
): string[] {
  const windows = bySide((side) => entries[side].cell?.windows ?? []);
  const rooms = [texts.received, texts.expected].map((width) => ({ first: width, later: width }));
  const marks = bySide((side) => (changed && entries[side].cell ? '*' : '|'));
  const middle = changed && numbers.expected > 0 ? '*' : '|';
  const half = (side: Side, glyphs: readonly Glyph[], isFirst: boolean): string => {
    const number = (isFirst ? entries[side].number : '').padStart(numbers[side]);
    const text = paint(highlight(glyphs, options), changed ? side : undefined, options);
    const padding = ' '.repeat(texts[side] + PADDING - widthOf(glyphs));
    return (numbers[side] > 0 ? `${number}|` : '') + text + padding;
  };

  const lines: string[] = [];
  for (let window = 0; window < max(windows.received.length, windows.expected.length); window++) {
    const both = [windows.received.at(window) ?? [], windows.expected.at(window) ?? []];
    const [left, right] = wrapInStep(both, rooms);
    for (let line = 0; line < left.length; line++) {
      const isFirst = lines.length === 0;
      const halves =
        half('received', left[line], isFirst) + middle + half('expected', right[line], isFirst);
      lines.push(marks.received + halves + marks.expected);
    }
  }
  return lines;
}
