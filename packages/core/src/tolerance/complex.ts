import { hypot, isFiniteNumber } from '../engine/intrinsics.ts';
import { isFiniteNumeric, isNumeric, type Numeric, toDouble } from './numeric.ts';

/** A complex number, as the rules for leaves take it. */
export class Complex {
  readonly re: number;
  readonly im: number;

  constructor(re: number, im: number) {
    this.re = re;
    this.im = im;
  }

  get modulus(): number {
    return hypot(this.re, this.im);
  }

  distanceTo(other: Complex): number {
    return hypot(this.re - other.re, this.im - other.im);
  }
}

export function isAnyNumber(value: unknown): value is Numeric | Complex {
  return isNumeric(value) || value instanceof Complex;
}

export function isFiniteOperand(number: Numeric | Complex): boolean {
  return number instanceof Complex ? isFiniteNumber(number.modulus) : isFiniteNumeric(number);
}

/** Both as complex numbers, if one is complex and the other is any number. */
export function complexPair(received: unknown, expected: unknown): [Complex, Complex] | undefined {
  if (!(received instanceof Complex) && !(expected instanceof Complex)) return undefined;
  if (!isAnyNumber(received) || !isAnyNumber(expected)) return undefined;
  return [widened(received), widened(expected)];
}

function widened(value: Numeric | Complex): Complex {
  return value instanceof Complex ? value : new Complex(toDouble(value), 0);
}
