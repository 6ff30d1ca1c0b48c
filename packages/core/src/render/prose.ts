import { max } from '../engine/intrinsics.ts';
import { QUOTED } from '../text/words.ts';
import { cellWidth, glyphsOf, visible, widthOf, wrap } from './glyphs.ts';
import type { RenderOptions } from './model.ts';
import { highlight, type Ink, paint } from './paint.ts';

const HANGING_INDENT = '  ';
/** A detail under a listed place, whose later lines must not pass for the next place. */
const DETAIL_INDENT = '    ';
/** In fewer cells, that much indentation would leave too little for the text. */
const WIDTH_FOR_DETAIL_INDENT = 40;
/** A quoted text or key stays in one piece if it can, and so does `at` with the word before it. */
const PHRASE = new RegExp(String.raw` *(?:${QUOTED}|[^ ])+(?: at\b:?(?= |$))?`, 'g');
/** Jest cuts a message at such a line, and Vitest points at the file that it names. */
const STACK_FRAME = /^ +at\s.*(?::\d|::|\(native\))/;

/** A line of a report, with a bar for its first blank if a runner would take it for a stack frame. */
export function unlikeFrame(line: string, { isReport }: RenderOptions): string {
  return isReport && STACK_FRAME.test(line) ? `|${line.slice(1)}` : line;
}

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
