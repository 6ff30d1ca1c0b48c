// With a wide tolerance and few numbers, some constant mends almost any noise. So a constant must
// also account for nearly all of the error, and the more so the fewer numbers speak for it.

import { abs, isFiniteNumber, max, min } from '../../../engine/intrinsics.ts';
import type { Pair } from './doubles.ts';

/** What a cause says that a received number is, given the expected one. */
type Model = (expected: number) => number;

const MOST_UNEXPLAINED = 0.25;
/** The odds that noise comes as near to a constant that has a name, and to one that was fitted. */
const [NAMED_ODDS, FITTED_ODDS] = [1e-2, 1e-4];
/** A constant is not spelled out further to explain less than this share of the error. */
const NEGLIGIBLE = 1e-6;
const DOUBLE_DIGITS = 17;
const ROUGH = 10;

/** A fitted constant says nothing of fewer numbers than this. */
export const FEWEST_FITTED = 3;

export function finite(sample: readonly Pair<number>[]): Pair<number>[] {
  return sample.filter(({ received, expected }) => isFiniteNumber(received - expected));
}

export function sum(sample: readonly Pair<number>[], term: (pair: Pair<number>) => number): number {
  return sample.reduce((total, pair) => total + term(pair), 0);
}

/** The share of the sample's error that a model leaves. */
function unexplained(sample: readonly Pair<number>[], model: Model): number {
  const error = sum(sample, ({ received, expected }) => abs(received - expected));
  return sum(sample, ({ received, expected }) => abs(received - model(expected))) / error;
}

/** For a factor that is known beforehand. */
export function scalesBy(sample: readonly Pair<number>[], factor: number): boolean {
  const pairs = finite(sample);
  // A small factor leaves little of any number, so what it leaves is taken at the expected size.
  const left = unexplained(pairs, (expected) => expected * factor) / min(abs(factor), 1);
  return left <= min(NAMED_ODDS ** (1 / pairs.length), MOST_UNEXPLAINED);
}

/**
 * The ways to write a fitted constant that explain the sample about as well as it does, shortest first.
 *
 * @param weight How much an error that is left counts.
 */
export function spellings(
  sample: readonly Pair<number>[],
  best: number,
  modelOf: (constant: number) => Model,
  weight: number = 1,
): number[] {
  if (sample.length < 2 || !isFiniteNumber(best)) return [];
  const left = (constant: number): number => weight * unexplained(sample, modelOf(constant));
  const enough = min(
    max(4 * left(best), NEGLIGIBLE),
    FITTED_ODDS ** (1 / (sample.length - 1)),
    MOST_UNEXPLAINED,
  );
  const all = Array.from({ length: DOUBLE_DIGITS }, (_, at) => Number(best.toPrecision(at + 1)));
  return [...new Set(all)].filter((constant) => left(constant) <= enough);
}

/** Its digits. One that explains the sample only roughly counts as longer than one that does so in full. */
export function complexityOf(
  sample: readonly Pair<number>[],
  constant: number,
  model: Model,
): number {
  return digitsOf(constant) + (unexplained(sample, model) > NEGLIGIBLE ? ROUGH : 0);
}

/** How many significant digits a constant has. */
export function digitsOf(constant: number): number {
  return abs(constant)
    .toExponential()
    .replace(/\.|e.*/g, '').length;
}
