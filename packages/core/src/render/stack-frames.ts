import type { RenderOptions } from './model.ts';

/** Jest cuts a message at such a line, and Vitest points at the file that it names. */
const FRAME = /^ +at\s.*(?::\d|::|\(native\))/;

/** A line of a report, with a bar for its first blank if a runner would take it for a stack frame. */
export function unlikeFrame(line: string, { isReport }: RenderOptions): string {
  return isReport && FRAME.test(line) ? `|${line.slice(1)}` : line;
}
