import { max, min } from '../../engine/intrinsics.ts';
import { LimitError, MAX_PRINTED_LINES } from '../../limits.ts';
import type { Excerpt, Row } from '../../render/model.ts';
import { largest } from '../../sequence/largest.ts';
import { grouped } from '../../text/words.ts';
import { type Block, takeAcross } from './blocks.ts';

interface Numbered {
  readonly block: Block;
  readonly rows: number;
  readonly receivedIndex: number;
  readonly expectedIndex: number;
}

/** Blocks in a row that are all changed or all equal. */
interface Stretch {
  readonly changed: boolean;
  readonly isFirst: boolean;
  readonly blocks: Numbered[];
  rows: number;
  isLast: boolean;
}

type BareRow = Omit<Row, 'distance' | 'position'>;

/** Takes a diff's blocks in order, keeps those that could be shown, and only counts the rest. */
export class ExcerptBuilder {
  private readonly context: number;
  private readonly maxRows: number;
  private readonly kept: Stretch[] = [];
  private current: Stretch | undefined;
  private changedRows = 0;
  private wantedRows = 0;
  private allRows = 0;
  private receivedIndex = 0;
  private expectedIndex = 0;

  constructor(context: number, maxRows: number) {
    this.context = context;
    this.maxRows = maxRows;
  }

  /** Once it is full, a block's lines will never be asked for. */
  get isFull(): boolean {
    return this.changedRows > this.maxRows;
  }

  add(block: Block): void {
    const rows = max(block.received.count, block.expected.count);
    if (rows === 0) return;
    const { receivedIndex, expectedIndex, isFull } = this;
    const stretch = this.count(block.changed, rows);
    if (!isFull) stretch.blocks.push({ block, rows, receivedIndex, expectedIndex });
    this.receivedIndex += block.received.standsFor ?? block.received.count;
    this.expectedIndex += block.expected.standsFor ?? block.expected.count;
  }

  /** All that `add` does once the builder is full, for a caller that would rather make no block. */
  count(changed: boolean, rows: number): Stretch {
    const stretch = this.stretchFor(changed);
    stretch.rows += rows;
    this.allRows += rows;
    if (changed) this.changedRows += rows;
    return stretch;
  }

  finish(isText: boolean, heading?: string): Excerpt {
    if (this.current) this.current.isLast = true;
    this.closeStretch();
    const rowsWith = (context: number): number =>
      this.kept.reduce((sum, stretch) => sum + shownOf(stretch, context), 0);
    const roomiest = min(this.context, this.maxRows, MAX_PRINTED_LINES * 10);
    const context = largest(0, roomiest, (candidate) => rowsWith(candidate) <= this.maxRows);
    if (!isText && min(rowsWith(context), this.maxRows) > MAX_PRINTED_LINES) {
      throw new LimitError(
        `A diff of data is limited to ${grouped(MAX_PRINTED_LINES)} rows: set maxRows lower`,
      );
    }
    const { wantedRows, allRows } = this;
    return { isText, heading, rows: this.rowsWithin(context), wantedRows, allRows };
  }

  private stretchFor(changed: boolean): Stretch {
    if (this.current?.changed === changed) return this.current;
    const stretch = {
      changed,
      isFirst: this.current === undefined,
      blocks: [],
      rows: 0,
      isLast: false,
    };
    this.closeStretch();
    if (!this.isFull) this.kept.push(stretch);
    return (this.current = stretch);
  }

  private closeStretch(): void {
    if (this.current) this.wantedRows += shownOf(this.current, this.context);
  }

  private rowsWithin(context: number): Row[] {
    const rows: Row[] = [];
    let position = 0;
    const add = (stretch: Stretch, skip: number, count: number): void => {
      rowsOf(stretch, skip, min(count, this.maxRows - rows.length)).forEach((row, offset) => {
        const after = stretch.isFirst ? Infinity : skip + offset + 1;
        const before = stretch.isLast ? Infinity : stretch.rows - skip - offset;
        rows.push({
          ...row,
          distance: stretch.changed ? 0 : min(after, before),
          position: position++,
        });
      });
    };
    for (const stretch of this.kept) {
      const shown = shownOf(stretch, context);
      const leading =
        stretch.changed || stretch.isLast ? shown : stretch.isFirst ? 0 : min(shown, context);
      add(stretch, 0, leading);
      if (shown < stretch.rows) position++;
      // Shared parts can make more lines than a double can number, and then none can be picked out.
      if (Number.isSafeInteger(stretch.rows))
        add(stretch, stretch.rows - (shown - leading), shown - leading);
    }
    return rows;
  }
}

function shownOf({ changed, rows, isFirst, isLast }: Stretch, context: number): number {
  return changed ? rows : min(rows, (isFirst ? 0 : context) + (isLast ? 0 : context));
}

function rowsOf({ blocks }: Stretch, skip: number, limit: number): BareRow[] {
  const take = (at: number, from: number, most: number): BareRow[] => {
    const { block, rows, receivedIndex, expectedIndex } = blocks[at];
    const [received, expected] = [block.received.take(from, most), block.expected.take(from, most)];
    return Array.from({ length: min(most, rows - from) }, (_, offset) => ({
      received: received[offset],
      expected: expected[offset],
      receivedIndex: receivedIndex + min(from + offset, block.received.count),
      expectedIndex: expectedIndex + min(from + offset, block.expected.count),
    }));
  };
  return takeAcross(blocks.length, (at) => blocks[at].rows, take, skip, limit);
}
