// Reads the numbers of a tree as doubles, which is what causes calculate with.

import type { Comparer } from '../../../compare/comparer.ts';
import { classCounts, sameClass } from '../../../compare/type-and-value.ts';
import { type Doubles, doubleMatcher } from '../../../diff/doubles.ts';
import { numbersAt, operandsAt } from '../../../diff/leaf-numbers.ts';
import { type Difference, differs, type NumbersNode, nodesOf } from '../../../diff/tree.ts';
import { ceil, floor, isFiniteNumber, isObject, min } from '../../../engine/intrinsics.ts';
import { complexPair } from '../../../tolerance/complex.ts';
import { Decimal } from '../../../tolerance/decimal.ts';
import { type Numeric, toDouble } from '../../../tolerance/numeric.ts';

/** Enough to fit a constant to, and few enough that a wrong guess costs nothing. */
export const SAMPLED = 32;

export interface NumberPair {
  readonly received: number;
  readonly expected: number;
  /** It has the rules for their place. */
  readonly comparer: Comparer;
}

/** Some numbers of two lists: those at `start`, `start + stride` and so on. */
export interface Column {
  readonly kind: 'column';
  readonly receivedNumbers: Doubles;
  readonly expectedNumbers: Doubles;
  readonly comparer: Comparer;
  readonly start: number;
  readonly stride: number;
}

export function columnOf(
  { receivedNumbers, expectedNumbers, comparer }: Omit<Column, 'kind' | 'start' | 'stride'>,
  start: number = 0,
  stride: number = 1,
): Column {
  return { kind: 'column', receivedNumbers, expectedNumbers, comparer, start, stride };
}

/**
 * The numbers of a node without children: a run's, one, a complex number's two, or a text's many.
 * Nothing if digits would be lost, or if the two sides differ in more than those numbers.
 */
export function numbersOf(node: Difference): Column | undefined {
  if (node.kind === 'numbers') return columnOf(node);
  const { comparer } = node;
  if (differs(node) && !areOfOneType(node)) return undefined;
  const [receivedNumbers, expectedNumbers]: number[][] = [[], []];
  for (const number of numbersAt(node, !differs(node))) {
    const [a, b] = operandsAt(number);
    const complex = complexPair(a, b);
    if (!complex && !(fitsDouble(a as Numeric) && fitsDouble(b as Numeric))) return undefined;
    receivedNumbers.push(...(complex ? [complex[0].re, complex[0].im] : [toDouble(a as Numeric)]));
    expectedNumbers.push(...(complex ? [complex[1].re, complex[1].im] : [toDouble(b as Numeric)]));
  }
  return columnOf({ receivedNumbers, expectedNumbers, comparer });
}

function areOfOneType({ comparer, received, expected }: Difference): boolean {
  const { rules } = comparer;
  if (!isObject(received) || !isObject(expected))
    return rules.ignoresTypes || typeof received === typeof expected;
  const [a, b] = comparer.shapesOf(received, expected);
  return a.size + b.size === 0 && (!classCounts(rules, a, b) || sameClass(a, b));
}

function fitsDouble(value: Numeric): boolean {
  if (typeof value === 'number') return true;
  const double = toDouble(value);
  return isFiniteNumber(double) && Decimal.from(double).compare(Decimal.from(value)) === 0;
}

/** An even sample of the numbers that are off in a tree; none if one of those is not a double. */
export function numbersOff(root: Difference): NumberPair[] {
  const holders: Difference[] = [];
  for (const node of nodesOf(root, differs))
    if (!('children' in node) && node.counts.numbersOff > 0) holders.push(node);
  const sample: NumberPair[] = [];
  for (const node of spread(holders)) {
    const column = numbersOf(node);
    if (column === undefined) return [];
    const most = ceil(SAMPLED / holders.length);
    const pairs =
      node.kind === 'numbers'
        ? offsetsOff(node, most).map((offset) => pairAt(column, offset))
        : spread(pairsIn(column, Infinity).filter(isOff), most);
    sample.push(...pairs);
  }
  return sample;
}

/** Where an even sample of a run's numbers that are off stands. The first and the last are in it. */
export function offsetsOff(run: NumbersNode, most: number): number[] {
  const step = ceil(run.counts.numbersOff / most);
  const flags = run.isOff;
  const last = flags.lastIndexOf(1);
  const offsets: number[] = [];
  for (let offset = flags.indexOf(1), toSkip = 0; offset < last; offset++) {
    if (flags[offset] === 0 || toSkip-- > 0) continue;
    offsets.push(offset);
    toSkip = step - 1;
  }
  return [...offsets, last];
}

/** Up to `most` numbers of a column, at even steps. */
export function pairsIn(column: Column, most: number): NumberPair[] {
  const { start, stride, receivedNumbers } = column;
  const step = stride * (ceil(sizeOf(column) / most) || 1);
  const pairs: NumberPair[] = [];
  for (let at = start; at < receivedNumbers.length; at += step) pairs.push(pairAt(column, at));
  return pairs;
}

export function sizeOf({ receivedNumbers, start, stride }: Column): number {
  return ceil((receivedNumbers.length - start) / stride);
}

export function pairAt(column: Column, at: number): NumberPair {
  const { receivedNumbers, expectedNumbers, comparer } = column;
  return { received: receivedNumbers[at], expected: expectedNumbers[at], comparer };
}

export function isOff({ received, expected, comparer }: NumberPair): boolean {
  return !doubleMatcher(comparer)(received, expected);
}

/** Up to `most` items, evenly spread. */
export function spread<Item>(items: readonly Item[], most: number = SAMPLED): Item[] {
  return spreadIndexes(items.length, most).map((index) => items[index]);
}

/** Up to `most` indexes of a list, evenly spread. */
export function spreadIndexes(listLength: number, most: number = SAMPLED): number[] {
  const length = min(listLength, most);
  return Array.from({ length }, (_, at) => floor((at * listLength) / length));
}
