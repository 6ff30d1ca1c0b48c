import { isFiniteNumber, isInteger } from '../engine/intrinsics.ts';
import { Decimal } from './decimal.ts';

export type Numeric = number | bigint | Decimal;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Decimal;
}

export function isFiniteNumeric(value: Numeric): boolean {
  return typeof value !== 'number' || isFiniteNumber(value);
}

/** Reads a decimal object's text, which may also be `NaN` or an infinity. */
export function parseNumeric(text: string): Numeric {
  return Decimal.parse(text) ?? Number(text);
}

/** Two finite numbers, exactly. Beside a bigint, a whole double is the integer that it stores. */
export function exactly(received: Numeric, expected: Numeric): [Decimal, Decimal] {
  const convert = (value: Numeric, other: Numeric): Decimal =>
    Decimal.from(typeof other === 'bigint' && isInteger(value) ? BigInt(value as number) : value);
  return [convert(received, expected), convert(expected, received)];
}

export function largerMagnitude(a: Decimal, b: Decimal): Decimal {
  return a.abs().compare(b.abs()) >= 0 ? a.abs() : b.abs();
}

/** The nearest double. */
export function toDouble(value: Numeric): number {
  return typeof value === 'object' ? value.toNumber() : Number(value);
}
