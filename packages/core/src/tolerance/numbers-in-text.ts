import { abs, max } from '../engine/intrinsics.ts';
import { estimateNumeral, numeralsIn, plainNumeral } from '../text/numerals.ts';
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
  const a = numeralsIn(received);
  const b = numeralsIn(expected);
  if (a.length !== b.length) return undefined;
  const verdicts: boolean[] = [];
  for (let at = 0; at <= a.length; at += 2) {
    const between = received.slice(at && a[at - 1], a.at(at));
    if (between !== expected.slice(at && b[at - 1], b.at(at))) return undefined;
    if (at === a.length) break;
    const x = estimateNumeral(received, a[at], a[at + 1]);
    const y = estimateNumeral(expected, b[at], b[at + 1]);
    verdicts.push(
      areClearlyNear(rule, x, y) ||
        numeralsMatch(rule, received.slice(a[at], a[at + 1]), expected.slice(b[at], b[at + 1])),
    );
  }
  return verdicts;
}
