import type { DeltaRule } from '../tolerance/delta-rule.ts';
import { numeralsMatch } from '../tolerance/numbers-in-text.ts';
import { isNumber, precisionOf } from './marking.ts';
import type { Slot, Template } from './template.ts';

/** A slot, and the numeral that is stored in its place. */
export interface Pair {
  readonly slot: Slot;
  readonly stored: string;
}

export function isNear({ text }: Template, { slot, stored }: Pair, rule: DeltaRule): boolean {
  const received = text.slice(slot.start, slot.end);
  if (!isNumber(slot.kind)) return numeralsMatch(rule, received, stored);
  return received === stored || !!rule.matches(+received, +stored, precisionOf(slot.kind));
}

/** Runners pad a snapshot with white space, and have their own rules for whether that counts. */
export function bounds(text: string): [start: number, end: number] {
  const start = text.length - text.trimStart().length;
  return [start, start + text.trim().length];
}
