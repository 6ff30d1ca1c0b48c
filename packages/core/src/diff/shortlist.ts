import type { Place } from './worst-errors.ts';

/** A mismatch between two values, or between two containers in something other than their parts. */
export interface Mismatch extends Place {
  readonly inLength?: boolean;
  readonly hasMoved?: boolean;
}

export interface Entry {
  readonly mismatch: Mismatch;
  /** How many mismatches come before it. */
  readonly order: number;
}

export const TABLE_ROWS = 10;
/** A part with many mismatches gets so many rows before the next part has its turn. */
const LEAST_SHARE = 3;

/** Picks the mismatches for a table during a tour, so that no part crowds the others out. */
export class Shortlist {
  /** For each open container, the entries of each of its parts that differ. */
  private readonly open: Entry[][][] = [[]];
  /** How many containers are open below one that has no room left. */
  private passedOver = 0;

  get hasRoom(): boolean {
    return this.open[this.open.length - 1].length < TABLE_ROWS;
  }

  /** After the tour: those that most deserve a row come first. */
  get entries(): Entry[] {
    return sharedOut(this.open[0]);
  }

  enter(): void {
    if (this.hasRoom) this.open.push([]);
    else this.passedOver++;
  }

  leave(): void {
    if (this.passedOver > 0) {
      this.passedOver--;
      return;
    }
    const parts = this.open.pop()!;
    if (parts.length > 0) this.open[this.open.length - 1].push(sharedOut(parts));
  }

  add(mismatch: Mismatch, order: number): void {
    if (this.hasRoom) this.open[this.open.length - 1].push([{ mismatch, order }]);
  }
}

function sharedOut(parts: readonly Entry[][]): Entry[] {
  if (parts.length === 1) return parts[0];
  const entries = parts.flatMap((part) => part.slice(0, LEAST_SHARE));
  for (let turn = LEAST_SHARE; turn < TABLE_ROWS && entries.length < TABLE_ROWS; turn++)
    for (const part of parts) if (turn < part.length) entries.push(part[turn]);
  return entries.slice(0, TABLE_ROWS);
}

/**
 * Up to `most` entries in the order of the tour, among them the worst error. That is left to its
 * own line of the report if the table just lists its first neighbours.
 */
export function withWorst(
  entries: readonly Entry[],
  worst: Entry | undefined,
  most: number,
): Entry[] {
  const shown = entries.slice(0, most);
  if (worst === undefined || shown.length < 2) return shown;
  const { location, numeral } = worst.mismatch;
  const isWorst = ({ mismatch }: Entry): boolean =>
    mismatch.location.parent === location.parent &&
    mismatch.location.receivedIndex === location.receivedIndex &&
    mismatch.numeral === numeral;
  const isNeighbour = ({ mismatch }: Entry): boolean =>
    mismatch.location.parent === location.parent;
  return shown.some(isWorst) || shown.every(isNeighbour) ? shown : [...shown.slice(0, -1), worst];
}
