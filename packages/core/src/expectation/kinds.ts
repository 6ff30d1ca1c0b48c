// Whether a whole value is of a kind that a matcher can take. Inside a structure, any kind will do.

import type { Comparer } from '../compare/comparer.ts';
import { isObject } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { wrongType } from '../options/misuse.ts';
import { ApproxRule } from '../tolerance/approx-rule.ts';
import { isMatcher } from '../value/matchers.ts';

type Category = 'measured' | 'date' | 'structure' | 'other';

const STRUCTURE = 'an array, object, Map or Set';

function categoryOf(value: unknown, comparer: Comparer): Category {
  const operand = comparer.operand(value);
  if (comparer.rules.leaves?.measures(operand, operand)) return 'measured';
  if (!isObject(value)) return 'other';
  const shape = comparer.reader.shapeOf(value);
  return shape.kind === 'date' ? 'date' : shape.isContainer ? 'structure' : 'other';
}

function measuredKinds({ rules: { leaves } }: Comparer): string {
  if (!(leaves instanceof ApproxRule)) return 'a number';
  return leaves.as === 'number' || leaves.as === 'integer'
    ? 'a number or a decimal numeral'
    : 'a string or a number';
}

export function checkExpected(expected: unknown, comparer: Comparer): void {
  if (isMatcher(expected) || categoryOf(expected, comparer) !== 'other') return;
  throw wrongType('expected', `${measuredKinds(comparer)}, a Date, or ${STRUCTURE}`, expected);
}

function isPromise(value: unknown): boolean {
  return isObject(value) && typeof read(value, 'then') === 'function';
}

/** For a failed comparison: what is wrong, if the received value could not have matched at all. */
export function wrongKind(
  received: unknown,
  expected: unknown,
  comparer: Comparer,
): string | undefined {
  if (isPromise(received) && !isPromise(expected)) {
    return 'The received value is a promise: await it, or use .resolves or .rejects.';
  }
  const wanted =
    comparer.rules.loose && !isMatcher(expected)
      ? wantedKind(received, expected, comparer)
      : undefined;
  return wanted && `${wrongType('The received value', wanted, received).message}.`;
}

function wantedKind(received: unknown, expected: unknown, comparer: Comparer): string | undefined {
  const category = categoryOf(expected, comparer);
  if (category !== 'measured') {
    if (categoryOf(received, comparer) === category) return undefined;
    return category === 'date' ? 'a Date' : STRUCTURE;
  }
  const { leaves } = comparer.rules;
  if (leaves?.measures(comparer.operand(received), comparer.operand(expected))) return undefined;
  if (!(leaves instanceof ApproxRule) || leaves.as !== undefined) return measuredKinds(comparer);
  return typeof expected === 'string' ? 'a string' : 'a number or a decimal numeral';
}
