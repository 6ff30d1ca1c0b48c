// Finds the stored numeral that belongs to each slot of a template.

import { alignedNumerals } from '../diff/text/numeral-pairs.ts';
import { once } from '../engine/once.ts';
import { numeralsIn, plainNumeral } from '../text/numerals.ts';
import type { DeltaRule } from '../tolerance/delta-rule.ts';
import { numeralsMatch } from '../tolerance/numbers-in-text.ts';
import { isNumber, precisionOf } from './marking.ts';
import { endOfNumber } from './printing.ts';
import type { StoredNumeral, Template } from './template.ts';

export function isNear(
  { text }: Template,
  { slot, stored }: StoredNumeral,
  rule: DeltaRule,
): boolean {
  const received = text.slice(slot.start, slot.end);
  if (!isNumber(slot.kind)) return numeralsMatch(rule, received, stored);
  return received === stored || !!rule.matches(+received, +stored, precisionOf(slot.kind));
}

/** Where a text starts and ends without the white space that runners pad a snapshot with. */
export function bounds(text: string): [start: number, end: number] {
  const start = text.length - text.trimStart().length;
  return [start, start + text.trim().length];
}

/** Whether all the text between the slots is as stored, and `accepts` what is stored in each. */
export function fitsTemplate(
  template: Template,
  padded: string,
  accepts: (numeral: StoredNumeral) => boolean,
): boolean {
  const { text } = template;
  const stored = padded.trim();
  const numerals = once(() => numeralsIn(stored));
  let next = 0;
  const endOfNumeral = (start: number): number => {
    const offsets = numerals();
    while (offsets[next] < start) next += 2;
    return offsets[next] === start ? offsets[next + 1] : -1;
  };

  let [from, to] = bounds(text);
  let at = 0;
  for (let index = 0; index < template.size; index++) {
    const slot = template.slot(index);
    while (from < slot.start) {
      if (text.charCodeAt(from++) !== stored.charCodeAt(at++)) return false;
    }
    const end = isNumber(slot.kind) ? endOfNumber(stored, at) : endOfNumeral(at);
    if (end < 0 || !accepts({ slot, stored: stored.slice(at, end) })) return false;
    from = slot.end;
    at = end;
  }
  return stored.slice(at) === text.slice(from, to);
}

/** The stored numeral of every slot; nothing if more than numbers changed. */
export function numeralsInPlace(template: Template, stored: string): StoredNumeral[] | undefined {
  const numerals: StoredNumeral[] = [];
  return fitsTemplate(template, stored, (each) => numerals.push(each) > 0) ? numerals : undefined;
}

/** When more than numbers changed: the stored numerals that a diff sets beside a slot. */
export function numeralsByDiff(
  template: Template,
  padded: string,
  rule: DeltaRule,
): StoredNumeral[] {
  const [start, end] = bounds(template.text);
  const texts = { received: template.text.slice(start, end), expected: padded.trim() };
  const slots = Array.from({ length: template.size }, (_, index) => template.slot(index));
  const slotAt = new Map(slots.map((slot) => [slot.start - start, slot]));
  // The diff sees only digits, so it tries the precision of each kind of number that the value has.
  const precisions = [...new Set(slots.map(({ kind }) => precisionOf(kind)))];
  // Doubles are enough to guide it, and far quicker than exact decimals.
  const mayBeNear = (a: string, b: string): boolean =>
    a === b || precisions.some((each) => rule.matches(+plainNumeral(a), +plainNumeral(b), each));

  return alignedNumerals(texts, mayBeNear).flatMap((pair) => {
    const slot = slotAt.get(pair.received);
    if (slot?.end !== start + pair.receivedEnd) return [];
    const stored = texts.expected.slice(pair.expected, pair.expectedEnd);
    const received = texts.received.slice(pair.received, pair.receivedEnd);
    // An update must not store a number with the spelling of a numeral in a string, such as `1.50`.
    const isForeign = isNumber(slot.kind) && isAsPrinted(received) && !isAsPrinted(stored);
    return isForeign ? [] : { slot, stored };
  });
}

function isAsPrinted(numeral: string): boolean {
  return numeral === '-0' || `${+numeral}` === numeral;
}
