import { max, min } from '../engine/intrinsics.ts';
import { countCodePoints, splitsPair } from '../text/code-points.ts';
import type { Line, Span } from '../text/line.ts';

/** How much of a line is shown, in characters. */
export interface Zoom {
  /** A row with no longer line than this is shown whole. */
  readonly whole: number;
  readonly around: number;
  readonly ofChange: number;
  readonly windows: number;
}

export const ROOMY: Zoom = { whole: 400, around: 16, ofChange: 120, windows: 5 };

export function tight(width: number): Zoom {
  return {
    whole: max(24, min(width / 2 - 8, ROOMY.whole)),
    around: 8,
    ofChange: 12,
    windows: 1,
  };
}

/** The stretches of a long line to show: one around each of the first changes, or else its start. */
export function windowsOn(text: string, changes: readonly Span[], zoom: Zoom): Span[] {
  const windows: [number, number][] = [];
  const boundary = (index: number): number =>
    min(max(splitsPair(text, index) ? index - 1 : index, 0), text.length);
  if (changes.length === 0) return [[0, boundary(min(zoom.whole, zoom.ofChange))]];
  for (const [start, end] of changes.slice(0, zoom.windows)) {
    const before = start <= 2 * zoom.around ? 0 : start - zoom.around;
    const after = end - start > zoom.ofChange ? start + zoom.ofChange : end + zoom.around;
    const from = boundary(outOfNumber(text, before, -1));
    const to = boundary(outOfNumber(text, after, 1));
    const last = windows.at(-1);
    if (last && from <= last[1]) last[1] = to;
    else windows.push([from, to]);
  }
  return windows;
}

const LONGEST_NUMBER = 24;

/** Moves an index one way to the end of the number that it is in: a part would read as another number. */
function outOfNumber(text: string, index: number, step: 1 | -1): number {
  for (let moved = 0; moved <= LONGEST_NUMBER; moved++) {
    const at = index + step * moved;
    if (at <= 0 || !/^[-\d.][\d.]$/.test(text.slice(at - 1, at + 1))) return at;
  }
  return index;
}

const ESCAPE = /\\(?:u\{\w+\}|u\w{4}|.)/g;

/** The column, from 1, at which a window starts; in a string literal, that of the string itself. */
export function columnAt({ text, origin }: Line, index: number): number {
  const before =
    origin === undefined ? text.slice(0, index) : text.slice(origin, index).replace(ESCAPE, '_');
  return countCodePoints(before) + 1;
}
