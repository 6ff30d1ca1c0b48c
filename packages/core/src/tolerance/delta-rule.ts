import { abs, INFINITY, isFiniteNumber, isNotANumber, max, min } from '../engine/intrinsics.ts';
import type { Epsilon, EpsilonRules } from '../options/types.ts';
import { Complex, complexPair, isAnyNumber } from './complex.ts';
import { Decimal } from './decimal.ts';
import type { LeafRule, Margin } from './leaf-rule.ts';
import { exactly, isFiniteNumeric, isNumeric, largerMagnitude, type Numeric } from './numeric.ts';
import { type Precision, ulpsBetween } from './ulps.ts';

const toNumber = Number;

/** A double has no more significant digits than this. */
const DOUBLE_DIGITS = 17;

/** The rule of `toBeWithinDelta`. Unless it is inclusive, a limit of zero is one that nothing meets. */
export class DeltaRule implements LeafRule {
  readonly absolute: number | bigint;
  readonly relative: number;
  readonly ulps: number | undefined;
  readonly inclusive: boolean;
  readonly period: number | undefined;
  readonly nanEqual: boolean;
  readonly safeMargin: Margin;
  /** The same limits but `relative`, which is taken of a complex number's modulus. */
  private forComponents: DeltaRule | undefined;

  constructor(epsilon: Epsilon, nanEqual: boolean) {
    const rules: EpsilonRules = typeof epsilon === 'object' ? epsilon : { absolute: epsilon };
    const { absolute = 0, relative = 0, ulps, inclusive = false, period } = rules;
    this.absolute = absolute < 0 ? -absolute : absolute;
    this.relative = abs(relative);
    this.ulps = ulps === undefined ? undefined : abs(ulps);
    this.inclusive = inclusive;
    this.period = period;
    this.nanEqual = nanEqual;
    this.safeMargin = { absolute: toNumber(this.absolute), relative: this.relative };
  }

  measures(received: unknown, expected: unknown): boolean {
    return isAnyNumber(received) && isAnyNumber(expected);
  }

  matches(received: unknown, expected: unknown, precision: Precision): boolean | undefined {
    if (typeof received === 'number' && typeof expected === 'number') {
      return this.matchesDoubles(received, expected, precision);
    }
    if (!isNumeric(received) || !isNumeric(expected)) {
      const areNumbers = isAnyNumber(received) && isAnyNumber(expected);
      return areNumbers ? this.matchesComplex(received, expected, precision) : undefined;
    }
    if (!isFiniteNumeric(received) || !isFiniteNumeric(expected)) return false;
    const [a, b] = exactly(received, expected);
    return this.matchesExactly(a, b) || this.withinUlps(received, expected, precision);
  }

  matchesNumerals(received: string, expected: string): boolean {
    if (this.matchesExactly(Decimal.parse(received)!, Decimal.parse(expected)!)) return true;
    return (
      [received, expected].every(namesDouble) && this.withinUlps(+received, +expected, 'float64')
    );
  }

  matchesInterval(milliseconds: number): boolean {
    return milliseconds === 0 || this.isWithin(abs(milliseconds), this.absolute);
  }

  /** How far apart two finite doubles are: with a period, the short way round. */
  distance(received: number, expected: number): number {
    const { period } = this;
    if (period === undefined) return abs(received - expected);
    const oneWay = abs((received % period) - (expected % period)) % period;
    return min(oneWay, period - oneWay);
  }

  exactDistance(received: Decimal, expected: Decimal): Decimal {
    if (this.period === undefined) return received.minus(expected).abs();
    const period = Decimal.from(this.period);
    const oneWay = received.minus(expected).remainder(period);
    const otherWay = period.minus(oneWay);
    return oneWay.compare(otherWay) <= 0 ? oneWay : otherWay;
  }

  /** Steps between two doubles or two bigints. Decimals have no steps. */
  ulpsBetween(received: Numeric, expected: Numeric, precision: Precision): bigint | undefined {
    if (typeof received === 'number' && typeof expected === 'number') {
      return ulpsBetween(received, expected, precision);
    }
    if (typeof received !== 'bigint' || typeof expected !== 'bigint') return undefined;
    return received < expected ? expected - received : received - expected;
  }

  private matchesDoubles(received: number, expected: number, precision: Precision): boolean {
    if (received === expected) return true;
    if (!isFiniteNumber(received) || !isFiniteNumber(expected)) {
      return this.nanEqual && isNotANumber(received) && isNotANumber(expected);
    }
    const distance = this.distance(received, expected);
    const scale = max(abs(received), abs(expected));
    if (distance === INFINITY && this.matchesExactly(...exactly(received, expected))) return true;
    return (
      this.isWithin(distance, this.absolute) ||
      (distance !== INFINITY && this.isWithin(distance, this.relative * scale)) ||
      // As written, 1.1 is just 0.1 from 1, though the doubles' difference is a little more.
      (this.inclusive &&
        distance < max(this.safeMargin.absolute, this.relative * scale) + 1e-15 * scale &&
        this.matchesExactly(...exactly(received, expected))) ||
      this.withinUlps(received, expected, precision)
    );
  }

  private matchesComplex(
    received: Numeric | Complex,
    expected: Numeric | Complex,
    precision: Precision,
  ): boolean {
    const { absolute, ulps, inclusive, period } = this;
    const rule = (this.forComponents ??= new DeltaRule(
      { absolute, ulps, inclusive, period },
      this.nanEqual,
    ));
    const [a, b] = [received, expected].map((value) =>
      value instanceof Complex ? [value.re, value.im] : [value, 0],
    );
    if (a.every((component, at) => rule.matches(component, b[at], precision))) return true;
    const [x, y] = complexPair(received, expected)!;
    const limit = this.relative * max(x.modulus, y.modulus);
    return limit > 0 && isFiniteNumber(limit) && this.isWithin(x.distanceTo(y), limit);
  }

  private matchesExactly(received: Decimal, expected: Decimal): boolean {
    const distance = this.exactDistance(received, expected);
    const isWithin = (limit: Decimal): boolean => this.isWithin(distance.compare(limit), 0);
    return (
      distance.isZero ||
      isWithin(Decimal.from(this.absolute)) ||
      isWithin(Decimal.from(this.relative).times(largerMagnitude(received, expected)))
    );
  }

  private isWithin(distance: number, limit: number | bigint): boolean {
    return this.inclusive ? distance <= limit : distance < limit;
  }

  private withinUlps(received: Numeric, expected: Numeric, precision: Precision): boolean {
    if (this.ulps === undefined) return false;
    const steps = this.ulpsBetween(received, expected, precision);
    return steps !== undefined && steps <= this.ulps;
  }
}

/** Whether a numeral is how some double is printed, so that reading it as one loses no digit. */
export function namesDouble(numeral: string): boolean {
  const double = +numeral;
  if (!isFiniteNumber(double)) return false;
  const exact = Decimal.parse(numeral)!;
  return [String(double), double.toPrecision(DOUBLE_DIGITS)].some(
    (printed) => Decimal.parse(printed)!.compare(exact) === 0,
  );
}
