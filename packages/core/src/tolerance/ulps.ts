import { isFiniteNumber } from '../engine/intrinsics.ts';

const buffer = new ArrayBuffer(8);
const asDouble = new Float64Array(buffer);
const asInt64 = new BigInt64Array(buffer);
const asFloat = new Float32Array(buffer);
const asInt32 = new Int32Array(buffer);
const toBigInt = BigInt;

/** A number's place in the line of all representable ones, where both zeros are at 0. */
function ordinal(value: number, float32: boolean): bigint | undefined {
  const storage = float32 ? asFloat : asDouble;
  storage[0] = value < 0 ? -value : value + 0;
  if (!isFiniteNumber(storage[0])) return undefined;
  const place = float32 ? toBigInt(asInt32[0]) : asInt64[0];
  return value < 0 ? -place : place;
}

/** How many steps from one number to the other, or nothing if either is out of range. */
export function ulpsBetween(a: number, b: number, float32: boolean): bigint | undefined {
  const from = ordinal(a, float32);
  const to = ordinal(b, float32);
  if (from === undefined || to === undefined) return undefined;
  return from < to ? to - from : from - to;
}
