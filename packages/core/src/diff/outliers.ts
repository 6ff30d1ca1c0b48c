// The option `outliers` is part of the verdict, so it counts by position and never by alignment.

import { Comparer } from '../compare/comparer.ts';
import { isFiniteNumber, min } from '../engine/intrinsics.ts';
import type { Options } from '../options/types.ts';
import { isFiniteOperand } from '../tolerance/complex.ts';
import { Decimal } from '../tolerance/decimal.ts';
import { diffAt } from './build.ts';
import { numbersAt, operandsAt, type Place } from './leaf-numbers.ts';
import { type PairingCost, rootLocation } from './location.ts';
import { type Difference, type NumbersNode, nodesOf } from './tree.ts';

/** What the option goes by. Unlike in a tree, a shared part counts each time that it occurs. */
export interface Tally {
  /** The numbers that have a tolerance, and the finite ones among them that are off. */
  numbers: number;
  off: number;
  /** Every other difference, none of which is an outlier. */
  others: number;
}

/** More than any count of numbers, so that a pairing with such a difference is the last choice. */
const RULED_OUT = 2 ** 40;

/** How many of so many numbers may be off. */
export function outliersAllowed(
  outliers: NonNullable<Options['outliers']>,
  numbers: number,
): number {
  if (typeof outliers === 'number') return outliers;
  // Shared parts can make more numbers than a double can count.
  if (!isFiniteNumber(numbers)) return 0;
  const share = Decimal.parse(outliers.slice(0, -1))!.times(new Decimal(1n, -2));
  return share.times(Decimal.from(numbers)).truncated().toNumber();
}

/** Pairs members for the fewest outliers. Nested pairings ignore it, or a graph of Sets would never end. */
export const outlierCost: PairingCost = (comparer, received, expected) => {
  if (comparer.equal(received, expected)) return 0;
  const { off, others } = tallyOf(new Comparer(comparer.rules), received, expected, undefined);
  return others > 0 ? RULED_OUT : min(off, RULED_OUT);
};

export function countOutliers(comparer: Comparer, received: unknown, expected: unknown): Tally {
  return tallyOf(comparer, received, expected, outlierCost);
}

/** Whether a number has a tolerance and is finite. A NaN is a broken computation, not a noisy one. */
export function mayBeOutlier(number: Place): boolean {
  return hasTolerance(number) && operandsAt(number).every(isFiniteOperand);
}

function hasTolerance({ location: { comparer, received, expected } }: Place): boolean {
  return (
    comparer.rules.leaves !== undefined && comparer.askTesters(received, expected) === undefined
  );
}

function tallyOf(
  comparer: Comparer,
  received: unknown,
  expected: unknown,
  pairingCost: PairingCost | undefined,
): Tally {
  const root = diffAt(rootLocation(comparer, received, expected), {
    lists: 'by position',
    opensMatches: true,
    pairingCost,
  });
  const total = { numbers: 0, off: 0, others: 0 };
  const onEntry: Tally[] = [];
  const within = new Map<Difference, Tally>();
  const leave = (branch: Difference): void => {
    const { numbers, off, others } = onEntry.pop()!;
    within.set(branch, {
      numbers: total.numbers - numbers,
      off: total.off - off,
      others: total.others - others,
    });
  };
  for (const node of nodesOf(root, undefined, leave)) {
    if (node.kind === 'branch') {
      onEntry.push({ ...total });
      if (!node.sameTypeAndValue) total.others++;
      continue;
    }
    // Inside a cycle the first has not been left yet, and adds nothing.
    const tally = 'first' in node && node.first ? within.get(node.first) : tallyOfLeaf(node);
    total.numbers += tally?.numbers ?? 0;
    total.off += tally?.off ?? 0;
    total.others += tally?.others ?? 0;
  }
  return total;
}

function tallyOfLeaf(node: Difference): Tally {
  const { numbers, numbersOff, others } = node.counts;
  if (numbers === 0 || !hasTolerance({ location: node }))
    return { numbers: 0, off: 0, others: others + numbersOff };
  let broken = 0;
  if (node.kind === 'numbers') broken = countNotFinite(node);
  else if (numbersOff > 0)
    broken = numbersAt(node, false).filter((each) => each.isOff && !mayBeOutlier(each)).length;
  return { numbers: numbers - broken, off: numbersOff - broken, others: broken };
}

function countNotFinite({ receivedNumbers: a, expectedNumbers: b, isOff }: NumbersNode): number {
  let count = 0;
  for (let offset = -1; (offset = isOff.indexOf(1, offset + 1)) >= 0; )
    if (!isFiniteNumber(a[offset]) || !isFiniteNumber(b[offset])) count++;
  return count;
}
