// Finds the numerals in a text that are quantities. A spelling that could be a quantity or a name
// is taken for a name: names compare exactly, so that choice cannot pass falsely.

import { once } from '../engine/once.ts';

const pattern = String.raw;
const HEX = pattern`[\da-fA-F]`;
const NUMERAL = pattern`[-\u2212]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d{1,15}(?!\d))?`;
const ENDS = pattern`(?!\.?\d)`;
const DATE = pattern`\d{4}-\d\d-\d\d`;

/** A move to a point, and the commands after it. Only there may a letter or a dot part two numerals. */
const SVG_PATH =
  pattern`[Mm] *${NUMERAL}(?:[ ,]+|(?=[-.]))(?!${DATE})${NUMERAL}` +
  pattern`[-+\d.,\seEMmZzLlHhVvCcSsQqTtAa]*(?<![-+eE])(?![\w.])`;

/** Tokens whose digits are no quantity. The first that fits is taken whole. */
const NAMES: Readonly<Record<string, string>> = {
  uuid: pattern`${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`,
  isoDate: pattern`(?:${DATE}|\d{8}(?=T))(?:[T ]\d\d:[\d:.]*\d|T[\d.]+)?(?:Z|[-+]\d\d:?\d\d)?${ENDS}`,
  otherDate: pattern`(?:\d{1,4}/\d\d?/\d{1,4}|\d\d?-\d\d?-\d{4}|(?:19|20)\d\d-(?:0[1-9]|1[0-2]))${ENDS}`,
  addressOrTime: pattern`${HEX}{1,4}(?::${HEX}{0,4}){2,8}(?:\.\d+)?(?:[-+]\d\d:\d\d)?(?!\w)|::${HEX}+`,
  shortTime: pattern`\d\d?:\d\d(?:\.\d+)?(?!\d)`,
  versionOrAddress: pattern`\d+\.\d+\.\d[\w.]*(?:[-+:/]\w[\w.]*){0,4}`,
  colourOrReference: pattern`#\w+`,
  percentEscape: pattern`%[\dA-F]{2}${ENDS}`,
  terminalCode: pattern`\u001b\[[\d;:]*[a-zA-Z]`,
  // Not in the scripts that set no space before a number.
  word: pattern`[\p{L}_](?<![\u0e00-\u0eff\u3040-\u9fff])\w*(?:\.\d[\d.]*)?`,
  otherBase: pattern`0[xXbBoO]${HEX}\w*`,
  hashOrCode: pattern`(?!\d+[eE]\d{1,3}(?!\w))(?:(?=${HEX}{7})\d+[a-fA-F]${HEX}*(?!\w)|\d+[a-zA-Z_]+\d\w*)`,
  range: pattern`\.\.+`,
};

const anyToken = once(
  () => new RegExp(`(${SVG_PATH})|-?(?:${Object.values(NAMES).join('|')})|(${NUMERAL})`, 'gu'),
);
const anyNumeral = once(() => new RegExp(NUMERAL, 'g'));
const LEADING_ZERO = /[-\u2212]?0\d/y;

/** Where each quantity starts and ends: two offsets for each, in order. */
export function numeralsIn(text: string): number[] {
  const offsets: number[] = [];
  const add = (start: number, end: number): void => {
    LEADING_ZERO.lastIndex = start;
    if (!LEADING_ZERO.test(text)) offsets.push(start, end);
  };
  for (const { 1: path, 2: numeral, index } of text.matchAll(anyToken())) {
    if (numeral !== undefined) add(index, index + numeral.length);
    if (path === undefined) continue;
    for (const found of path.matchAll(anyNumeral())) {
      add(index + found.index, index + found.index + found[0].length);
    }
  }
  return offsets;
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
