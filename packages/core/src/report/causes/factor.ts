import { abs, log10, max, min, round, sqrt } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import type { Proposal } from './cause.ts';
import type { Failure, Undoing } from './search/failure.ts';
import {
  complexityOf,
  digitsOf,
  FEWEST_FITTED,
  finite,
  scalesBy,
  spellings,
  sum,
} from './search/fit.ts';

/** Past this, any factor is near some root. */
const LARGEST_SQUARE = 4096;

export function factor(failure: Failure): Proposal[] {
  const { labels } = failure;
  const sample = finite(failure.numbers);
  if (sample.length === 0) return [];
  // Least squares, in units that keep the squares in range.
  const unit = max(...sample.map(({ expected }) => abs(expected)));
  const best =
    sum(sample, ({ received, expected }) => (received / unit) * (expected / unit)) /
    sum(sample, ({ expected }) => (expected / unit) ** 2);
  const propose = (by: number, fewest: number): Proposal => ({
    statement: `${labels.received} is ${labels.expected} × ${magnitude(by)}${nameOf(by)}`,
    complexity: complexityOf(sample, by, (expected) => expected * by),
    confirm: () => failure.everyNumber(dividing(by), fewest),
  });

  const powerOfTen = Number(`1e${round(log10(best))}`);
  const fitted = spellings(
    sample,
    best,
    (by) => (expected) => expected * by,
    1 / min(abs(best), 1),
  );
  // Where nothing may differ, the last bit of a fit counts.
  const ratios = sample.slice(0, 4).map(({ received, expected }) => received / expected);
  const shortest = (fitted.length > 0 ? [...fitted, ...ratios] : []).find((by) =>
    failure.mendsSample(dividing(by)),
  );
  return [
    ...(scalesBy(sample, powerOfTen) ? [propose(powerOfTen, 1)] : []),
    ...(shortest === undefined ? [] : [propose(shortest, FEWEST_FITTED)]),
  ];
}

/** Dividing need not give back the very number that was multiplied. */
function dividing(by: number): Undoing {
  const divisor = 1 / by;
  return (a, b, match) => match(a / by, b) || a === b * by || a === b / divisor;
}

/** ` (1/1024)` or ` (sqrt 2)`: a transform that is scaled wrongly is off by its length, or the root of that. */
function nameOf(by: number): string {
  if (digitsOf(by) < 3 || by < 0) return '';
  const size = by < 1 ? 1 / by : by;
  const over = by < 1 ? '1/' : '';
  const isNear = (value: number): boolean => abs(value / size - 1) < 1e-6;
  if (isNear(round(size)))
    return by < 1 && size < 1e5 && round(size) > 1 ? ` (1/${round(size)})` : '';
  const square = round(size ** 2);
  return square < LARGEST_SQUARE && isNear(sqrt(square)) ? ` (${over}sqrt ${square})` : '';
}
