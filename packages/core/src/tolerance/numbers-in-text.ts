import { abs, max } from '../engine/intrinsics.ts';
import { plainNumeral, splitAtNumerals } from '../text/numerals.ts';
import type { LeafRule } from './leaf-rule.ts';

/** Far more than what reading two numerals as doubles, and subtracting them, can lose. */
const ROUNDING = 1e-14;

/** Whether two numerals are near enough, by all their digits. */
export function numeralsMatch(rule: LeafRule, received: string, expected: string): boolean {
  if (received === expected) return true;
  const a = +received;
  const b = +expected;
  const scale = max(abs(a), abs(b));
  const { absolute, relative } = rule.safeMargin;
  const isClear = abs(a - b) + ROUNDING * scale + 1e-300 < max(absolute, relative * scale);
  return isClear || rule.matchesNumerals(plainNumeral(received), plainNumeral(expected));
}

/** Whether the numerals of two texts are near enough, and all else is the same. */
export function textsMatch(rule: LeafRule, received: string, expected: string): boolean {
  const a = splitAtNumerals(received);
  const b = splitAtNumerals(expected);
  return (
    a.length === b.length &&
    a.every((piece, at) => (at % 2 === 0 ? piece === b[at] : numeralsMatch(rule, piece, b[at])))
  );
}

/** Whether each pair of numerals is near enough; nothing if the texts differ in more than those. */
export function numeralVerdicts(
  rule: LeafRule,
  received: string,
  expected: string,
): boolean[] | undefined {
  const a = splitAtNumerals(received);
  const b = splitAtNumerals(expected);
  if (a.length !== b.length || a.some((piece, at) => at % 2 === 0 && piece !== b[at]))
    return undefined;
  return a.flatMap((piece, at) => (at % 2 === 0 ? [] : numeralsMatch(rule, piece, b[at])));
}
