import { magnitude } from '../../text/words.ts';
import type { Decimal } from '../../tolerance/decimal.ts';
import type { Numeric } from '../../tolerance/numeric.ts';

export interface Explanation {
  readonly difference: string;
  readonly allowed: string;
  /** How what was allowed follows from the tolerance. */
  readonly derivation?: string | undefined;
  /** Advice for a failure. */
  readonly notes: readonly string[];
}

const FEWEST_DIGITS = 3;
const MOST_DIGITS = 17;

export function rounded(size: number, digits: number = FEWEST_DIGITS): string {
  // A whole number is no shorter for being rounded.
  return Number.isSafeInteger(size) ? String(size) : magnitude(Number(size.toPrecision(digits)));
}

/** The fewest digits at which a difference can be told from each limit that it is not equal to. */
export function digitsToTellApart(difference: number, limits: readonly number[]): number {
  let digits = FEWEST_DIGITS;
  const blurs = (limit: number): boolean =>
    limit !== difference && limit.toPrecision(digits) === difference.toPrecision(digits);
  while (digits < MOST_DIGITS && limits.some(blurs)) digits++;
  return digits;
}

/** An exact size in full, or its first digits if they run on. */
export function exactText(size: Decimal): string {
  return size.toString().replace(/^([\d.]{40})[\d.]+/, '$1...');
}

/** For two numbers of which one is NaN or infinite. */
export function explainNonFinite(
  received: Numeric,
  expected: Numeric,
  nanEqual: boolean,
): Explanation {
  const nans = [received, expected].filter(Number.isNaN).length;
  const advice = nans === 2 && !nanEqual ? ': pass { nanEqual: true } to let it match NaN' : '';
  const note = nans > 0 ? `NaN matches no number${advice}.` : 'An infinity matches only itself.';
  const difference = nans > 0 ? 'NaN' : received === expected ? '0' : 'Infinity';
  return { difference, allowed: 'none', notes: [note] };
}
