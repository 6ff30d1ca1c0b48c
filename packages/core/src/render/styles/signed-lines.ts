// What the styles that put a sign before each line have in common.

import type { Side } from '../../value/shape.ts';
import { widthOf } from '../glyphs.ts';
import type { Hunk, RenderOptions, Sheet, ShownRow } from '../model.ts';
import { highlight, paint } from '../paint.ts';
import { prose, unlikeFrame } from '../prose.ts';
import { wrapInStep, wrapWords } from '../wrap.ts';

/** Starts each later piece of a wrapped line, which would otherwise pass for a line of its own. */
export const CONTINUED = '...';
const NO_NEWLINE = '\\ No newline at end of file';

/** One side of a row as lines that leave `signWidth` cells for a sign. */
export function pieces(
  row: ShownRow,
  side: Side,
  signWidth: number,
  options: RenderOptions,
): string[] {
  const first = options.width - signWidth;
  const room = { first, later: first - CONTINUED.length };
  return (row[side]?.windows ?? []).flatMap((glyphs, window) => {
    const both = [row.received?.windows[window] ?? [], row.expected?.windows[window] ?? []];
    const lines =
      row.distance === 0 && both.every((each) => widthOf(each) > first)
        ? wrapInStep(both, [room, room])[side === 'received' ? 0 : 1].filter(({ length }) => length)
        : wrapWords(glyphs, room);
    return lines.map((line, index) => (index > 0 ? CONTINUED : '') + highlight(line, options));
  });
}

export function signed(sign: string, row: ShownRow, side: Side, options: RenderOptions): string[] {
  const lines = pieces(row, side, sign.length, options).map((line) =>
    row.distance === 0 ? paint(sign + line, side, options) : unlikeFrame(sign + line, options),
  );
  return row[side]?.lacksNewline ? [...lines, ...prose(NO_NEWLINE, options)] : lines;
}

/** Splits a hunk into runs of changed rows and runs of equal ones. */
export function stretches(hunk: Hunk): { changed: boolean; rows: Hunk }[] {
  const starts = hunk.flatMap(({ distance }, index) =>
    index > 0 && (distance === 0) === (hunk[index - 1].distance === 0) ? [] : index,
  );
  return starts.map((start, at) => ({
    changed: hunk[start].distance === 0,
    rows: hunk.slice(start, starts[at + 1]),
  }));
}

export interface Extent {
  /** How many lines come before. */
  readonly before: number;
  readonly count: number;
}

export function extent(rows: Hunk, side: Side): Extent {
  return { before: rows[0][`${side}Index`], count: rows.filter((row) => row[side]).length };
}

/** `first,last`, counted from 1. No lines at all are known by the line before them. */
export function lineRange({ before, count }: Extent): string {
  return count > 1 ? `${before + 1},${before + count}` : String(before + count);
}

/** `first,count`, likewise. */
export function countedRange({ before, count }: Extent): string {
  return count === 1 ? String(before + 1) : `${count === 0 ? before : before + 1},${count}`;
}

export function fileHeadings(
  receivedSign: string,
  expectedSign: string,
  { options }: Sheet,
): string[] {
  return [
    ...prose(`${receivedSign} ${options.labels.received}`, options, 'received'),
    ...prose(`${expectedSign} ${options.labels.expected}`, options, 'expected'),
  ];
}

/** The column names of records, over lines that have a sign of `signWidth` cells. */
export function columnHeading(signWidth: number, { heading, options }: Sheet): string[] {
  return heading === undefined ? [] : prose(' '.repeat(signWidth) + heading, options);
}
