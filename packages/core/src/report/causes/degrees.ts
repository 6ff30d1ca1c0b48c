import { abs, PI } from '../../engine/intrinsics.ts';
import type { Proposal } from './cause.ts';
import type { Failure } from './search/failure.ts';
import { scalesBy } from './search/fit.ts';

/** Each unit with its half turn. */
const DEGREES = ['degrees', 180] as const;
const RADIANS = ['radians', PI] as const;
/** How far two ways to write the conversion can be apart. */
const ROUNDING = 3 * Number.EPSILON;

export function degrees(failure: Failure): Proposal[] {
  const { labels, numbers } = failure;
  return [
    [DEGREES, RADIANS],
    [RADIANS, DEGREES],
  ]
    .filter(([[, got], [, wanted]]) => scalesBy(numbers, got / wanted))
    .map(([[gotUnit, got], [wantedUnit, wanted]]) => ({
      statement: `${labels.received} is in ${gotUnit}, and ${labels.expected} in ${wantedUnit}`,
      complexity: 0,
      // The usual ways to convert an angle round differently, which counts where nothing may differ.
      confirm: () =>
        failure.everyNumber(
          (a, b, match) =>
            match((a * wanted) / got, b) || abs((b * got) / wanted / a - 1) <= ROUNDING,
        ),
    }));
}
