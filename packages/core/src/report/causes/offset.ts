// The causes that add to numbers: one constant, or whole turns of a circle.

import { abs, isInteger, max, PI, round } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import { Complex } from '../../tolerance/complex.ts';
import { DeltaRule } from '../../tolerance/delta-rule.ts';
import type { Proposal } from './cause.ts';
import { type Correction, fixesAll, shortestFixes } from './search/correction.ts';
import { digitsOf, FEWEST_FITTED, finite, isResult, roundedCandidates, sum } from './search/fit.ts';
import type { NumberPair } from './search/numbers.ts';
import type { Scope } from './search/scope.ts';

const TURNS = [
  { period: 360, name: '360, as angles and longitudes do' },
  { period: 2 * PI, name: '2 pi, as angles do' },
];
/** Numbers that are larger than so many turns are hardly angles. */
const MOST_TURNS = 2;
/** Under a wide tolerance any two numbers are near a turn apart, so they must be within this share of one. */
const NEAR_A_TURN = 0.05;
/** A period needs an absolute limit. Where the call has none, this one allows for rounding alone. */
const LEAST_LIMIT = 1e-9;

export function offset(scope: Scope): Proposal[] {
  const { labels } = scope;
  const sample = finite(scope.numbers);
  const best = sum(sample, ({ received, expected }) => received - expected) / sample.length;
  const fitted = roundedCandidates(sample, best, (by) => (expected) => expected + by);
  return shortestFixes(scope, fitted, subtracting).map((by) => ({
    statement: `${labels.received} is ${labels.expected} ${by < 0 ? '-' : '+'} ${magnitude(abs(by))}`,
    complexity: digitsOf(by),
    confirm: (precision) =>
      fixesAll(scope, subtracting(by), precision, FEWEST_FITTED) &&
      // A correction is put to both components, but a real offset moves only one.
      !scope.failure.someOperand((each) => each instanceof Complex),
  }));
}

function subtracting(by: number): Correction {
  return { exact: (a, b) => isResult(a, b + by, b), near: (a, b, match) => match(a - by, b) };
}

export function wrapsRound(scope: Scope): Proposal[] {
  const { numbers } = scope;
  if (numbers.length === 0) return [];
  const { leaves } = numbers[0].comparer.rules;
  const { absolute, inclusive } = leaves instanceof DeltaRule ? leaves : new DeltaRule(0, false);
  return TURNS.filter(({ period }) => numbers.every((pair) => areAnglesOf(period, pair))).map(
    ({ period, name }) => {
      const unwrapping: Correction = {
        exact(a, b, match) {
          const turns = period * round((a - b) / period);
          return match(a - turns, b) || (turns !== 0 && isResult(a, b + turns, turns));
        },
      };
      const limits = [{ absolute, inclusive: inclusive || undefined }, { absolute: LEAST_LIMIT }];
      return {
        statement: `the numbers match if they wrap round at ${name}`,
        confirm: (precision) => fixesAll(scope, unwrapping, precision),
        options: limits
          .filter((limit) => limit.absolute > 0)
          .map((limit) => ({ epsilon: { ...limit, period } })),
      };
    },
  );
}

function areAnglesOf(period: number, { received, expected }: NumberPair): boolean {
  const turns = (received - expected) / period;
  // Nobody gives radians as two whole numbers.
  if (!isInteger(period) && isInteger(received) && isInteger(expected)) return false;
  const areSmall = max(abs(received), abs(expected)) <= MOST_TURNS * period;
  return areSmall && round(turns) !== 0 && abs(turns - round(turns)) <= NEAR_A_TURN;
}
