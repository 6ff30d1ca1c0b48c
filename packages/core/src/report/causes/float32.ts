import { fround } from '../../engine/intrinsics.ts';
import type { Proposal } from './cause.ts';
import { adviseLimit } from './search/advice.ts';
import { BOTH_WAYS } from './search/doubles.ts';
import type { Failure } from './search/failure.ts';
import { digitsOf } from './search/fit.ts';

/** Rounding to float32 loses under 6e-8 of a number, or 1e-45 of a tiny one. */
const EPSILONS = [{ relative: 1e-7 }, { relative: 1e-7, absolute: 1e-44 }];

/** A short number such as 3 is a float32 too, but shows no sign of having been made one. */
const TELLING_DIGITS = 8;

export function float32(failure: Failure): Proposal[] {
  const { labels, numbers } = failure;
  return BOTH_WAYS.filter(
    ([side, other]) =>
      numbers.some((pair) => digitsOf(pair[side]) >= TELLING_DIGITS) &&
      numbers.every((pair) => pair[side] === fround(pair[other])),
  ).map(([side, other]) => ({
    statement: `${labels[side]} is ${labels[other]} rounded to float32`,
    complexity: 0,
    // Counts and other doubles may stand among the rounded numbers.
    confirm: () =>
      failure.everyNumber(
        (a, b, match) => (side === 'received' ? a === fround(b) : b === fround(a)) || match(a, b),
      ),
    advise: () => adviseLimit(failure, EPSILONS, ['0.00001%']),
  }));
}
