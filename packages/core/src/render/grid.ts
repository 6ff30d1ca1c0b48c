import { max } from '../engine/intrinsics.ts';
import { cellWidth, visible } from './glyphs.ts';
import type { RenderOptions } from './model.ts';
import { type Ink, paint } from './paint.ts';
import { prose } from './prose.ts';

export interface Column {
  readonly title: string;
  readonly ink?: Ink;
}

/** Blanks after the text of each cell. */
export const PADDING = 2;

export function border(widths: readonly number[]): string {
  return `+${widths.map((width) => '-'.repeat(width)).join('+')}+`;
}

/** A bordered table. Numbers must not be broken, so one that is too wide becomes a line per row. */
export function grid(
  columns: readonly Column[],
  rows: readonly (readonly string[])[],
  options: RenderOptions,
): string[] {
  const texts = [columns.map(({ title }) => title), ...rows].map((row) =>
    row.map((text) => visible(text, options.escapeUnicode)),
  );
  const widths = columns.map((_, at) => max(...texts.map((row) => cellWidth(row[at]))) + PADDING);
  const rule = border(widths);
  if (rule.length > options.width) {
    return rows.flatMap(([name, ...cells]) => {
      const named = cells.flatMap((text, at) =>
        text === '' ? [] : `${columns[at + 1].title} ${text}`,
      );
      return prose(`${name}: ${named.join(', ')}`, options);
    });
  }
  const [titles, ...body] = texts.map((row) => {
    const cells = row.map(
      (text, at) =>
        paint(text, columns[at].ink, options) + ' '.repeat(widths[at] - cellWidth(text)),
    );
    return `|${cells.join('|')}|`;
  });
  return [rule, titles, rule, ...body, rule];
}
