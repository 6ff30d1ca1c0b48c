// Finds the numerals in a text that are quantities. A spelling that could be a quantity or a name
// is taken for a name: names compare exactly, so that choice cannot pass falsely.

import { once } from '../engine/once.ts';
import { commonEnds } from './code-points.ts';
import { CODE_START } from './foldings.ts';

const pattern = String.raw;
const HEX = pattern`[\da-fA-F]`;
/** A plus is a sign only between two numerals, as in `1+2i`. */
const NUMERAL = pattern`(?:[-\u2212]|(?<=\d)\+)?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d{1,15}(?!\d))?`;
const ENDS = pattern`(?!\.?\d)`;
const DATE = pattern`\d{4}-\d\d-\d\d`;

const POINT = pattern`[Mm]\s*${NUMERAL}(?:[\s,]+|(?=[-.]))(?!${DATE})${NUMERAL}`;
const COMMAND = '[MmZzLlHhVvCcSsQqTtAa]';

/** A move to a point, and the commands after it. Only there may a letter or a dot part two numerals. */
const SVG_PATH =
  pattern`${POINT}(?:(?=[-+\d.,\seE]*(?:${COMMAND}\s*[-\d.]|[Zz](?![b-gi-ln-rt-y])))` +
  pattern`[-+\d.,\seE${COMMAND.slice(1, -1)}]*(?<![-+eE])(?![\w.])|${ENDS}(?!\w))`;

/** Tokens whose digits are no quantity. The first that fits is taken whole. */
const NAMES: Readonly<Record<string, string>> = {
  uuid: pattern`${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`,
  isoDate: pattern`(?:${DATE}|\d{8}(?=[Tt]))(?:[Tt ]\d\d:[\d:.]*\d(?:,\d+(?=[Zz]|[-+]\d\d:))?|[Tt][\d.]+)?(?:[Zz]|[-+]\d\d:?\d\d)?${ENDS}`,
  otherDate: pattern`(?:\d{1,4}/\d\d?/\d{1,4}|\d\d?-\d\d?-\d{4}|(?:19|20)\d\d-(?:0[1-9]|1[0-2]))${ENDS}`,
  isoWeek: pattern`\d{4}-[Ww]\d\d(?:-\d)?`,
  macAddress: pattern`${HEX}{2}(?:-${HEX}{2}){5}(?!\w)`,
  portOfAddress: pattern`\]:\d+`,
  addressOrTime: pattern`${HEX}{1,4}(?::${HEX}{0,4}){2,8}(?:\.\d+)?(?:[-+]\d\d:\d\d)?(?!\w)|::${HEX}+`,
  shortTime: pattern`\d\d?:\d\d(?:\.\d+)?(?!\d)`,
  versionOrAddress: pattern`\d+\.\d+\.\d[\w.]*(?:[-+:/]\w[\w.]*){0,4}`,
  shortVersion: pattern`\d+\.\d+(?:\.[xX*](?!\w)|-[A-Za-z]{2}[\w.]*)`,
  colourOrReference: pattern`#\w+`,
  percentEscape: pattern`%[\dA-F]{2}${ENDS}`,
  terminalCode: `${CODE_START}[a-zA-Z]`,
  // Not in the scripts that set no space before a number.
  word: pattern`[\p{L}_](?<![\u0e00-\u0eff\u3040-\u9fff])[a-zA-Z_]*(?=\.?\d)\w*(?:\.\d[\d.]*)?`,
  otherBase: pattern`0[xXbBoO]${HEX}\w*`,
  hashOrCode: pattern`(?!\d+[eE]\d{1,3}(?:[g-zG-Z][a-zA-Z]*|deg|em|cm)?(?!\w))(?:(?=${HEX}{7})\d+[a-fA-F]${HEX}*(?!\w)|\d+[a-zA-Z_]+\d\w*)`,
  range: pattern`\.\.+`,
};

/** Not amid a word, and not at the blanks and punctuation that most of a text is. */
const TOKEN_START = pattern`(?![\s"'<>=,/()])(?!(?<=[a-zA-Z_])[a-zA-Z_])`;

const anyToken = once(
  () =>
    new RegExp(
      `${TOKEN_START}(?:(${SVG_PATH})|-?(?:${Object.values(NAMES).join('|')})|(${NUMERAL}))`,
      'gu',
    ),
);
const numeralHere = once(() => new RegExp(NUMERAL, 'y'));

