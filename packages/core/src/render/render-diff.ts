import { floor, max, min } from '../engine/intrinsics.ts';
import type { DiffStyle } from '../options/types.ts';
import { largest } from '../sequence/largest.ts';
import type { Line } from '../text/line.ts';
import { counted } from '../text/words.ts';
import { showRow } from './cells.ts';
import type { Drawing, Excerpt, RenderOptions, Row, ShownRow, Style } from './model.ts';
import { prose } from './prose.ts';
import { inFormThatFits } from './shorter-forms.ts';
import { context } from './styles/context.ts';
import { jestStyle } from './styles/jest.ts';
import { oldstyle } from './styles/oldstyle.ts';
import { table } from './styles/table.ts';
import { unified } from './styles/unified.ts';
import { ROOMY, tight, type Zoom } from './windows.ts';

const STYLES: Readonly<Record<DiffStyle, Style>> = {
  table,
  unified,
  context,
  oldstyle,
  jest: jestStyle,
};
/** A level takes two cells, so indentation gets a quarter of the width at most. */
const CELLS_PER_LEVEL_SHOWN = 8;

/** Where rows run short, one change gets a tenth of them, so that those after it are seen too. */
export function rowsForOneChange(maxRows: number): number {
  return max(floor(maxRows / 10), 4);
}

export function renderDiff(excerpt: Excerpt, options: RenderOptions): string[] {
  const rows = options.raw ? excerpt.rows : withinMargin(excerpt.rows, options.width);
  const shown = { ...excerpt, rows: options.isReport ? inFormThatFits(rows, options) : rows };
  // A table needs room for two columns.
  return renderAs(STYLES[options.style], shown, options) ?? renderAs(unified, shown, options)!;
}

function renderAs(style: Style, excerpt: Excerpt, options: RenderOptions): string[] | undefined {
  const { isText, heading, wantedRows, allRows } = excerpt;
  // Drawing is most of the cost of a long diff. Benchmark row: shuffled lines, first call.
  const drawings = new Map<readonly ShownRow[], Drawing | undefined>();
  const draw = (rows: readonly ShownRow[]): Drawing | undefined => {
    if (!drawings.has(rows)) {
      const isWhole = rows.length === allRows;
      drawings.set(rows, style.draw({ hunks: hunksOf(rows), isText, heading, isWhole, options }));
    }
    return drawings.get(rows);
  };
  const excess = (rows: readonly ShownRow[]): number =>
    (draw(rows)?.body.length ?? 0) - options.maxRows;
  const fits = (rows: readonly ShownRow[]): boolean => excess(rows) <= 0;
  const show = (zoom: Zoom): ShownRow[] =>
    excerpt.rows.map((row) =>
      showRow(row, { isText, spellsNewlines: style.spellsNewlines, zoom, options }),
    );

  // What goes first: equal rows, then equal text within changed rows, then the ends of long changes,
  // and only then later changes.
  let rows = show(ROOMY);
  if (!fits(rows)) rows = withLessContext(rows, fits);
  const zoom = tight(options.width);
  if (!fits(rows) && excerpt.rows.some((row) => longerSide(row) > zoom.whole))
    rows = withLessContext(show(zoom), fits);
  const share = rowsForOneChange(options.maxRows);
  if (!fits(rows)) rows = withShorterChanges(rows, depthsInChanges(rows), share);
  if (!fits(rows)) rows = withShorterChanges(rows, depthsInHunks(rows), 2 * share);
  if (!fits(rows)) rows = firstThatFit(rows, excess);

  const drawing = draw(rows);
  if (drawing === undefined) return undefined;
  const leftOut = wantedRows > rows.length ? leftOutNote(wantedRows - rows.length, options) : [];
  return [...drawing.top, ...drawing.body, ...(drawing.bottom ?? []), ...leftOut];
}

function leftOutNote(rows: number, options: RenderOptions): string[] {
  return prose(
    `${counted(rows, 'more row')} left out: raise maxRows (now ${options.maxRows}) to see more.`,
    options,
  );
}

function longerSide({ received, expected }: Row): number {
  return max(received?.text.length ?? 0, expected?.text.length ?? 0);
}

function withLessContext(
  rows: ShownRow[],
  fits: (rows: readonly ShownRow[]) => boolean,
): ShownRow[] {
  const furthest = rows.reduce((most, row) => max(most, row.distance), 0);
  const within = (distance: number): ShownRow[] =>
    distance >= furthest ? rows : rows.filter((row) => row.distance <= distance);
  return within(largest(0, min(furthest, rows.length), (distance) => fits(within(distance))));
}

/** @param depths For each row, how many rows of the same change come before it. */
function withShorterChanges(rows: ShownRow[], depths: readonly number[], most: number): ShownRow[] {
  const isOneChange = depths.lastIndexOf(0) === 0;
  if (isOneChange || depths.every((depth) => depth < most)) return rows;
  return rows.filter((_, at) => depths[at] < most);
}

function depthsInChanges(rows: readonly ShownRow[]): number[] {
  return rows.map((row) => row.rowOfChange);
}

function depthsInHunks(rows: readonly ShownRow[]): number[] {
  return hunksOf(rows).flatMap((hunk) => [...hunk.keys()]);
}

function firstThatFit(rows: ShownRow[], excess: (rows: readonly ShownRow[]) => number): ShownRow[] {
  // The same list each time, so that it is drawn once.
  const starts: ShownRow[][] = [];
  const first = (count: number): ShownRow[] => (starts[count] ??= rows.slice(0, count));
  const fits = (count: number): boolean => excess(first(count)) <= 0;
  // A row takes a line at least, so dropping one for each line too many is nearly always enough.
  const guess = max(1, rows.length - excess(rows));
  if (!fits(guess)) return first(largest(1, guess, fits));
  const spareLines = -excess(first(guess));
  return first(largest(guess, min(guess + spareLines, rows.length - 1), fits));
}

function hunksOf(rows: readonly ShownRow[]): ShownRow[][] {
  const hunks: ShownRow[][] = [];
  rows.forEach((row, index) => {
    if (row.position !== rows[index - 1]?.position + 1) hunks.push([]);
    hunks[hunks.length - 1].push(row);
  });
  return hunks;
}

/** Deep indentation would leave no room for the text, so it keeps only the levels that are in view. */
function withinMargin(rows: readonly Row[], width: number): readonly Row[] {
  const deepest = floor(min(width, ROOMY.whole) / CELLS_PER_LEVEL_SHOWN);
  const depths = [
    ...new Set(rows.flatMap((row) => [row.received?.depth ?? 0, row.expected?.depth ?? 0])),
  ];
  if (depths.every((depth) => depth <= deepest)) return rows;
  const levels = new Map(depths.toSorted((a, b) => a - b).map((depth, level) => [depth, level]));
  const moved = (line: Line | undefined): Line | undefined =>
    line && { ...line, depth: min(levels.get(line.depth)!, deepest) };
  return rows.map((row) => ({
    ...row,
    received: moved(row.received),
    expected: moved(row.expected),
  }));
}
