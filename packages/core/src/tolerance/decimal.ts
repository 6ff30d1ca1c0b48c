import { max } from '../engine/intrinsics.ts';

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,16}))?$/i;
/** Digits this far below another number's last digit matter to a difference only by their sign. */
const NEGLIGIBLE = 1000;

/** An exact, finite decimal number: `digits × 10^exponent`. */
export class Decimal {
  private readonly digits: bigint;
  private readonly exponent: number;

  constructor(digits: bigint, exponent: number = 0) {
    this.digits = digits;
    this.exponent = digits === 0n ? 0 : exponent;
  }

  /** Reads a text that is wholly a decimal numeral. */
  static parse(text: string): Decimal | undefined {
    const match = NUMERAL.exec(text);
    if (match === null) return undefined;
    const [, sign, whole, fraction = '', exponent = '0'] = match;
    return new Decimal(BigInt(sign + whole + fraction), Number(exponent) - fraction.length);
  }

  /** A finite double counts as it is written: `0.1` is one tenth. */
  static from(value: number | bigint | Decimal): Decimal {
    if (typeof value === 'object') return value;
    return typeof value === 'bigint' ? new Decimal(value) : Decimal.parse(String(value))!;
  }

  get isZero(): boolean {
    return this.digits === 0n;
  }

  abs(): Decimal {
    return this.digits < 0n ? this.negated() : this;
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.digits * other.digits, this.exponent + other.exponent);
  }

  minus(other: Decimal): Decimal {
    if (other.isZero) return this;
    if (this.isZero) return other.negated();
    const gap = this.exponent - other.exponent;
    if (gap < 0) return other.minus(this).negated();
    if (gap > NEGLIGIBLE && gap - other.length > NEGLIGIBLE) {
      return this.minus(new Decimal(other.digits < 0n ? -1n : 1n, this.exponent - NEGLIGIBLE));
    }
    return new Decimal(this.digits * 10n ** BigInt(gap) - other.digits, other.exponent);
  }

  /** What is left of its magnitude after taking out every whole `divisor`, which is above zero. */
  remainder(divisor: Decimal): Decimal {
    const { digits, exponent } = this.abs();
    if (this.abs().compare(divisor) < 0) return this.abs();
    if (exponent <= divisor.exponent) {
      return new Decimal(
        digits % (divisor.digits * 10n ** BigInt(divisor.exponent - exponent)),
        exponent,
      );
    }
    // By squaring, since the power of ten itself could fill the memory.
    let [rest, power] = [digits, 10n];
    for (let gap = BigInt(exponent - divisor.exponent); gap > 0n; gap >>= 1n) {
      if (gap & 1n) rest = (rest * power) % divisor.digits;
      power = (power * power) % divisor.digits;
    }
    return new Decimal(rest, divisor.exponent);
  }

  /** Negative, zero or positive, as this is less than, equal to or more than `other`. */
  compare(other: Decimal): number {
    const { digits } = this.minus(other);
    return digits < 0n ? -1 : digits > 0n ? 1 : 0;
  }

  /** Cuts the fraction off. */
  truncated(): Decimal {
    if (this.exponent >= 0) return this;
    const places = -this.exponent;
    return new Decimal(places > this.length ? 0n : this.digits / 10n ** BigInt(places));
  }

  toNumber(): number {
    return Number(`${this.digits}e${this.exponent}`);
  }

  /** Every digit, with an exponent only for the very large and the very small. */
  toString(): string {
    if (this.isZero) return '0';
    const sign = this.digits < 0n ? '-' : '';
    const all = String(this.abs().digits);
    let end = all.length;
    while (all[end - 1] === '0') end--;
    const digits = all.slice(0, end);
    const point = all.length + this.exponent;
    if (point < -5 || point > max(21, digits.length)) {
      const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
      return `${sign}${digits[0]}${fraction}e${point > 0 ? '+' : ''}${point - 1}`;
    }
    if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
    if (point >= digits.length) return sign + digits.padEnd(point, '0');
    return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
  }

  private get length(): number {
    return String(this.abs().digits).length;
  }

  private negated(): Decimal {
    return new Decimal(-this.digits, this.exponent);
  }
}
