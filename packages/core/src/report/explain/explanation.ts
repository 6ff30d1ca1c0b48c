import { abs, isFiniteNumber, isInteger, max } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import type { Decimal } from '../../tolerance/decimal.ts';
import type { Numeric } from '../../tolerance/numeric.ts';

export interface Explanation {
  readonly difference: string;
  readonly allowed: string;
  /** The rule without the figures of this pair, for a table that has no room for each row's. */
  readonly rule?: string | undefined;
  /** How what was allowed follows from the tolerance. */
  readonly derivation?: string | undefined;
  /** Advice for a failure. */
  readonly notes: readonly string[];
}

/** Three digits show the size of an error, and 17 tell any two doubles apart. */
const FEWEST_DIGITS = 3;
const MOST_DIGITS = 17;
/** A size that is this near to a round number, relatively, is shown as that number. */
const USUAL_NOISE = 1e-5;
/** A difference or a limit with no more digits than these is shown whole, as it was written. */
const SHORT_DIFFERENCE = 6;
const SHORT_SIZE = 10;

/**
 * A size in few digits, but never as a round number that it is not: 359.99 is not `360`.
 *
 * @param noise How much of it may be floating-point error, which is not worth showing.
 */
export function rounded(
  size: number,
  digits: number = FEWEST_DIGITS,
  noise: number = size * USUAL_NOISE,
): string {
  if (Number.isSafeInteger(size) || !isFiniteNumber(size)) return String(size);
  const text = size.toExponential(digits - 1);
  const short = Number(text);
  const looksExact = text.includes('0e') || Number.isSafeInteger(short);
  return looksExact && abs(short - size) > noise && digits < MOST_DIGITS
    ? rounded(size, digits + 1, noise)
    : magnitude(short);
}

/** A limit without its float noise, unless that is what puts a difference on one side of it. */
export function tidyLimit<Limit>(limit: Limit, difference?: number): Limit | number {
  if (typeof limit !== 'number' || isInteger(limit)) return limit;
  const short = Number(limit.toPrecision(SHORT_SIZE));
  const isNoise = abs(short - limit) <= 4 * Number.EPSILON * limit;
  const decides =
    difference !== undefined &&
    difference !== limit &&
    (difference - short) * (difference - limit) <= 0;
  return isNoise && !decides ? short : limit;
}

/** The difference of two doubles, of which the larger has the magnitude `scale`. */
export function differenceText(
  size: number,
  scale: number,
  digits: number = FEWEST_DIGITS,
): string {
  const noise = max(scale, size) * Number.EPSILON;
  const whole = Number(size.toPrecision(SHORT_DIFFERENCE));
  const isShort = digits === FEWEST_DIGITS && abs(whole - size) <= noise && noise < size * 1e-9;
  return isShort ? magnitude(whole) : rounded(size, digits, noise);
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

/** A size in full if that is short, else in as few digits as tell it from the one it is held against. */
export function briefText(exact: Decimal, against: Decimal): string {
  const text = exactText(exact);
  const [size, other] = [exact.toNumber(), against.toNumber()];
  const fitsDouble = size > 0 && isFiniteNumber(size) && size !== other && !isInteger(size);
  return text.length > SHORT_SIZE && fitsDouble
    ? rounded(size, digitsToTellApart(other, [size]), size * 1e-12)
    : text;
}

/** The exact distance of two decimals, unless it runs on as that of two fractions does. */
export function distanceText(distance: Decimal, limit: Decimal): string {
  const text = exactText(distance);
  return text.includes('...') ? briefText(distance, limit) : text;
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

/** To the nanosecond, which is all that an instant has. */
export function inMilliseconds(interval: number): string {
  return `${Number(interval.toFixed(6))} ms`;
}
