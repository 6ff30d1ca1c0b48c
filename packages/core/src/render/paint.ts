import type { Glyph } from './glyphs.ts';
import type { RenderOptions } from './model.ts';

// Both runners show the received value in red and the expected one in green. A colour ends with a
// full reset, because Vitest paints a message red and turns the usual end code into red again.
const CODES = {
  received: ['31', '0'],
  expected: ['32', '0'],
  changed: ['7', '27'],
} as const;

export type Ink = keyof typeof CODES;

export function paint(text: string, ink: Ink | undefined, { color }: RenderOptions): string {
  if (!color || ink === undefined || text === '') return text;
  const [on, off] = CODES[ink];
  return `\u001b[${on}m${text}\u001b[${off}m`;
}

/** Joins glyphs, and highlights each run of marked ones. */
export function highlight(glyphs: readonly Glyph[], options: RenderOptions): string {
  let line = '';
  let run = '';
  for (const { text, marked } of glyphs) {
    if (marked) {
      run += text;
    } else {
      line += paint(run, 'changed', options) + text;
      run = '';
    }
  }
  return line + paint(run, 'changed', options);
}
