import type stringWidth from 'string-width';
import { once } from '../engine/once.ts';
import { escapeHidden, escapeNonAscii, isPlainAscii } from '../text/escape.ts';

/** What a line is never broken inside: a character as people see it, or an escape. */
export interface Glyph {
  readonly text: string;
  /** In terminal cells. */
  readonly width: number;
  /** Whether it is part of what changed within its line. */
  readonly marked: boolean;
}

// The bundler resolves this call, and defers the module's costly set-up until it is made.
declare const require: (name: 'string-width') => { default: typeof stringWidth };

const measure = once(() => require('string-width').default);
const segmenter = once(() => new Intl.Segmenter('en'));

export function clusters(text: string): string[] {
  if (isPlainAscii(text)) return text.split('');
  return Array.from(segmenter().segment(text), ({ segment }) => segment);
}

export function cellWidth(text: string): number {
  return isPlainAscii(text) ? text.length : measure()(text);
}

export function glyph(text: string, marked: boolean = false): Glyph {
  return { text, width: cellWidth(text), marked };
}

export function visible(text: string, escapeUnicode: boolean): string {
  return escapeUnicode ? escapeNonAscii(text) : escapeHidden(text);
}

export function glyphsOf(text: string): Glyph[] {
  return clusters(text).map((cluster) => glyph(cluster));
}

export function widthOf(glyphs: readonly Glyph[]): number {
  return glyphs.reduce((sum, { width }) => sum + width, 0);
}

/** Fills lines of `width` cells, and `laterWidth` after the first. There is always at least one. */
export function wrap(
  glyphs: readonly Glyph[],
  width: number,
  laterWidth: number = width,
): Glyph[][] {
  const lines: Glyph[][] = [[]];
  let room = width;
  for (const whole of glyphs) {
    for (const piece of whole.width <= laterWidth ? [whole] : piecesOf(whole, laterWidth)) {
      if (piece.width > room) {
        lines.push([]);
        room = laterWidth;
      }
      lines[lines.length - 1].push(piece);
      room -= piece.width;
    }
  }
  return lines;
}

/** Breaks up a glyph that no line could hold, such as an emoji with a row of escaped joiners. */
function piecesOf({ text, marked }: Glyph, width: number): Glyph[] {
  return clusters(text)
    .flatMap((cluster) => (cellWidth(cluster) <= width ? cluster : Array.from(cluster)))
    .map((piece) => glyph(piece, marked));
}
