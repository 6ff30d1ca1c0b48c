// What a report says of the option `outliers`.

import { Comparer } from '../../compare/comparer.ts';
import type { Location } from '../../diff/location.ts';
import { type Mismatch, mismatchesIn } from '../../diff/mismatches.ts';
import { countOutliers, mayBeOutlier, outliersAllowed } from '../../diff/outliers.ts';
import type { Difference } from '../../diff/tree.ts';
import { counted, grouped } from '../../text/words.ts';
import { isMatcher } from '../../value/matchers.ts';
import type { ReportContext } from '../context.ts';

export interface Allowance {
  /** How many numbers count as outliers. */
  readonly off: number;
  readonly coversAll: boolean;
  /** `3 of 1,000 numbers are off`. */
  readonly count: string;
  /** `outliers allows 5 (0.5%)`. */
  readonly limit: string;
}

export function numbersOffText(off: number, numbers: number): string {
  return `${grouped(off)} of ${counted(numbers, 'number')} ${off === 1 ? 'is' : 'are'} off`;
}

/** The figures are the verdict's own, in which a shared part counts each time that it occurs. */
export function allowanceOf(context: ReportContext): Allowance | undefined {
  const { received, expected, comparer, settings } = context;
  const { outliers } = settings;
  if (outliers === undefined) return undefined;
  const { numbers, off } = countOutliers(new Comparer(comparer.rules), received, expected);
  const allowed = outliersAllowed(outliers, numbers);
  return {
    off,
    coversAll: off <= allowed,
    count: numbersOffText(off, numbers),
    limit: `outliers allows ${grouped(allowed)}${typeof outliers === 'string' ? ` (${outliers})` : ''}`,
  };
}

/** The differences that no allowance could excuse. */
export function besideOutliers({ shapes }: ReportContext, root: Difference): Mismatch[] {
  const others: Mismatch[] = [];
  for (const mismatch of mismatchesIn(root, shapes))
    if (!isNumber(mismatch) || !mayBeOutlier(mismatch) || isInMatcher(mismatch.location))
      others.push(mismatch);
  return others;
}

function isNumber({ node }: Mismatch): boolean {
  return node.kind === 'numbers' || (node.kind === 'changed' && node.counts.numbersOff > 0);
}

function isInMatcher(location: Location): boolean {
  for (let at = location.parent; at; at = at.parent) if (isMatcher(at.expected)) return true;
  return false;
}

/** Why the allowance does not reach some numbers that are off. */
export function neverOutliers(mismatches: readonly Mismatch[]): string[] {
  const reasons = mismatches.filter(isNumber).flatMap((number) => {
    if (!number.location.comparer.rules.leaves)
      return 'A number that must be exact is never an outlier.';
    return mayBeOutlier(number) ? [] : 'NaN and infinities are never outliers.';
  });
  return [...new Set(reasons)];
}
