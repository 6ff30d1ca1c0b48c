import { isArray, isObject, parseJson, stringKeys } from '../../engine/intrinsics.ts';

const LONGEST = 2_000_000;
const STARTS_AS_JSON = /^\s*[[{]/;
/** A string, with its colon if it is a key; or a numeral. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|(-?\d[\d.eE+-]*)/g;
const DIGITS_OF_DOUBLE = 15;
/** A numeral that a double would round is parsed as a string that starts with this. */
const MARK = '~#~';
const MARKED_IN_PRINT = new RegExp(`'${MARK}([^']*)'?`, 'g');

export interface Parsed {
  readonly value: unknown;
  readonly repeatsKeys: boolean;
}

/** The object or array that a text holds as JSON, with no digit lost. */
export function parsed(text: string): Parsed | undefined {
  if (text.length > LONGEST || !STARTS_AS_JSON.test(text) || text.includes(MARK)) return undefined;
  let keys = 0;
  try {
    const value: unknown = parseJson(text, (_, part: unknown) => {
      if (isObject(part) && !isArray(part)) keys += stringKeys(part).length;
      return part;
    });
    const marked = text.replace(TOKEN, (token, colon?: string, numeral?: string) => {
      if (colon) keys--;
      return numeral && mayBeRounded(numeral) ? `"${MARK}${numeral}"` : token;
    });
    return { value: marked === text ? value : parseJson(marked), repeatsKeys: keys !== 0 };
  } catch {
    return undefined;
  }
}

function mayBeRounded(numeral: string): boolean {
  const isLong = numeral.length > DIGITS_OF_DOUBLE || /e[-+]?\d{3}/i.test(numeral);
  return isLong && String(+numeral) !== numeral;
}

/** The numeral of a parsed part that was a number. */
export function numeralOf(part: unknown): string | undefined {
  if (typeof part === 'number') return String(part);
  return typeof part === 'string' && part.startsWith(MARK) ? part.slice(MARK.length) : undefined;
}

/** A printed part, with its long numerals as they were written. */
export function withoutMarks(printed: string): string {
  return printed.replace(MARKED_IN_PRINT, '$1');
}
