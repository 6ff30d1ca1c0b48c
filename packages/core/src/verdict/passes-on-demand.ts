import { comparing, reporting } from '#parts';
import type { Expectation } from '../expectation/expectation.ts';

/**
 * `passes`, for the code that a set-up loads. Counting outliers takes much of the code for reports,
 * which most test files never need.
 */
export function passesOnDemand(received: unknown, expectation: Expectation): boolean {
  if (comparing().matchesThroughout(received, expectation)) return true;
  const mayHaveOutliers = expectation.settings.outliers !== undefined;
  return mayHaveOutliers && reporting().hasOnlyOutliers(received, expectation);
}
