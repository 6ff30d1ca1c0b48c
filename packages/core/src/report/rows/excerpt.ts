import { INFINITY, max, min } from '../../engine/intrinsics.ts';
import { LimitError, MAX_PRINTED_LINES } from '../../limits.ts';
import type { Excerpt, Row } from '../../render/model.ts';
import { rowsForOneChange } from '../../render/render-diff.ts';
import { largest } from '../../sequence/largest.ts';
import { grouped } from '../../text/words.ts';
import type { Block } from './blocks.ts';
import {
  contextRows,
  rowsOfBlock,
  rowsOfStretch,
  type Share,
  type Stretch,
  sharedOut,
} from './stretch.ts';

/** A value of up to this many lines is shown whole. A longer one gets a few lines around each change. */
export const SHORT_VALUE = 25;
export const CONTEXT_IN_LONG_VALUE = 3;
/** No stretch of changes is cut shorter than this to make room for later ones. */
const LEAST_SHARE = 8;
const ALL: Share = { ofBlock: INFINITY, ofStretch: INFINITY };

/** Takes a diff's blocks in order, keeps those that could be shown, and only counts the rest. */
export class ExcerptBuilder {
  private context: number;
  private readonly mayNarrow: boolean;
  private readonly maxRows: number;
  private readonly kept: Stretch[] = [];
  private current: Stretch | undefined;
  /** What the changed stretches take if each is cut to its least share. */
  private leastRows = 0;
  private unkeptRows = 0;
  private allRows = 0;
  private receivedIndex = 0;
  private expectedIndex = 0;

  /** @param mayNarrow Whether the context is a default, and not what the user asked for. */
  constructor(context: number, maxRows: number, mayNarrow: boolean) {
    this.context = context;
    this.maxRows = maxRows;
    this.mayNarrow = mayNarrow;
  }

  /** Whether the lines of a changed block that is added now would never be asked for. */
  get isFull(): boolean {
    const { current, maxRows } = this;
    if (!current?.changed) return this.leastRows > maxRows;
    return current !== this.kept.at(-1) || current.blocks.length > maxRows;
  }

  /** Whether no later block, changed or not, would be asked for its lines. */
  get isClosed(): boolean {
    return this.leastRows > this.maxRows && this.current !== this.kept.at(-1);
  }

  /** Gives changes less context, unless the user has asked for some. */
  narrow(context: number): void {
    if (this.mayNarrow) this.context = min(this.context, context);
  }

  add(block: Block): void {
    const rows = max(block.received.count, block.expected.count);
    if (rows === 0) return;
    const { receivedIndex, expectedIndex } = this;
    const stretch = this.count(block.changed, rows);
    if (!this.isFull) stretch.blocks.push({ block, rows, receivedIndex, expectedIndex });
    this.receivedIndex += block.received.standsFor ?? block.received.count;
    this.expectedIndex += block.expected.standsFor ?? block.expected.count;
  }

  /** Adds a block whose lines are not wanted, by how many each side has. */
  skip(receivedLines: number, expectedLines: number, changed: boolean = true): void {
    if (receivedLines + expectedLines === 0) return;
    this.count(changed, max(receivedLines, expectedLines));
    this.pass(receivedLines, expectedLines);
  }

  /** Moves the line numbers past lines that get no rows. */
  pass(receivedLines: number, expectedLines: number): void {
    this.receivedIndex += receivedLines;
    this.expectedIndex += expectedLines;
  }

  finish(isText: boolean, heading?: string): Excerpt {
    const { maxRows } = this;
    if (this.current) this.current.isLast = true;
    this.closeStretch();
    const share = this.share();
    const changedRows = this.changedRows(share);
    const rowsWith = (context: number): number => changedRows + this.equalRows(context);
    const roomiest = min(this.context, maxRows, MAX_PRINTED_LINES * 10);
    const context = largest(0, roomiest, (candidate) => rowsWith(candidate) <= maxRows);
    if (!isText && min(rowsWith(context), maxRows) > MAX_PRINTED_LINES) {
      throw new LimitError(
        `A diff of data is limited to ${grouped(MAX_PRINTED_LINES)} rows: set maxRows lower`,
      );
    }
    const wantedRows = this.kept.reduce((sum, each) => sum + this.wanted(each), this.unkeptRows);
    const rows = this.rowsWithin(context, share);
    return { isText, heading, rows, wantedRows, allRows: this.allRows };
  }

