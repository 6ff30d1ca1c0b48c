import { abs, max, NativeMap } from '../engine/intrinsics.ts';
import {
  estimateNumeral,
  numeralAt,
  pairNumerals,
  plainNumeral,
  type Scanned,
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

/**
 * Aligning two lists compares each text that has no match with hundreds of others, and finding its
 * numerals is most of that work. So such texts are remembered, for as long as their rule is in use.
 */
const unmatched = new WeakMap<LeafRule, Map<string, Scanned>>();
/** Enough for the texts that one search compares with each other. */
const MOST_REMEMBERED = 10_000;

/** Whether the numerals of two texts are near enough, and all else is the same. */
export function textsMatch(rule: LeafRule, received: string, expected: string): boolean {
  let known = unmatched.get(rule);
  const a = known?.get(received) ?? scan(received);
  const b = known?.get(expected) ?? scan(expected);
  if (pairNumerals(a, b, (index) => areNear(rule, a, b, index)) === undefined) return true;
  if (!known || known.size > MOST_REMEMBERED) unmatched.set(rule, (known = new NativeMap()));
  known.set(received, a).set(expected, b);
  // Texts without a numeral may still be near by edit distance.
  return (
    a.numerals.length + b.numerals.length === 0 &&
    rule.matches(received, expected, 'float64') === true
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
    verdicts.push(areNear(rule, a, b, index));
    return true;
  });
  return difference ? undefined : verdicts;
}

function areNear(rule: LeafRule, a: Scanned, b: Scanned, index: number): boolean {
  return (
    areClearlyNear(rule, estimateNumeral(a, index), estimateNumeral(b, index)) ||
    numeralsMatch(rule, numeralAt(a, index), numeralAt(b, index))
  );
}
