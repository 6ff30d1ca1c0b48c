import type { Settings } from '../options/types.ts';
import type { Line } from '../text/line.ts';
import type { Glyph } from './glyphs.ts';

export interface RenderOptions
  extends Pick<Settings, 'style' | 'labels' | 'maxRows' | 'escapeUnicode' | 'raw'> {
  readonly width: number;
  readonly color: boolean;
  /** False for `diff()`, whose text programs may depend on, and which no runner reads. */
  readonly isReport: boolean;
}

export interface Row {
  readonly received: Line | undefined;
  readonly expected: Line | undefined;
  /** How many lines come before it on each side. */
  readonly receivedIndex: number;
  readonly expectedIndex: number;
  /** How many rows away the nearest change is; 0 for a change. */
  readonly distance: number;
  /** How many rows of the same change come before it. */
  readonly rowOfChange: number;
  /** The path that a change is in. */
  readonly place: (() => string) | undefined;
  /** Rows that are neighbours have consecutive positions. */
  readonly position: number;
}

/** The part of a diff that may be shown. */
export interface Excerpt {
  readonly isText: boolean;
  /** Names of columns, for records. */
  readonly heading: string | undefined;
  readonly rows: readonly Row[];
  /** How many rows it would have without `maxRows`. */
  readonly wantedRows: number;
  /** How many rows the two values have in all. */
  readonly allRows: number;
}

/** One side of a row, ready to wrap. Each window on a long line starts a new line. */
export interface Cell {
  readonly windows: readonly (readonly Glyph[])[];
  /** Whether its one window has the whole line. */
  readonly isWhole: boolean;
  readonly lacksNewline: boolean;
}

export interface ShownRow extends Omit<Row, 'received' | 'expected'> {
  readonly received: Cell | undefined;
  readonly expected: Cell | undefined;
}

export type Hunk = readonly ShownRow[];

export interface Sheet {
  readonly hunks: readonly Hunk[];
  readonly isText: boolean;
  readonly heading: string | undefined;
  /** Whether no line of either value is left out. */
  readonly isWhole: boolean;
  readonly options: RenderOptions;
}

/** Only the body counts against `maxRows`. */
export interface Drawing {
  readonly top: readonly string[];
  readonly body: readonly string[];
  readonly bottom?: readonly string[];
}

export interface Style {
  /** Whether a missing final newline is shown in the line itself, as the other side's `\n`. */
  readonly spellsNewlines: boolean;
  /** Nothing if the style cannot fit the width. */
  draw(sheet: Sheet): Drawing | undefined;
}
