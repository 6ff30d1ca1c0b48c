// The causes that take digits from one side. They are named only where rounding gives that very number.

import { abs, fround, INFINITY, max, min, round } from '../../engine/intrinsics.ts';
import { counted } from '../../text/words.ts';
import type { Side } from '../../value/shape.ts';
import { limitOptions } from './advice/advice.ts';
import { BOTH_WAYS, type Proposal } from './cause.ts';
import { type Correction, fixes, fixesAll, numbersIn } from './search/correction.ts';
import { digitsOf, EPSILON, FEWEST_FITTED, finite } from './search/fit.ts';
import { isNoisyFixture } from './search/fixture.ts';
import { isOff, type NumberPair } from './search/numbers.ts';
import type { Scope } from './search/scope.ts';

/** Rounding to float32 loses under 6e-8 of a number, or 1e-45 of a tiny one. */
const FLOAT32_LIMITS = [{ relative: 1e-7 }, { relative: 1e-7, absolute: 1e-44 }];
/** A short number such as 3 is a float32 too, but shows no sign of having been made one. */
const TELLING_DIGITS = 8;
const MOST_DECIMALS = 15;
/** With more units than these, a double or a float32 is a whole number of them by chance. */
const [MOST_UNITS, MOST_FLOAT32_UNITS] = [1e14, 1e6];
/** Simpler than an offset of six digits, which a list of one repeated number would also have. */
const COMPLEXITY = 5;
/** Enough numbers to show how their errors are spread. */
const NUMBERS_WEIGHED = 256;

export function float32(scope: Scope): Proposal[] {
  const { labels, numbers } = scope;
  return BOTH_WAYS.filter(
    ([side, other]) =>
      numbers.every((pair) => pair[side] === fround(pair[other])) &&
      numbers.some((pair) => digitsOf(pair[side]) >= TELLING_DIGITS),
  ).map(([side, other]) => {
    const rounding: Correction = {
      exact: side === 'received' ? (a, b) => a === fround(b) : (a, b) => b === fround(a),
      // Other doubles may stand among the rounded numbers.
      near: (a, b, match) => match(a, b),
    };
    return {
      statement: `${labels[side]} is ${labels[other]} rounded to float32`,
      caveat: 'wherever they do not match',
      confirm: (precision) => fixesAll(scope, rounding, precision),
      options: limitOptions(scope, FLOAT32_LIMITS, ['0.00001%']),
    };
  });
}

export function decimals(scope: Scope): Proposal[] {
  const { labels } = scope;
  const off = finite(scope.numbers);
  if (off.length === 0) return [];
  return BOTH_WAYS.flatMap(([side, other]) => {
    const placesIn = (pairs: readonly NumberPair[]): number =>
      max(...pairs.map((pair) => decimalsOf(pair[side])));
    // Only numbers that may be roundings are worth a look at those that match.
    if (placesIn(off) === INFINITY || !fixes(off, roundingTo(placesIn(off), side), 'exact'))
      return [];
    const all = finite(numbersIn(scope, NUMBERS_WEIGHED));
    const sample = [...off, ...all.filter((pair) => pair[side] !== pair[other] && !isOff(pair))];
    const places = placesIn(sample);
    if (places === INFINITY || isChance(sample, places, side, other)) return [];
    // A pick from a long list may have missed every number that differs.
    const evidence = all.some((pair) => pair.received !== pair.expected) ? all : off;
    if (side === 'expected' && isNoisyFixture(evidence, places)) return [];
    // A tie errs by half a unit, which a limit of half a unit refuses.
    const limits = [5, 6].map((tenths) => Number(`${tenths}e-${places + 1}`));
    const epsilons = limits.map((absolute) => ({ absolute }));
    return {
      statement: `${labels[side]} is ${labels[other]} rounded to ${counted(places, 'decimal')}`,
      complexity: COMPLEXITY,
      confirm: (precision) => fixesAll(scope, roundingTo(places, side), precision),
      options: limitOptions(scope, epsilons, limits),
    };
  });
}

/** @param side The one that was rounded. A tie may have gone either way. */
function roundingTo(places: number, side: Side): Correction {
  const scale = 10 ** places;
  const isRounded = (short: number, precise: number): boolean => {
    const plain = round(precise * scale) / scale;
    if (short === plain || short === fround(plain)) return true;
    return abs(precise - short) <= 0.5 / scale + EPSILON * abs(precise) && isWhole(short, scale);
  };
  return { exact: side === 'received' ? isRounded : (a, b) => isRounded(b, a) };
}

/** Whether some numbers could be roundings of each other without anyone having rounded. */
function isChance(sample: readonly NumberPair[], places: number, side: Side, other: Side): boolean {
  const { length } = sample;
  if (sample.every((pair) => pair[side] === 0)) return true;
  // One or two numbers speak of rounding only if it took several digits from fractions.
  const fewestTaken = side === 'received' && length > 1 ? 1 : 2;
  const tookLittle = sample.some((pair) => decimalsOf(pair[other]) < places + fewestTaken);
  if (length < FEWEST_FITTED && (places === 0 || tookLittle)) return true;
  // Rounding errs by up to half a unit, and noise on round numbers stays far below that. The more
  // numbers there are, the nearer the worst must come: all but one true rounding in 10,000 do.
  const worst = max(...sample.map(({ received, expected }) => abs(received - expected)));
  return 2 * worst * 10 ** places < min(max(1e-4 ** (1 / length), 0.02), 0.5);
}

function isWhole(value: number, scale: number): boolean {
  return abs(value * scale) < MOST_UNITS && round(value * scale) / scale === value;
}

function decimalsOf(value: number): number {
  for (let places = 0; places <= MOST_DECIMALS; places++) {
    const scale = 10 ** places;
    // A Float32Array holds 0.1 as 0.10000000149.
    const isFloat32 =
      abs(value * scale) < MOST_FLOAT32_UNITS && fround(round(value * scale) / scale) === value;
    if (isFloat32 || isWhole(value, scale)) return places;
  }
  return INFINITY;
}