/** Over so few digits, summing them up loses less than one part in 10^14. */
const LONGEST_ESTIMATED = 24;

/** Where each quantity starts and ends: two offsets for each, in order. */
export function numeralsIn(text: string): number[] {
  const offsets: number[] = [];
  const add = (start: number, end: number): void => {
    const first = isMinusAt(text, start) || text[start] === '+' ? start + 1 : start;
    const hasLeadingZero = digitAt(text, first) === 0 && digitAt(text, first + 1) >= 0;
    if (!hasLeadingZero) offsets.push(start, end);
  };
  const tokens = anyToken();
  const numeral = numeralHere();
  tokens.lastIndex = 0;
  for (let token = tokens.exec(text); token !== null; token = tokens.exec(text)) {
    const end = tokens.lastIndex;
    if (token[2] !== undefined) add(token.index, end);
    if (token[1] === undefined) continue;
    for (let at = token.index; at < end; at++) {
      if (digitAt(text, at) < 0 && text[at] !== '.' && !isMinusAt(text, at)) continue;
      numeral.lastIndex = at;
      if (!numeral.test(text)) continue;
      add(at, numeral.lastIndex);
      at = numeral.lastIndex - 1;
    }
  }
  return offsets;
}

/** The same offsets, in a list for each stretch of the text, given where the stretches end. */
export function numeralsUpTo(text: string, ends: readonly number[]): number[][] {
  const offsets = numeralsIn(text);
  let next = 0;
  return ends.map((end) => {
    const first = next;
    while (next < offsets.length && offsets[next] < end) next += 2;
    return offsets.slice(first, next);
  });
}

/** A text, with the offsets that `numeralsIn` gives for it. */
export interface Scanned {
  readonly text: string;
  readonly numerals: readonly number[];
}

export function scan(text: string): Scanned {
  return { text, numerals: numeralsIn(text) };
}

/** The numeral that has `index` others before it. */
export function numeralAt({ text, numerals }: Scanned, index: number): string {
  return text.slice(numerals[2 * index], numerals[2 * index + 1]);
}

/**
 * Walks two texts in step, and asks `accepts` about each two numerals that stand in the same place.
 * Returns the offset in each text of the first difference in words, or of the first pair that is
 * refused; nothing if there is neither.
 */
export function pairNumerals(
  received: Scanned,
  expected: Scanned,
  accepts: (index: number) => boolean,
): [received: number, expected: number] | undefined {
  const [a, b] = [received.numerals, expected.numerals];
  for (let at = 0, i = 0, j = 0; ; i = a[at + 1], j = b[at + 1], at += 2) {
    const words = received.text.slice(i, a.at(at));
    const otherWords = expected.text.slice(j, b.at(at));
    if (words !== otherWords || (at === a.length) !== (at === b.length)) {
      const { start } = commonEnds(words, otherWords);
      return [i + start, j + start];
    }
    if (at === a.length) return undefined;
    if (!accepts(at / 2)) return [a[at], b[at]];
  }
}

/** The digit's value, or -1. */
function digitAt(text: string, index: number): number {
  const digit = text.charCodeAt(index) - 48;
  return digit >= 0 && digit <= 9 ? digit : -1;
}

function isMinusAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === 0x2d || code === 0x2212;
}

/** A numeral's value to some 14 digits, which is far quicker to get than the nearest double. */
export function estimateNumeral({ text, numerals }: Scanned, index: number): number {
  const start = numerals[2 * index];
  const end = numerals[2 * index + 1];
  const isNegative = isMinusAt(text, start);
  let value = 0;
  let scale = 0;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = digitAt(text, at);
    if (digit >= 0 && at - start < LONGEST_ESTIMATED) {
      value = value * 10 + digit;
      scale *= 10;
    } else if (text[at] === '.') {
      scale = 1;
    } else {
      return +plainNumeral(text.slice(start, end));
    }
  }
  return (isNegative ? -value : value) / (scale || 1);
}

/** The text between the numerals at even indexes, and the numerals at odd ones. */
export function splitAtNumerals(text: string): string[] {
  let start = 0;
  return [...numeralsIn(text), text.length].map((end) => text.slice(start, (start = end)));
}

/** A numeral as JavaScript spells it: typeset text has a minus sign of its own. */
export function plainNumeral(numeral: string): string {
  return numeral[0] === '\u2212' ? `-${numeral.slice(1)}` : numeral;
}
