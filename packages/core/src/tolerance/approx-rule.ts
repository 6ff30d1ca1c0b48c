import {
  abs,
  INFINITY,
  isFiniteNumber,
  isInteger,
  isNotANumber,
  trunc,
} from '../engine/intrinsics.ts';
import type { Settings, Tolerance } from '../options/types.ts';
import { editDistance } from '../sequence/edit-distance.ts';
import { countCodePoints } from '../text/code-points.ts';
import { type Complex, complexPair } from './complex.ts';
import { Decimal } from './decimal.ts';
import type { DeltaRule } from './delta-rule.ts';
import { type LeafRule, type Margin, NO_MARGIN } from './leaf-rule.ts';
import { exactly, isFiniteNumeric, isNumeric, type Numeric } from './numeric.ts';
import type { Precision } from './ulps.ts';

/** Two values, as the rule that was chosen for them sees them. */
export type Reading =
  | { readonly as: 'string'; readonly received: string; readonly expected: string }
  | { readonly as: 'number' | 'integer'; readonly received: Numeric; readonly expected: Numeric };

const ONE = new Decimal(1n);
const HALF = new Decimal(5n, -1);
const HUNDREDTH = new Decimal(1n, -2);
const { parseFloat: leadingNumber } = Number;

/** The rule of `toBeApprox`. */
export class ApproxRule implements LeafRule {
  readonly tolerance: Tolerance;
  readonly percentOf: Settings['percentOf'];
  readonly as: Settings['as'];
  readonly nanEqual: boolean;
  /** A further limit that numbers and dates must meet. */
  readonly epsilon: DeltaRule | undefined;
  readonly safeMargin: Margin = NO_MARGIN;
  /** The percentage or the threshold, as a double. */
  private readonly amount: number;

  constructor(
    tolerance: Tolerance,
    { percentOf, as, nanEqual }: Pick<Settings, 'percentOf' | 'as' | 'nanEqual'>,
    epsilon?: DeltaRule,
  ) {
    this.epsilon = epsilon;
    this.tolerance = tolerance;
    this.percentOf = percentOf;
    this.as = as;
    this.nanEqual = nanEqual;
    this.amount = leadingNumber(String(tolerance));
  }

  measures(received: unknown, expected: unknown): boolean {
    return (this.read(received, expected) ?? complexPair(received, expected)) !== undefined;
  }

  matches(
    receivedValue: unknown,
    expectedValue: unknown,
    precision: Precision,
  ): boolean | undefined {
    if (typeof receivedValue === 'string' && receivedValue === expectedValue) return true;
    const reading = this.read(receivedValue, expectedValue);
    if (reading === undefined) {
      const pair = complexPair(receivedValue, expectedValue);
      return pair && this.matchesComplex(...pair) && !this.epsilonRefuses(...pair, precision);
    }
    if (reading.as !== 'string') {
      return (
        this.matchesNumbers(reading.received, reading.expected, reading.as === 'integer') &&
        !this.epsilonRefuses(reading.received, reading.expected, precision)
      );
    }
    const edits = this.editsAllowed(reading.received, reading.expected);
    if (edits === 0) return reading.received === reading.expected;
    return editDistance(reading.received, reading.expected, edits) !== INFINITY;
  }

  matchesNumerals(received: string, expected: string): boolean {
    return this.matches(received, expected, 'float64') === true;
  }

  matchesInterval(milliseconds: number): boolean {
    const allowed = typeof this.tolerance === 'string' ? 0 : this.tolerance;
    return abs(milliseconds) <= allowed && this.epsilon?.matchesInterval(milliseconds) !== false;
  }

  epsilonRefuses(received: unknown, expected: unknown, precision: Precision): boolean {
    return this.epsilon?.matches(received, expected, precision) === false;
  }

  /** The greatest distance between two complex numbers that passes. */
  complexThreshold(received: Complex, expected: Complex): number {
    const { modulus } = this.percentOf === 'received' ? received : expected;
    return typeof this.tolerance === 'string' ? (this.amount / 100) * modulus : this.amount;
  }

