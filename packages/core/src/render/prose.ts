import { max } from '../engine/intrinsics.ts';
import { cellWidth, glyphsOf, visible, widthOf, wrap } from './glyphs.ts';
import type { RenderOptions } from './model.ts';
import { highlight, type Ink, paint } from './paint.ts';

const HANGING_INDENT = '  ';

/** A sentence as lines that fit the width, broken between words where it can be. */
export function prose(sentence: string, options: RenderOptions, ink?: Ink): string[] {
  const text = visible(sentence, options.escapeUnicode);
  if (cellWidth(text) <= options.width) return [paint(text, ink, options)];

  const laterWidth = options.width - HANGING_INDENT.length;
  const lines = [''];
  let room = options.width;
  for (const word of text.match(/ *[^ ]+/g) ?? []) {
    let glyphs = glyphsOf(word);
    if (widthOf(glyphs) > room && widthOf(glyphs) <= laterWidth) {
      glyphs = glyphsOf(word.replace(/^ /, ''));
      room = 0;
    }
    wrap(glyphs, room, laterWidth).forEach((piece, index) => {
      if (index > 0) lines.push(HANGING_INDENT);
      lines[lines.length - 1] += highlight(piece, options);
      room = (index > 0 ? laterWidth : room) - widthOf(piece);
    });
  }
  return lines.map((line) => paint(line, ink, options));
}

export type Fact = readonly [name: string, value: string, ink?: Ink];

/** `Name: value` lines with the values in a column. */
export function facts(entries: readonly Fact[], options: RenderOptions): string[] {
  const names = entries.map(([name]) => `${visible(name, options.escapeUnicode)}: `);
  const column = max(...names.map(cellWidth));
  return entries.flatMap(([, value, ink], index) =>
    prose(names[index] + ' '.repeat(column - cellWidth(names[index])) + value, options, ink),
  );
}
