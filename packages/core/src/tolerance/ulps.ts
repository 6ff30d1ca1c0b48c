import { abs, isFiniteNumber } from '../engine/intrinsics.ts';

/** The floating-point format whose steps are counted. */
export type Precision = 'float64' | 'float32' | 'float16';

const buffer = new ArrayBuffer(8);
const asDouble = new Float64Array(buffer);
const asInt64 = new BigInt64Array(buffer);
const asFloat = new Float32Array(buffer);
const asInt32 = new Int32Array(buffer);
const toBigInt = BigInt;

/** A float16 has this many steps from each power of two to the next. */
const HALF_STEPS = 1024;
const SMALLEST_HALF = 2 ** -24;
/** From here on, a number rounds to a float16's infinity. */
const HALF_OVERFLOW = 65_520;

/** The bits of a magnitude, read as an integer, count the steps from zero. Nothing if it overflows. */
const STEPS_FROM_ZERO: Readonly<Record<Precision, (magnitude: number) => bigint | undefined>> = {
  float64(magnitude) {
    asDouble[0] = magnitude;
    return isFiniteNumber(magnitude) ? asInt64[0] : undefined;
  },
  float32(magnitude) {
    asFloat[0] = magnitude;
    return isFiniteNumber(asFloat[0]) ? toBigInt(asInt32[0]) : undefined;
  },
  // By arithmetic, since Node has had no Float16Array before version 24.
  float16(magnitude) {
    if (!(magnitude < HALF_OVERFLOW)) return undefined;
    let steps = magnitude / SMALLEST_HALF;
    let doublings = 0;
    for (; steps >= 2 * HALF_STEPS; doublings++) steps /= 2;
    // A double as large as this has no fraction, so adding it rounds, with ties going to even.
    return toBigInt(doublings * HALF_STEPS + (steps + 2 ** 52 - 2 ** 52));
  },
};

/** A number's place in the line of all representable ones, where both zeros are at 0. */
function ordinal(value: number, precision: Precision): bigint | undefined {
  const steps = STEPS_FROM_ZERO[precision](abs(value));
  return steps !== undefined && value < 0 ? -steps : steps;
}

/** How many steps from one number to the other, or nothing if either is out of range. */
export function ulpsBetween(a: number, b: number, precision: Precision): bigint | undefined {
  const from = ordinal(a, precision);
  const to = ordinal(b, precision);
  if (from === undefined || to === undefined) return undefined;
  return from < to ? to - from : from - to;
}
