// Reads JSON without the losses of `JSON.parse`, which rounds long integers and hides a repeated key.

import {
  defineProperty,
  hasOwn,
  isArray,
  isSafeInteger,
  parseJson,
} from '../../engine/intrinsics.ts';
import { checkDepth } from '../../limits.ts';
import { Decimal } from '../../tolerance/decimal.ts';
import { namesDouble } from '../../tolerance/delta-rule.ts';
import { withValue } from '../../value/make-shape.ts';

type Container = unknown[] | Record<string, unknown>;

const START = /^[ \t\r\n]*[[{]/;
/** A bracket, the quote that opens a string, or a numeral or word. All else only parts these. */
const TOKEN = /[[\]{}"]|[\w.+-]+/g;
const INTEGER = /^(-?\d+)(?:\.0+)?$/;
const WORDS: Readonly<Record<string, unknown>> = { true: true, false: false, null: null };

export function startsAsJson(text: string): boolean {
  return START.test(text);
}

/**
 * The object or array that a text holds; nothing if it holds anything else, or repeats a key.
 *
 * @param keepsAllDigits Whether a fraction that a double would round becomes a decimal. An integer
 * always keeps its digits, as a bigint.
 */
export function parseJsonText(text: string, keepsAllDigits: boolean): object | undefined {
  if (!startsAsJson(text) || !isJson(text)) return undefined;
  const top: unknown[] = [];
  const around: Container[] = [];
  let container: Container = top;
  let key: string | undefined;
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text)); ) {
    const token = match[0];
    let value: unknown;
    if (token === ']' || token === '}') {
      container = around.pop()!;
      continue;
    } else if (token === '[' || token === '{') {
      checkDepth(around.length);
      value = token === '[' ? [] : {};
    } else if (token === '"') {
      TOKEN.lastIndex = endOfString(text, match.index);
      const quoted = text.slice(match.index, TOKEN.lastIndex);
      value = quoted.includes('\\') ? parseJson(quoted) : quoted.slice(1, -1);
    } else {
      value = hasOwn(WORDS, token) ? WORDS[token] : numberOf(token, keepsAllDigits);
    }

    if (isArray(container)) {
      container.push(value);
    } else if (key === undefined) {
      key = value as string;
      if (hasOwn(container, key)) return undefined;
    } else {
      setField(container, key, value);
      key = undefined;
    }
    if (token === '[' || token === '{') {
      around.push(container);
      container = value as Container;
    }
  }
  return top[0] as object;
}

/** The engine checks the grammar, so that the loop above can trust it. */
function isJson(text: string): boolean {
  try {
    parseJson(text);
    return true;
  } catch {
    return false;
  }
}

/** The index after the closing quote. A pattern for this would overflow on millions of escapes. */
function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}

function numberOf(numeral: string, keepsAllDigits: boolean): unknown {
  const double = +numeral;
  const longInteger = isSafeInteger(double) ? null : INTEGER.exec(numeral);
  if (longInteger) return BigInt(longInteger[1]);
  if (!keepsAllDigits || `${double}` === numeral) return double;
  const decimal = Decimal.parse(numeral);
  if (decimal && namesDouble(numeral)) return double;
  // With an exponent too long even for a decimal, it equals only the same numeral.
  return withValue(
    decimal ? 'decimal' : 'atom',
    'Number',
    Object(numeral),
    decimal?.toString() ?? numeral,
  );
}

/** An assignment to an inherited name, such as `__proto__`, might call a setter. */
function setField(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key in object)
    defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else object[key] = value;
}