  private count(changed: boolean, rows: number): Stretch {
    if (this.current?.changed !== changed) {
      this.closeStretch();
      const isFirst = this.current === undefined;
      this.current = { changed, isFirst, blocks: [], rows: 0, isLast: false };
      if (this.leastRows <= this.maxRows) this.kept.push(this.current);
    }
    this.current.rows += rows;
    this.allRows += rows;
    if (this.allRows > SHORT_VALUE) this.narrow(CONTEXT_IN_LONG_VALUE);
    return this.current;
  }

  private closeStretch(): void {
    const { current } = this;
    if (current?.changed) this.leastRows += min(current.rows, LEAST_SHARE);
    if (current && current !== this.kept.at(-1)) this.unkeptRows += this.wanted(current);
  }

  private wanted(stretch: Stretch): number {
    return stretch.changed ? stretch.rows : contextRows(stretch, this.context);
  }

  /** Long changes are cut first, so that they never crowd the others out. */
  private share(): Share {
    const { maxRows } = this;
    const stretches = this.kept.filter(({ changed }) => changed);
    const isOneChange = stretches.length === 1 && stretches[0].blocks.length === 1;
    if (isOneChange || this.changedRows(ALL) <= maxRows) return ALL;
    const ofBlock = rowsForOneChange(maxRows);
    const fits = (ofStretch: number): boolean =>
      this.changedRows({ ofBlock, ofStretch }) <= maxRows;
    return {
      ofBlock,
      ofStretch: largest(LEAST_SHARE, stretches.length > 1 ? 2 * ofBlock : maxRows, fits),
    };
  }

  private changedRows(share: Share): number {
    return this.kept
      .flatMap((stretch) => (stretch.changed ? sharedOut(stretch, share) : []))
      .reduce((sum, rows) => sum + rows, 0);
  }

  private equalRows(context: number): number {
    return this.kept.reduce(
      (sum, each) => sum + (each.changed ? 0 : contextRows(each, context)),
      0,
    );
  }

  private rowsWithin(context: number, share: Share): Row[] {
    const rows: Row[] = [];
    let position = 0;
    const room = (count: number): number => min(count, this.maxRows - rows.length);
    const addChanged = (stretch: Stretch): void => {
      let left = stretch.rows;
      sharedOut(stretch, share).forEach((count, at) => {
        const block = stretch.blocks[at];
        for (const row of room(count) > 0 ? rowsOfBlock(block, 0, room(count)) : [])
          rows.push({ ...row, distance: 0, position: position++ });
        if (count < block.rows) position++;
        left -= block.rows;
      });
      if (left > 0) position++;
    };
    const addEqual = (stretch: Stretch, skip: number, count: number): void =>
      rowsOfStretch(stretch, skip, room(count)).forEach((row, offset) => {
        const after = stretch.isFirst ? INFINITY : skip + offset + 1;
        const before = stretch.isLast ? INFINITY : stretch.rows - skip - offset;
        rows.push({ ...row, distance: min(after, before), position: position++ });
      });

    for (const stretch of this.kept) {
      if (stretch.changed) {
        addChanged(stretch);
        continue;
      }
      const shown = contextRows(stretch, context);
      const leading = stretch.isLast ? shown : stretch.isFirst ? 0 : min(shown, context);
      addEqual(stretch, 0, leading);
      if (shown < stretch.rows) position++;
      // Shared parts can make more lines than a double can number, and then none can be picked out.
      if (Number.isSafeInteger(stretch.rows))
        addEqual(stretch, stretch.rows - (shown - leading), shown - leading);
    }
    return rows;
  }
}
