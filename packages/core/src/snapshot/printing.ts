// Jest and Vitest both print snapshots with pretty-format. This is what its plugins are given.

export interface Plugin {
  test(value: unknown): boolean;
  serialize(
    value: unknown,
    config: PrintConfig,
    indentation: string,
    depth: number,
    refs: unknown[],
    printer: Printer,
  ): string;
}

export interface PrintConfig {
  readonly plugins: Plugin[];
}

export type Printer = (
  value: unknown,
  config: PrintConfig,
  indentation: string,
  depth: number,
  refs: unknown[],
  hasCalledToJSON?: boolean,
) => string;

/** Runners store every line break as `\n`. */
export function withUnixLineBreaks(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** No number is printed with a leading zero: `007` is text. */
const NUMBER = /-?(?:(?!0\d)\d+(?:\.\d+)?(?:e[+-]\d+)?|Infinity)|NaN/y;

/** Where the printed number that starts at `start` ends, or -1 if none starts there. */
export function endOfNumber(text: string, start: number): number {
  NUMBER.lastIndex = start;
  return NUMBER.test(text) ? NUMBER.lastIndex : -1;
}
