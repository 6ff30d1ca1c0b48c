import { abs, max } from '../engine/intrinsics.ts';
import {
  estimateNumeral,
  numeralAt,
  numeralsIn,
  pairNumerals,
  plainNumeral,
  scan,
} from '../text/numerals.ts';
import type { LeafRule } from './leaf-rule.ts';

/** More than what estimating two numerals, and subtracting them, can lose. */
const ROUNDING = 3e-14;

/** Whether two numerals are near enough, by all their digits. */
export function numeralsMatch(rule: LeafRule, received: string, expected: string): boolean {
  return (
    received === expected ||
    areClearlyNear(rule, +received, +expected) ||
    rule.matchesNumerals(plainNumeral(received), plainNumeral(expected))
  );
}

function areClearlyNear({ safeMargin }: LeafRule, a: number, b: number): boolean {
  const scale = max(abs(a), abs(b));
  return (
    abs(a - b) + ROUNDING * scale + 1e-300 < max(safeMargin.absolute, safeMargin.relative * scale)
  );
}

/** Whether the numerals of two texts are near enough, and all else is the same. */
export function textsMatch(rule: LeafRule, received: string, expected: string): boolean {
  const verdicts = numeralVerdicts(rule, received, expected);
  if (verdicts !== undefined) return verdicts.every(Boolean);
  // Texts without a numeral may still be near by edit distance.
  return (
    numeralsIn(received).length + numeralsIn(expected).length === 0 &&
    rule.matches(received, expected, false) === true
  );
}

/** Whether each pair of numerals is near enough; nothing if the texts differ in more than those. */
export function numeralVerdicts(
  rule: LeafRule,
  received: string,
  expected: string,
): boolean[] | undefined {
  const [a, b] = [scan(received), scan(expected)];
  const verdicts: boolean[] = [];
  const difference = pairNumerals(a, b, (index) => {
    verdicts[index] =
      areClearlyNear(rule, estimateNumeral(a, index), estimateNumeral(b, index)) ||
      numeralsMatch(rule, numeralAt(a, index), numeralAt(b, index));
    return true;
  });
  return difference ? undefined : verdicts;
}
