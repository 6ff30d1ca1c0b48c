// Confirms a cause that changes numbers, on every number in its scope.

import { doubleMatcher, type PairPredicate } from '../../../diff/doubles.ts';
import { type Difference, nodesOf } from '../../../diff/tree.ts';
import { isNotANumber, isObject } from '../../../engine/intrinsics.ts';
import type { Precision } from '../cause.ts';
import { contentOf } from './failure.ts';
import { type Column, type NumberPair, numbersOf, pairsIn, sizeOf } from './numbers.ts';
import type { Scope } from './scope.ts';

/** A constant that just fixes the sample may not fix the rest, where one with more digits does. */
const MOST_NEAR_CONSTANTS = 3;

/** `match` has the call's rules for the place of the two numbers. */
type Test = (received: number, expected: number, match: PairPredicate) => boolean;

/** Whether two numbers are as a cause says and, if it may hold only nearly, whether they are near that. */
export interface Correction {
  readonly exact: Test;
  readonly near?: Test;
}

/** Whether a correction fixes the numbers of a sample. */
export function fixes(
  sample: readonly NumberPair[],
  { exact, near }: Correction,
  precision: Precision,
): boolean {
  return sample.every(({ received, expected, comparer }) => {
    const match = doubleMatcher(comparer);
    return (
      exact(received, expected, match) ||
      (precision === 'near' && near?.(received, expected, match))
    );
  });
}

/** Whether it fixes every number in scope, nothing else differs, and there are enough numbers. */
export function fixesAll(
  scope: Scope,
  correction: Correction,
  precision: Precision,
  fewest: number = 1,
): boolean {
  if (precision === 'near' && !correction.near) return false;
  if (!fixes(scope.numbers, correction, precision)) return false;
  const near = precision === 'near' ? correction.near : undefined;
  let count = 0;
  for (const column of columnsIn(scope)) {
    if (column === undefined || !fixesColumn(column, correction.exact, near)) return false;
    count += sizeOf(column);
  }
  return count >= fewest;
}

function fixesColumn(column: Column, exact: Test, near: Test | undefined): boolean {
  const { receivedNumbers, expectedNumbers, stride } = column;
  const match = doubleMatcher(column.comparer);
  for (let at = column.start; at < receivedNumbers.length; at += stride) {
    const a = receivedNumbers[at];
    const b = expectedNumbers[at];
    // No calculation changes a NaN.
    if (!exact(a, b, match) && !near?.(a, b, match) && !(isNotANumber(a) && match(a, b)))
      return false;
  }
  return true;
}

/** Up to about `most` numbers in scope, in their order, whether they match or not. */
export function numbersIn(scope: Scope, most: number): NumberPair[] {
  const found: NumberPair[] = [];
  for (const column of columnsIn(scope))
    if (!column || found.push(...pairsIn(column, most)) >= most) break;
  return found;
}

/** All the numbers in scope. An `undefined` stands for something that no correction could fix. */
function* columnsIn(scope: Scope): Generator<Column | undefined> {
  const entered = new Set<Difference>();
  const isNew = (node: Difference): boolean => !entered.has(node) && !!entered.add(node);
  for (const part of scope.parts()) {
    if (part === undefined || part.kind === 'column') {
      yield part;
      continue;
    }
    // A shared part is read after the tree that refers to it, so that depth costs no stack.
    const trees = [part];
    for (const tree of trees) {
      for (const outer of nodesOf(tree, isNew)) {
        for (const opened of scope.failure.opened(outer)) {
          const node = contentOf(opened);
          if (node.kind !== 'branch' && node.counts.numbers > 0) yield numbersOf(node);
          else if (node.kind === 'branch' && node !== outer) trees.push(node);
          else if (node.kind === 'same' && mayHideNumbers(scope, node)) yield undefined;
        }
      }
    }
  }
}

/** An instance that both sides hold is not opened, and a cause cannot have changed the numbers in it. */
function mayHideNumbers({ failure }: Scope, { received, expected, comparer }: Difference): boolean {
  if (received !== expected || !isObject(received) || comparer.rules.isIgnored) return false;
  return failure.context.shapes.shapeOf(received).size > 0;
}

/** Of some constants, shortest first, the first that fixes the sample exactly and a few that do nearly. */
export function shortestFixes(
  { numbers }: Scope,
  constants: readonly number[],
  correctionOf: (constant: number) => Correction,
): number[] {
  const thatFix = (precision: Precision, most: number): number[] =>
    constants.filter((each) => fixes(numbers, correctionOf(each), precision)).slice(0, most);
  return [...new Set([...thatFix('exact', 1), ...thatFix('near', MOST_NEAR_CONSTANTS)])];
}
