import { max, min } from '../engine/intrinsics.ts';
import { countCodePoints } from '../text/code-points.ts';
import type { Line, Span } from '../text/line.ts';
import { cutNear } from '../text/words.ts';

/** How much of a line is shown, in characters. */
export interface Zoom {
  /** A row with no longer line than this is shown whole. */
  readonly whole: number;
  /** On each side of a change. */
  readonly around: number;
  readonly ofChange: number;
  /** How many changes get one. */
  readonly windows: number;
}

/** A line is shown whole if it wraps to about ten lines of a table at most. */
export const ROOMY: Zoom = { whole: 400, around: 16, ofChange: 120, windows: 5 };

/** For when rows run short: each takes one line of a table, with its first change in view. */
export function tight(width: number): Zoom {
  return { whole: max(24, min(width / 2 - 8, ROOMY.whole)), around: 8, ofChange: 12, windows: 1 };
}

/** The stretches of a long line to show: one around each of the first changes, or else its start. */
export function windowsOn(text: string, changes: readonly Span[], zoom: Zoom): Span[] {
  const windows: [number, number][] = [];
  if (changes.length === 0)
    return [[0, cutNear(text, min(zoom.whole, zoom.ofChange, text.length), 'end')]];
  for (const [start, end] of changes.slice(0, zoom.windows)) {
    // The note of where a window starts would be longer than what it saves.
    const before = start <= 2 * zoom.around ? 0 : start - zoom.around;
    const after = end - start > zoom.ofChange ? start + zoom.ofChange : end + zoom.around;
    const [from, to] = [
      cutNear(text, before, 'start'),
      cutNear(text, min(after, text.length), 'end'),
    ];
    const last = windows.at(-1);
    if (last && from <= last[1]) last[1] = to;
    else windows.push([from, to]);
  }
  return windows;
}

const ESCAPE = /\\(?:u\{\w+\}|u\w{4}|.)/g;

/** The column, from 1, at which a window starts; in a string literal, that of the string itself. */
export function columnAt({ text, origin }: Line, index: number): number {
  const before =
    origin === undefined ? text.slice(0, index) : text.slice(origin, index).replace(ESCAPE, '_');
  return countCodePoints(before) + 1;
}
