import { sameValue } from '../engine/intrinsics.ts';
import { Complex } from '../tolerance/complex.ts';
import { textsMatch } from '../tolerance/numbers-in-text.ts';
import { parseNumeric } from '../tolerance/numeric.ts';
import type { Shape } from '../value/shape.ts';
import type { Rules } from './rules.ts';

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
    const a = fold ? fold(received) : received;
    const b = fold ? fold(expected) : expected;
    if (rules.numbersInText) return textsMatch(leaves!, a, b);
    return a === b || leaves?.matches(a, b, 'float64') === true;
  }
  if (leaves && (rules.ignoresTypes || typeof received === typeof expected)) {
    const near = leaves.matches(received, expected, rules.precision);
    if (near !== undefined) return near;
  }
  return sameValue(received, expected) && received !== NO_OPERAND;
}
