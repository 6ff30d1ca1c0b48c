// People write round numbers as what they expect, so a round Expected is no sign of rounding.
// The sign must come from the errors, which rounding spreads evenly over a whole unit.

import { abs, max, min, round } from '../../../engine/intrinsics.ts';

import { FEWEST_FITTED, finite } from './fit.ts';
import type { NumberPair } from './numbers.ts';

interface Evidence {
  /** The fewest distinct errors. */
  readonly fewest: number;
  /** What the worst error must exceed, in units. A lone error need only exceed half of it. */
  readonly worst: number;
  /** The share of true roundings that is given up, because their errors lie as close as noise does. */
  readonly odds: number;
}

/** By the number of decimals: the fewer, the likelier that a person wrote them. */
const NEEDED: readonly Evidence[] = [
  { fewest: 8, worst: 0.4, odds: 0.002 },
  { fewest: 3, worst: 0.2, odds: 0.002 },
  { fewest: 1, worst: 0.2, odds: 0.002 },
  { fewest: 1, worst: 0, odds: 1e-4 },
];
/** Errors that are nearer than one such part of a unit count once, as those of thirds do. */
const STEPS = 1000;
/** So many rounded numbers all end in 0 or 5 by chance once in 600 times. */
const FEWEST_IN_PATTERN = 4;

/** Whether some numbers, in their order, look like noise on a fixture with so many decimals. */
export function isNoisyFixture(sample: readonly NumberPair[], places: number): boolean {
  const scale = 10 ** places;
  // All that is small rounds to zero, so those errors are not even.
  const units = finite(sample)
    .map(({ received, expected, comparer }) => ({
      comparer,
      received: received * scale,
      expected: round(expected * scale),
    }))
    .filter(({ received, expected }) => expected !== 0 || abs(received) > 0.1);
  const errorOf = ({ received, expected }: NumberPair): number =>
    round((received - expected) * STEPS) / STEPS;
  const errors = [...new Set(units.map(errorOf))].filter((error) => error !== 0);
  // A shorter number, such as the root of 4 among other roots, had nothing to lose.
  const exact = units.filter((pair) => errorOf(pair) === 0 && (places === 0 || pair.expected % 10));
  const { fewest, worst, odds } = NEEDED[min(places, NEEDED.length - 1)];
  return (
    errors.length < fewest ||
    max(...errors.map(abs)) <= (errors.length === 1 ? worst / 2 : worst) ||
    oddsOfSpan(max(...errors) - min(...errors), errors.length) < odds ||
    (exact.length > 1 && exact.length > units.length / 3) ||
    hasPattern(units)
  );
}

/** The odds that so many even draws from a unit lie within this share of it. */
function oddsOfSpan(span: number, count: number): number {
  return span ** (count - 1) * (count - (count - 1) * min(span, 1));
}

/** Rounding does not make uneven numbers into 1, 2, 3, 4, nor into 0.25, 1.5, 0.75, 2. */
function hasPattern(units: readonly NumberPair[]): boolean {
  const isEven = (numbers: readonly number[]): boolean =>
    numbers.slice(2).every((next, at) => abs(next - 2 * numbers[at + 1] + numbers[at]) < 1 / STEPS);
  const expected = units.map((pair) => pair.expected);
  const distinct = new Set(expected).size;
  return (
    (distinct >= FEWEST_IN_PATTERN && expected.every((number) => number % 5 === 0)) ||
    (distinct >= FEWEST_FITTED && isEven(expected) && !isEven(units.map((pair) => pair.received)))
  );
}
