import { floor, max } from '../engine/intrinsics.ts';
import type { Line } from '../text/line.ts';
import { PADDING } from './grid.ts';
import type { RenderOptions, Row } from './model.ts';
import { SIGN_WIDTH } from './styles/jest.ts';

const TITLE_OF_NUMBERS = 'Elt';

/** Lines that have shorter forms all take the first that fits, and then give up indentation. */
export function inFormThatFits(rows: readonly Row[], options: RenderOptions): readonly Row[] {
  const lines = rows
    .flatMap((row) => [row.received, row.expected])
    .filter((line): line is Line => line?.shorter !== undefined);
  if (lines.length === 0) return rows;
  const room =
    options.style === 'table' ? roomInTable(rows, options.width) : options.width - SIGN_WIDTH;
  const formsOf = (line: Line): readonly string[] => [line.text, ...line.shorter!];
  const form = formsOf(lines[0]).findIndex((_, at) =>
    lines.every((line) => formsOf(line)[at].length + (at > 0 ? 0 : 2 * line.depth) <= room),
  );
  if (form === 0) return rows;
  const widest = lines.reduce((most, line) => max(most, formsOf(line).at(form)!.length), 0);
  const deepest = max(floor((room - widest) / 2), 0);
  const fitted = (line: Line | undefined): Line | undefined =>
    line?.shorter
      ? { text: formsOf(line).at(form)!, depth: line.depth > deepest ? deepest : line.depth }
      : line;
  return rows.map((row) => ({
    ...row,
    received: fitted(row.received),
    expected: fitted(row.expected),
  }));
}

function roomInTable(rows: readonly Row[], width: number): number {
  const { receivedIndex, expectedIndex } = rows[rows.length - 1];
  const digits = max(String(max(receivedIndex, expectedIndex)).length, TITLE_OF_NUMBERS.length);
  const numbersPart = rows.some(
    (row) => !row.received || !row.expected || row.receivedIndex !== row.expectedIndex,
  );
  // Three borders, and for each column of numbers a space and one border more.
  return floor((width - 3 - (numbersPart ? 2 : 1) * (digits + 2)) / 2) - PADDING;
}
