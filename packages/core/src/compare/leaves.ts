import { sameValue } from '../engine/intrinsics.ts';
import { Complex } from '../tolerance/complex.ts';
import { textsMatch } from '../tolerance/numbers-in-text.ts';
import { parseNumeric } from '../tolerance/numeric.ts';
import type { Shape } from '../value/shape.ts';
import type { Rules } from './rules.ts';
import { isSameLongInteger, parsedTextsMatch } from './variants/parsed-text.ts';

/** The number or primitive that a shape stands for, as the rule for leaves takes it. */
export function operandOf({ kind, value }: Shape): unknown {
  if (kind === 'decimal') return parseNumeric(value as string);
  if (kind === 'complex') return new Complex(...(value as [number, number]));
  return kind === 'leaf' ? value : NO_OPERAND;
}

/** Takes the place of an object that stands for no single value. It matches nothing. */
export const NO_OPERAND: symbol = Symbol('no operand');

/** Whether two primitives or numbers match. */
export function leavesMatch(rules: Rules, received: unknown, expected: unknown): boolean {
  const { leaves, fold } = rules;
  if (typeof received === 'string' && typeof expected === 'string') {
    if (received === expected) return true;
    const asParsed = rules.parsesText ? parsedTextsMatch(rules, received, expected) : undefined;
    if (asParsed !== undefined) return asParsed;
    const a = fold ? fold(received) : received;
    const b = fold ? fold(expected) : expected;
    if (rules.numbersInText) return textsMatch(leaves!, a, b);
    return a === b || leaves?.matches(a, b, 'float64') === true;
  }
  if (rules.parsesJson && isSameLongInteger(received, expected)) return true;
  if (leaves && (rules.ignoresTypes || typeof received === typeof expected)) {
    const near = leaves.matches(received, expected, rules.precision);
    if (near !== undefined) return near;
  }
  // To change the sign of a zero may give either zero.
  if (rules.isNegated && received === 0 && expected === 0) return true;
  return sameValue(received, expected) && received !== NO_OPERAND;
}
