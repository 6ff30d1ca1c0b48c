import { splitsPair } from './code-points.ts';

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

/** Keeps the start of a text that has more than `limit` characters. */
export function shortened(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, splitsPair(text, limit) ? limit - 1 : limit)}...`;
}

/** Keeps both ends of a long text, since keys such as URLs often differ only at the far one. */
export function abridged(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const tail = text.length - (limit >> 1);
  return shortened(text, limit >> 1) + text.slice(splitsPair(text, tail) ? tail + 1 : tail);
}

/** A tolerance or an error the way people write one: `1e-6`, not `0.000001`. */
export function magnitude(size: number | bigint): string {
  return typeof size === 'number' && size > 0 && size < 1e-3 ? size.toExponential() : String(size);
}
