import { cellWidth, glyphsOf, visible, widthOf, wrap } from './glyphs.ts';
import type { Look } from './model.ts';
import { highlight, type Ink, paint } from './paint.ts';

const HANGING_INDENT = '  ';

/** A sentence as lines that fit the width, broken between words where it can be. */
export function prose(sentence: string, look: Look, ink?: Ink): string[] {
  const text = visible(sentence, look.escapeUnicode);
  if (cellWidth(text) <= look.width) return [paint(text, ink, look)];

  const laterWidth = look.width - HANGING_INDENT.length;
  const lines = [''];
  let room = look.width;
  for (const word of text.match(/ *[^ ]+/g) ?? []) {
    let glyphs = glyphsOf(word);
    if (widthOf(glyphs) > room && widthOf(glyphs) <= laterWidth) {
      glyphs = glyphsOf(word.replace(/^ /, ''));
      room = 0;
    }
    wrap(glyphs, room, laterWidth).forEach((piece, index) => {
      if (index > 0) lines.push(HANGING_INDENT);
      lines[lines.length - 1] += highlight(piece, look);
      room = (index > 0 ? laterWidth : room) - widthOf(piece);
    });
  }
  return lines.map((line) => paint(line, ink, look));
}

export type Fact = readonly [name: string, value: string, ink?: Ink];

/** `Name: value` lines with the values in a column. */
export function facts(entries: readonly Fact[], look: Look): string[] {
  const names = entries.map(([name]) => `${visible(name, look.escapeUnicode)}: `);
  const column = Math.max(...names.map(cellWidth));
  return entries.flatMap(([, value, ink], index) =>
    prose(names[index] + ' '.repeat(column - cellWidth(names[index])) + value, look, ink),
  );
}
