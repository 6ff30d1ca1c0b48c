// What a report says of the option `outliers`.

import { Comparer } from '../../compare/comparer.ts';
import { counted, grouped } from '../../text/words.ts';
import { isAnyNumber, isFiniteOperand } from '../../tolerance/complex.ts';
import type { Mismatch } from '../../diff/shortlist.ts';
import { loneSide } from '../../diff/location.ts';
import { countOutliers, outliersAllowed } from '../../diff/outliers.ts';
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

/** Why the allowance does not reach some numbers that are off. */
export function neverOutliers(mismatches: readonly Mismatch[]): string[] {
  const reasons = mismatches.flatMap(({ location }) => {
    const { comparer, received, expected } = location;
    const operands = comparer.operands(received, expected);
    if (loneSide(location) || !operands.every(isAnyNumber)) return [];
    if (!comparer.rules.leaves) return 'A number that must be exact is never an outlier.';
    return operands.every(isFiniteOperand) ? [] : 'NaN and infinities are never outliers.';
  });
  return [...new Set(reasons)];
}
