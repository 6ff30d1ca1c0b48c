import { cellWidth } from '../../render/glyphs.ts';
import type { Excerpt, RenderOptions } from '../../render/model.ts';
import { prose } from '../../render/prose.ts';
import { counted, grouped, listed } from '../../text/words.ts';

/** How many differences are named below a diff. */
export const NAMED = 5;

export interface Finding {
  readonly place: string;
  readonly detail: string | undefined;
  /** Lines to go under it. */
  readonly notes?: readonly string[];
}

export interface Summary {
  /** How many differences there are, shown or not. */
  readonly count: number;
  /** Whether some of them may hold several. */
  readonly isLowerBound?: boolean;
  readonly first: readonly Finding[];
  /** Lines that say it better than a list of places would. */
  readonly notes?: readonly string[];
}

export interface Diff {
  readonly excerpt: Excerpt;
  /** False if the values have changed since the verdict. */
  readonly differs: boolean;
  summary(): Summary;
  /** A sentence on what the rows do not show. */
  readonly footnote?: string | undefined;
}

const INDENT = '  ';

/** `2 differences, at .a and .b`; a line for each if there is more to say about them. */
export function summaryLines(summary: Summary, renderOptions: RenderOptions): string[] {
  const { count, first, notes = [] } = summary;
  const total = (summary.isLowerBound ? 'At least ' : '') + counted(count, 'difference');
  const linesOf = (lead: string, finding: Finding, indent: string): string[] =>
    findingLines(lead, finding, indent, renderOptions.width);
  const more = count > first.length ? [`${grouped(count - first.length)} more`] : [];
  let lines: string[];
  if (count === 1) {
    lines = linesOf(`${total}, at `, first[0], INDENT);
  } else if (notes.length > 0) {
    lines = [`${total}, the first at ${first[0].place}`];
  } else if (first.every((one) => !one.detail && !one.notes?.length && !/[,:] /.test(one.place))) {
    lines = [`${total}, at ${listed([...first.map(({ place }) => place), ...more], 'and')}`];
  } else {
    lines = [
      `${total}, at:`,
      ...first.flatMap((finding) => linesOf(INDENT, finding, INDENT + INDENT)),
      ...more.map((text) => `${INDENT}and ${text}`),
    ];
  }
  return [...lines, ...notes].flatMap((line) => prose(line, renderOptions));
}

/** A detail that does not fit beside its place goes under it, so as to stay in one piece. */
function findingLines(lead: string, finding: Finding, indent: string, width: number): string[] {
  const { place, detail, notes = [] } = finding;
  const line = lead + findingText(finding);
  const isBelow = detail !== undefined && cellWidth(line) > width;
  const below = isBelow ? [detail, ...notes] : notes;
  return [isBelow ? `${lead}${place}:` : line, ...below.map((text) => indent + text)];
}

export function findingText({ place, detail }: Finding): string {
  return detail ? `${place}: ${detail}` : place;
}

/** A summary as notes under another's finding. */
export function asNotes({ count, first }: Summary): string[] {
  const more = count > first.length ? [`and ${grouped(count - first.length)} more`] : [];
  return [...first.map(findingText), ...more];
}