  /** Chooses the rule for two values; nothing if none fits them. */
  read(received: unknown, expected: unknown): Reading | undefined {
    if (this.as === 'string') {
      if (!isTextual(received) || !isTextual(expected)) return undefined;
      return { as: 'string', received: received.toString(), expected: expected.toString() };
    }
    const a = asNumeric(received);
    const b = asNumeric(expected);
    if (a !== undefined && b !== undefined) {
      if (this.as === 'integer') return { as: 'integer', received: cut(a), expected: cut(b) };
      const whole = this.as === undefined && isWhole(received, a) && isWhole(expected, b);
      return { as: whole ? 'integer' : 'number', received: a, expected: b };
    }
    const areStrings = typeof received === 'string' && typeof expected === 'string';
    return areStrings && this.as === undefined ? { as: 'string', received, expected } : undefined;
  }

  meanLength(received: string, expected: string): Decimal {
    return Decimal.from(countCodePoints(received) + countCodePoints(expected)).times(HALF);
  }

  editsAllowed(received: string, expected: string): number {
    return this.threshold(this.meanLength(received, expected), true).truncated().toNumber();
  }

  /** The tolerance as written, applied to `base` if it is a percentage. */
  share(base: Decimal): Decimal {
    if (typeof this.tolerance !== 'string') return Decimal.from(this.tolerance);
    return Decimal.parse(this.tolerance.slice(0, -1))!.times(HUNDREDTH).times(base.abs());
  }

  /** The greatest distance that passes. */
  threshold(base: Decimal, whole: boolean): Decimal {
    const share = this.share(base);
    if (!whole || typeof this.tolerance !== 'string' || this.amount === 0) return share;
    return share.compare(ONE) < 0 ? ONE : share.truncated();
  }

  private matchesNumbers(received: Numeric, expected: Numeric, whole: boolean): boolean {
    if (typeof received === 'number' && typeof expected === 'number') {
      const verdict = this.clearVerdict(received, expected, whole);
      if (verdict !== undefined) return verdict;
    }
    if (!isFiniteNumeric(received) || !isFiniteNumeric(expected)) return false;
    const [a, b] = exactly(received, expected);
    const threshold = this.threshold(this.percentOf === 'received' ? a : b, whole);
    return a.minus(b).abs().compare(threshold) <= 0;
  }

  private matchesComplex(received: Complex, expected: Complex): boolean {
    const distance = received.distanceTo(expected);
    if (isFiniteNumber(distance) && (received.im !== 0 || expected.im !== 0)) {
      return distance <= this.complexThreshold(received, expected);
    }
    return (
      this.matchesNumbers(received.re, expected.re, false) &&
      this.matchesNumbers(received.im, expected.im, false)
    );
  }

  /** Doubles decide, unless the distance is so near the threshold that rounding could tip it. */
  private clearVerdict(received: number, expected: number, whole: boolean): boolean | undefined {
    if (received === expected) return true;
    if (!isFiniteNumber(received) || !isFiniteNumber(expected)) {
      return this.nanEqual && isNotANumber(received) && isNotANumber(expected);
    }
    const base = this.percentOf === 'received' ? received : expected;
    const isPercentage = typeof this.tolerance === 'string';
    const share = isPercentage ? (this.amount / 100) * abs(base) : this.amount;
    const distance = abs(received - expected);
    const doubt = 1e-14 * (abs(received) + abs(expected) + share) + 1e-300;
    if (whole && isPercentage && this.amount > 0 && distance === 1) return true;
    return abs(distance - share) > doubt ? distance < share : undefined;
  }
}

function isTextual(value: unknown): value is string | Numeric {
  return typeof value === 'string' || isNumeric(value);
}

function asNumeric(value: unknown): Numeric | undefined {
  if (typeof value === 'string') return Decimal.parse(value);
  return isNumeric(value) ? value : undefined;
}

function cut(value: Numeric): Numeric {
  if (typeof value === 'object') return value.truncated();
  return typeof value === 'number' ? trunc(value) : value;
}

/** A price written `'1.00'` is not a count, so it does not get the whole numbers' leeway of 1. */
function isWhole(written: unknown, value: Numeric): boolean {
  if (typeof written === 'string' && written.includes('.')) return false;
  if (typeof value === 'object') return value.truncated().compare(value) === 0;
  return typeof value === 'bigint' || isInteger(value);
}
