import { max } from '../engine/intrinsics.ts';
import { splitsPair } from './code-points.ts';

/** The pattern of what reads as a number, be it a quantity or a version. */
export const NUMBER: string = String.raw`[-\u2212]?(?:\d+(?:\.\d+)*|\.\d+)(?:[eE][-+]?\d+)?`;
/** The pattern of a string as `quote` writes it. An apostrophe in a word starts none. */
export const QUOTED: string = String.raw`(?<!\w)'(?:[^'\\]|\\.){0,400}'`;

const EVERY_NUMBER = new RegExp(NUMBER, 'g');
/** No double or decimal128 is this long. A longer run of digits is data, and may be cut anywhere. */
const LONGEST_NUMBER = 48;

/** `1,234`, whatever the machine's locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** `1 row`, `1,234 rows`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b and c`. */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/**
 * The nearest place to `index`, in one direction, at which a text may be cut: not in a character,
 * and not in a number, since a part of one would read as another.
 */
export function cutNear(text: string, index: number, towards: 'start' | 'end'): number {
  const from = max(index - LONGEST_NUMBER, 0);
  for (const match of text.slice(from, index + LONGEST_NUMBER).matchAll(EVERY_NUMBER)) {
    const [start, end] = [from + match.index, from + match.index + match[0].length];
    const isCut = start < index && index < end && end - start < LONGEST_NUMBER;
    if (isCut) return towards === 'start' ? start : end;
  }
  return splitsPair(text, index) ? index + (towards === 'start' ? -1 : 1) : index;
}

/** Keeps the start of a text that has more than `limit` characters, with all of a number at the cut. */
export function shortened(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const end = splitsPair(text, limit) ? limit - 1 : cutNear(text, limit, 'end');
  return end < text.length ? `${text.slice(0, end)}...` : text;
}

/** Keeps both ends of a long text, since keys such as URLs often differ only at the far one. */
export function abridged(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const [end, tail] = [limit >> 1, text.length - (limit >> 1)];
  return `${text.slice(0, end - Number(splitsPair(text, end)))}...${text.slice(tail + Number(splitsPair(text, tail)))}`;
}

/** A tolerance or an error the way people write one: `1e-6`, not `0.000001`. */
export function magnitude(size: number | bigint): string {
  return typeof size === 'number' && size > 0 && size < 1e-3 ? size.toExponential() : String(size);
}
