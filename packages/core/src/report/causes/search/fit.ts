// With a wide tolerance and few numbers, some constant fixes almost any noise. So a constant must
// also account for nearly all of the error, and the more so the fewer numbers speak for it.

import { abs, isFiniteNumber, isInteger, max, min } from '../../../engine/intrinsics.ts';
import type { NumberPair } from './numbers.ts';

type Sample = readonly NumberPair[];

/** What a cause says that a received number is, given the expected one. */
type Model = (expected: number) => number;

export const { EPSILON } = Number;
/** However many numbers there are, a constant that leaves more of their error is not its cause. */
const MOST_UNEXPLAINED = 0.25;
/** The odds that noise comes as near to a constant that has a name, and to one that was fitted. */
const [NAMED_ODDS, FITTED_ODDS] = [1e-2, 1e-4];
/** A short constant is as good as the best one if it leaves only so many times more of the error. */
const NEARLY_AS_GOOD = 4;
/** A constant is not spelled out further to explain less than this share of the error. */
const NEGLIGIBLE = 1e-6;
const DOUBLE_DIGITS = 17;

/** A fitted constant says nothing of fewer numbers than this. */
export const FEWEST_FITTED = 3;

export function finite(sample: Sample): NumberPair[] {
  return sample.filter(({ received, expected }) => isFiniteNumber(received - expected));
}

export function sum(sample: Sample, term: (pair: NumberPair) => number): number {
  return sample.reduce((total, pair) => total + term(pair), 0);
}

/**
 * Whether a number is the result of a calculation, however that was written: `x / 180 * PI` and
 * `x * (PI / 180)` round differently, by up to three times the last bit of their largest term.
 */
export function isResult(number: number, result: number, largestTerm: number = result): boolean {
  if (number === result) return true;
  if (isInteger(number) && isInteger(result) && abs(result) <= Number.MAX_SAFE_INTEGER)
    return false;
  return abs(number - result) / max(abs(number), abs(largestTerm)) <= 3 * EPSILON;
}

/** The share of the sample's error that a model leaves. */
function unexplained(sample: Sample, model: Model): number {
  const error = sum(sample, ({ received, expected }) => abs(received - expected));
  return sum(sample, ({ received, expected }) => abs(received - model(expected))) / error;
}

/** For a factor that is known beforehand. */
export function scalesBy(sample: Sample, factor: number): boolean {
  const pairs = finite(sample);
  // A small factor leaves little of any number, so what it leaves is taken at the expected size.
  const left = unexplained(pairs, (expected) => expected * factor) / min(abs(factor), 1);
  return left <= min(NAMED_ODDS ** (1 / pairs.length), MOST_UNEXPLAINED);
}

/**
 * The roundings of a fitted constant that explain the sample about as well as it does, shortest first.
 *
 * @param weight How much an error that is left counts.
 */
export function roundedCandidates(
  sample: Sample,
  best: number,
  modelOf: (constant: number) => Model,
  weight: number = 1,
): number[] {
  if (sample.length < 2 || !isFiniteNumber(best)) return [];
  const left = (constant: number): number => weight * unexplained(sample, modelOf(constant));
  const enough = min(
    max(NEARLY_AS_GOOD * left(best), NEGLIGIBLE),
    FITTED_ODDS ** (1 / (sample.length - 1)),
    MOST_UNEXPLAINED,
  );
  const all = Array.from({ length: DOUBLE_DIGITS }, (_, at) => Number(best.toPrecision(at + 1)));
  return [...new Set(all)].filter((constant) => left(constant) <= enough);
}

/** How many significant digits a number has. */
export function digitsOf(number: number): number {
  return abs(number)
    .toExponential()
    .replace(/\.|e.*/g, '').length;
}
