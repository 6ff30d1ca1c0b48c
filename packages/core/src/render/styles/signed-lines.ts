// What the styles that put a sign before each line have in common.

import type { Side } from '../../value/shape.ts';
import { wrap } from '../glyphs.ts';
import type { Cell, Hunk, RenderOptions, Sheet } from '../model.ts';
import { highlight, paint } from '../paint.ts';
import { prose } from '../prose.ts';

/** Starts each later piece of a wrapped line, which would otherwise pass for a line of its own. */
const CONTINUED = '...';
const NO_NEWLINE = '\\ No newline at end of file';

/** A cell as lines that leave `signWidth` cells for a sign. */
export function pieces(cell: Cell, signWidth: number, options: RenderOptions): string[] {
  const width = options.width - signWidth;
  return cell.windows.flatMap((glyphs) =>
    wrap(glyphs, width, width - CONTINUED.length).map(
      (line, index) => (index > 0 ? CONTINUED : '') + highlight(line, options),
    ),
  );
}

export function signed(
  sign: string,
  cell: Cell | undefined,
  ink: Side | undefined,
  options: RenderOptions,
): string[] {
  if (cell === undefined) return [];
  const lines = pieces(cell, sign.length, options).map((line) => paint(sign + line, ink, options));
  return cell.lacksNewline ? [...lines, ...prose(NO_NEWLINE, options)] : lines;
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
