export type Span = readonly [start: number, end: number];

/** One line of a value: source code for data, or a line of text with its line ending. */
export interface Line {
  readonly text: string;
  /** Levels of indentation. */
  readonly depth: number;
  /** Where the content of a string literal starts, if the line is one. */
  readonly origin?: number;
  /** A reason to print after the text. It is kept apart, so that no window can cut it off. */
  readonly comment?: string;
  /** Ever shorter forms of the text, for a report in which it would wrap. */
  readonly shorter?: readonly string[];
  /** What counts as changed in it, where that is not all that sets it apart from the other side's. */
  readonly changes?: readonly Span[] | undefined;
}
