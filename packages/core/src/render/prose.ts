import { max } from '../engine/intrinsics.ts';
import { cellWidth, glyphsOf, visible, widthOf, wrap } from './glyphs.ts';
import type { RenderOptions } from './model.ts';
import { highlight, type Ink, paint } from './paint.ts';
import { unlikeFrame } from './stack-frames.ts';

const HANGING_INDENT = '  ';
/** A detail under a listed place, whose later lines must not pass for the next place. */
const DETAIL_INDENT = '    ';
const WIDTH_FOR_DETAIL_INDENT = 40;
const PHRASE = / *(?:(?<!\w)'(?:[^'\\]|\\.){0,200}'|[^ ])+(?: at\b:?(?= |$))?/g;

/** A sentence as lines that fit the width, broken between words where it can be. */
export function prose(sentence: string, options: RenderOptions, ink?: Ink): string[] {
  const text = visible(sentence, options.escapeUnicode);
  if (cellWidth(text) <= options.width) return [paint(unlikeFrame(text, options), ink, options)];

  const isDetail = text.startsWith(DETAIL_INDENT) && options.width >= WIDTH_FOR_DETAIL_INDENT;
  const indent = isDetail ? DETAIL_INDENT + HANGING_INDENT : HANGING_INDENT;
  const laterWidth = options.width - indent.length;
  const lines = [''];
  let room = options.width;
  for (const word of wordsOf(text, laterWidth)) {
    let glyphs = glyphsOf(word);
    if (widthOf(glyphs) > room && widthOf(glyphs) <= laterWidth) {
      glyphs = glyphsOf(word.replace(/^ /, ''));
      room = 0;
    }
    wrap(glyphs, room, laterWidth).forEach((piece, index) => {
      if (index > 0) lines.push(indent);
      lines[lines.length - 1] += highlight(piece, options);
      room = (index > 0 ? laterWidth : room) - widthOf(piece);
    });
  }
  return lines.map((line) => paint(unlikeFrame(line, options), ink, options));
}

/** A quoted text or key stays in one piece if it can, and so does `at` with the word before it. */
function wordsOf(text: string, width: number): string[] {
  return (text.match(PHRASE) ?? []).flatMap((phrase) =>
    cellWidth(phrase) <= width ? phrase : phrase.match(/ *[^ ]+/g)!,
  );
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
