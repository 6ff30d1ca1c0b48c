// Compares all of two shapes but their parts: kind, class, and the value that each stands for.

import { isNotANumber, sameValue } from '../engine/intrinsics.ts';
import { LimitError, rethrowIfFatal } from '../limits.ts';
import type { Kind, Shape } from '../value/shape.ts';
import { leavesMatch, operandOf } from './leaves.ts';
import type { Rules } from './rules.ts';

const OPERANDS: ReadonlySet<Kind> = new Set(['decimal', 'complex', 'leaf']);
const CLASS_ALWAYS_COUNTS: ReadonlySet<Kind> = new Set(['atom', 'identifier', 'bytes']);

export function typeAndValueMatch(rules: Rules, received: Shape, expected: Shape): boolean {
  const { kind, value } = received;
  const { leaves, ignoresTypes } = rules;
  const areOperands = OPERANDS.has(kind) && OPERANDS.has(expected.kind);
  if (kind === 'unreadable' || (kind !== expected.kind && !(ignoresTypes && areOperands))) {
    // Two iterators that are both too long to read might be equal or not.
    if (expected.value instanceof LimitError) rethrowIfFatal(value);
    return false;
  }
  if (kind === 'opaque') return (value ?? received.source) === (expected.value ?? expected.source);
  if (classCounts(rules, received, expected) && !sameClass(received, expected)) return false;
  // A huge sparse matrix has its rows as fields, but is no object with those keys.
  if (!received.tensor?.sparse !== !expected.tensor?.sparse) return false;
  if (received.tensor && expected.tensor) {
    if (received.tensor.dimensions.join() !== expected.tensor.dimensions.join()) return false;
  }
  if (kind === 'date' || kind === 'duration') {
    const interval = millisecondsBetween(received, expected);
    if (leaves && !isNotANumber(interval)) return leaves.matchesInterval(interval);
    const isSameTime = interval === 0 || (isNotANumber(value) && isNotANumber(expected.value));
    return isSameTime && received.spelling === expected.spelling;
  }
  if (areOperands && (leaves || kind === 'leaf')) {
    return leavesMatch(rules, operandOf(received), operandOf(expected));
  }
  if (kind === 'complex') {
    return (value as number[]).every((part, at) =>
      sameValue(part, (expected.value as number[])[at]),
    );
  }
  return sameValue(value, expected.value) && received.spelling === expected.spelling;
}

export function classCounts(rules: Rules, received: Shape, expected: Shape): boolean {
  if (CLASS_ALWAYS_COUNTS.has(received.kind)) return true;
  if (rules.ignoresTypes) return false;
  // `toEqual` ignores the class of an object, but not what a list stores its elements as.
  const hasElementType = ({ storage, tensor }: Shape): boolean => (storage ?? tensor) !== undefined;
  return rules.settings.strict || hasElementType(received) || hasElementType(expected);
}

export function sameClass(received: Shape, expected: Shape): boolean {
  return (
    received.lineage === expected.lineage &&
    received.storage === expected.storage &&
    received.tensor?.elementType === expected.tensor?.elementType
  );
}

/** For two dates or durations; NaN if either is invalid, or has no fixed length. */
export function millisecondsBetween(received: Shape, expected: Shape): number {
  const whole = (received.value as number) - (expected.value as number);
  return whole + (received.nanoseconds - expected.nanoseconds) / 1e6;
}
