import { commonEnds } from '../text/code-points.ts';
import type { Line, Span } from '../text/line.ts';

/** Which of a text row's blanks are spelled as escapes: those that are the difference. */
export interface Spelling {
  readonly tabs: boolean;
  /** The blanks at the end of the line, with its ending. */
  readonly tail: boolean;
}

export const UNSPELLED: Spelling = { tabs: false, tail: false };

/** Where the blanks at the end of a line start. */
export function tailStart(line: string): number {
  let start = withoutEnding(line).length;
  while (line[start - 1] === ' ' || line[start - 1] === '\t') start--;
  return start;
}

export function withoutEnding(line: string): string {
  if (!line.endsWith('\n')) return line;
  return line.slice(0, line.endsWith('\r\n') ? -2 : -1);
}

export function spellingFor(
  received: Line | undefined,
  expected: Line | undefined,
  spellsNewlines: boolean,
): Spelling {
  const spelling = spellingOfAll(received?.text, expected?.text, spellsNewlines);
  if (!received?.changes || !expected?.changes) return spelling;
  const inChanges = (test: (text: string, span: Span) => boolean): boolean =>
    [received, expected].some(({ text, changes }) => changes!.some((span) => test(text, span)));
  return {
    tabs: inChanges((text, span) => isLostInTabs(text.slice(...span))),
    tail: spelling.tail && inChanges((text, [, end]) => end > tailStart(text)),
  };
}

function spellingOfAll(
  received: string | undefined,
  expected: string | undefined,
  spellsNewlines: boolean,
): Spelling {
  const lines = [received, expected].filter((line) => line !== undefined);
  const tails = lines.map((line) =>
    line.slice(tailStart(line), spellsNewlines ? undefined : lengthBeforeNewline(line)),
  );
  // In a table, a blank line would pass for no line at all.
  const hasBlankLine = lines.some((line, at) => tailStart(line) === 0 && tails[at] !== '');
  if (received === undefined || expected === undefined) return { tabs: false, tail: hasBlankLine };

  const [a, b] = [received.slice(0, tailStart(received)), expected.slice(0, tailStart(expected))];
  const { start, end } = commonEnds(a, b);
  const changed = a.slice(start, a.length - end) + b.slice(start, b.length - end);
  return { tabs: isLostInTabs(changed), tail: hasBlankLine || tails[0] !== tails[1] };
}

/** A tab looks like spaces, and a tab stop can swallow a space that is added before it. */
function isLostInTabs(change: string): boolean {
  return change.includes('\t') || /^ +$/.test(change);
}

export function lengthBeforeNewline(line: string): number {
  return line.endsWith('\n') ? line.length - 1 : line.length;
}
