import { Comparer } from '../compare/comparer.ts';
import { countOutliers, outliersAllowed } from '../diff/outliers.ts';
import { type Expectation, matchesThroughout } from './expectation.ts';

/** The verdict. */
export function passes(received: unknown, expectation: Expectation): boolean {
  return matchesThroughout(received, expectation) || hasOnlyOutliers(received, expectation);
}

/** Whether all that differs is numbers, and no more of them than the option `outliers` allows. */
export function hasOnlyOutliers(received: unknown, { expected, rules }: Expectation): boolean {
  const { outliers } = rules.settings;
  if (outliers === undefined) return false;
  const { numbers, off, others } = countOutliers(new Comparer(rules), received, expected);
  // With none off, the values have changed since, and that must not pass.
  return others === 0 && off > 0 && off <= outliersAllowed(outliers, numbers);
}
