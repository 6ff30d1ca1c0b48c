import { abs, INFINITY, isFiniteNumber, isNotANumber, max } from '../engine/intrinsics.ts';
import type { Epsilon, EpsilonRules } from '../options/types.ts';
import { Decimal } from './decimal.ts';
import type { LeafRule } from './leaf-rule.ts';
import { exactly, isFiniteNumeric, isNumeric, largerMagnitude, type Numeric } from './numeric.ts';
import { ulpsBetween } from './ulps.ts';

const toNumber = Number;

/** The rule of `toBeWithinDelta`. A limit of zero is one that nothing meets. */
export class DeltaRule implements LeafRule {
  readonly absolute: number | bigint;
  readonly relative: number;
  readonly ulps: number | undefined;
  readonly nanEqual: boolean;
  readonly safeMargin: LeafRule['safeMargin'];

  constructor(epsilon: Epsilon, nanEqual: boolean) {
    const rules: EpsilonRules = typeof epsilon === 'object' ? epsilon : { absolute: epsilon };
    const { absolute = 0, relative = 0, ulps } = rules;
    this.absolute = absolute < 0 ? -absolute : absolute;
    this.relative = abs(relative);
    this.ulps = ulps === undefined ? undefined : abs(ulps);
    this.nanEqual = nanEqual;
    this.safeMargin = { absolute: toNumber(this.absolute), relative: this.relative };
  }

  measures(received: unknown, expected: unknown): boolean {
    return isNumeric(received) && isNumeric(expected);
  }

  matches(received: unknown, expected: unknown, float32: boolean): boolean | undefined {
    if (typeof received === 'number' && typeof expected === 'number') {
      return this.matchesDoubles(received, expected, float32);
    }
    if (!isNumeric(received) || !isNumeric(expected)) return undefined;
    if (!isFiniteNumeric(received) || !isFiniteNumeric(expected)) return false;
    const [a, b] = exactly(received, expected);
    return this.matchesExactly(a, b) || this.withinUlps(received, expected, float32);
  }

  matchesTimes(received: number, expected: number): boolean {
    return received === expected || abs(received - expected) < this.absolute;
  }

  /** Steps between two doubles or two bigints. Decimals have no steps. */
  ulpsBetween(received: Numeric, expected: Numeric, float32: boolean): bigint | undefined {
    if (typeof received === 'number' && typeof expected === 'number') {
      return ulpsBetween(received, expected, float32);
    }
    if (typeof received !== 'bigint' || typeof expected !== 'bigint') return undefined;
    return received < expected ? expected - received : received - expected;
  }

  private matchesDoubles(received: number, expected: number, float32: boolean): boolean {
    if (received === expected) return true;
    if (!isFiniteNumber(received) || !isFiniteNumber(expected)) {
      return this.nanEqual && isNotANumber(received) && isNotANumber(expected);
    }
    const difference = abs(received - expected);
    if (difference === INFINITY && this.matchesExactly(...exactly(received, expected))) return true;
    return (
      difference < this.absolute ||
      difference < this.relative * max(abs(received), abs(expected)) ||
      this.withinUlps(received, expected, float32)
    );
  }

  private matchesExactly(received: Decimal, expected: Decimal): boolean {
    const difference = received.minus(expected).abs();
    return (
      difference.isZero ||
      difference.compare(Decimal.from(this.absolute)) < 0 ||
      difference.compare(Decimal.from(this.relative).times(largerMagnitude(received, expected))) < 0
    );
  }

  private withinUlps(received: Numeric, expected: Numeric, float32: boolean): boolean {
    if (this.ulps === undefined) return false;
    const steps = this.ulpsBetween(received, expected, float32);
    return steps !== undefined && steps <= this.ulps;
  }
}
