import { max, min } from '../../engine/intrinsics.ts';
import type { Row } from '../../render/model.ts';
import { type Block, takeAcross } from './blocks.ts';

export interface Numbered {
  readonly block: Block;
  readonly rows: number;
  readonly receivedIndex: number;
  readonly expectedIndex: number;
}

/** Blocks in a row that are all changed or all equal. */
export interface Stretch {
  readonly changed: boolean;
  readonly isFirst: boolean;
  /** Those that could be shown. */
  readonly blocks: Numbered[];
  rows: number;
  isLast: boolean;
}

/** The most rows for one change, and for all the changes of a stretch. */
export interface Share {
  readonly ofBlock: number;
  readonly ofStretch: number;
}

export type BareRow = Omit<Row, 'distance' | 'position'>;

/** How many rows of an equal stretch lie within `context` of a change. */
export function contextRows({ rows, isFirst, isLast }: Stretch, context: number): number {
  return min(rows, (isFirst ? 0 : context) + (isLast ? 0 : context));
}

/** How many rows of each of a changed stretch's blocks are shown. */
export function sharedOut({ blocks }: Stretch, { ofBlock, ofStretch }: Share): number[] {
  let left = ofStretch;
  return blocks.map(({ block, rows }) => {
    const shown = max(min(rows, block.mostRows ?? rows, ofBlock, left), 0);
    left -= shown;
    return shown;
  });
}

export function rowsOfBlock(numbered: Numbered, skip: number, limit: number): BareRow[] {
  const { block, rows, receivedIndex, expectedIndex } = numbered;
  const [received, expected] = [block.received.take(skip, limit), block.expected.take(skip, limit)];
  return Array.from({ length: min(limit, rows - skip) }, (_, offset) => ({
    received: received[offset],
    expected: expected[offset],
    receivedIndex: receivedIndex + min(skip + offset, block.received.count),
    expectedIndex: expectedIndex + min(skip + offset, block.expected.count),
    rowOfChange: block.changed ? skip + offset : 0,
    place: block.changed ? block.place : undefined,
  }));
}

export function rowsOfStretch({ blocks }: Stretch, skip: number, limit: number): BareRow[] {
  const take = (at: number, from: number, most: number): BareRow[] =>
    rowsOfBlock(blocks[at], from, most);
  return takeAcross(blocks.length, (at) => blocks[at].rows, take, skip, limit);
}
