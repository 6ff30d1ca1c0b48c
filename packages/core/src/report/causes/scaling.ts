// The causes that multiply every number by one constant.

import { abs, log10, max, min, PI, round, sqrt } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import type { Proposal } from './cause.ts';
import { type Correction, fixesAll, shortestFixes } from './search/correction.ts';
import {
  digitsOf,
  FEWEST_FITTED,
  finite,
  isResult,
  roundedCandidates,
  scalesBy,
  sum,
} from './search/fit.ts';
import type { Scope } from './search/scope.ts';

/** Past these, any factor is near some fraction, or some root. */
const [LARGEST_DIVISOR, LARGEST_SQUARE] = [1e5, 4096];
/** A factor that was fitted to noisy numbers is this near to the one that it stands for. */
const NEAR_ITS_NAME = 1e-6;

export function sign(scope: Scope): Proposal[] {
  const { labels, numbers } = scope;
  if (!scalesBy(numbers, -1)) return [];
  const statement = `${labels.received} is ${labels.expected} with the opposite sign`;
  return [{ statement, confirm: (precision) => fixesAll(scope, dividing(-1), precision) }];
}

export function degrees(scope: Scope): Proposal[] {
  const { labels, numbers } = scope;
  return [
    { by: 180 / PI, received: 'degrees', expected: 'radians' },
    { by: PI / 180, received: 'radians', expected: 'degrees' },
  ]
    .filter(({ by }) => scalesBy(numbers, by))
    .map(({ by, received, expected }) => ({
      statement: `${labels.received} is in ${received}, and ${labels.expected} in ${expected}`,
      // It names two units, and does not claim that one number is the other.
      caveat: '',
      confirm: (precision) => fixesAll(scope, dividing(by), precision),
    }));
}

export function factor(scope: Scope): Proposal[] {
  const { labels } = scope;
  const sample = finite(scope.numbers);
  if (sample.length === 0) return [];
  // Least squares, in units that keep the squares in range.
  const unit = max(...sample.map(({ expected }) => abs(expected)));
  const best =
    sum(sample, ({ received, expected }) => (received / unit) * (expected / unit)) /
    sum(sample, ({ expected }) => (expected / unit) ** 2);
  const propose = (by: number, fewest: number): Proposal => ({
    statement: `${labels.received} is ${labels.expected} × ${magnitude(by)}${nameOf(by)}`,
    caveat: `to within the tolerance, at the scale of ${labels.expected}`,
    complexity: digitsOf(by),
    confirm: (precision) => fixesAll(scope, dividing(by), precision, fewest),
  });

  // A mistake of units needs no more than one number to show.
  const powerOfTen = Number(`1e${round(log10(best))}`);
  const weight = 1 / min(abs(best), 1);
  const fitted = roundedCandidates(sample, best, (by) => (expected) => expected * by, weight);
  return [
    ...(scalesBy(sample, powerOfTen) ? [propose(powerOfTen, 1)] : []),
    ...shortestFixes(scope, fitted, dividing).map((by) => propose(by, FEWEST_FITTED)),
  ];
}

function dividing(by: number): Correction {
  return { exact: (a, b) => isResult(a, b * by), near: (a, b, match) => match(a / by, b) };
}

/** ` (1/1024)` or ` (sqrt 2)`: a transform that is scaled wrongly is off by its length, or the root of that. */
function nameOf(by: number): string {
  if (digitsOf(by) < 3 || by < 0) return '';
  const [size, over] = by < 1 ? [1 / by, '1/'] : [by, ''];
  const [whole, square] = [round(size), round(size ** 2)];
  const isNear = (value: number): boolean => abs(value / size - 1) < NEAR_ITS_NAME;
  const named = (value: number, name: string): string =>
    ` (${isResult(size, value) ? '' : 'about '}${over}${name})`;
  if (isNear(whole))
    return by < 1 && whole > 1 && whole < LARGEST_DIVISOR ? named(whole, `${whole}`) : '';
  return square < LARGEST_SQUARE && isNear(sqrt(square))
    ? named(sqrt(square), `sqrt ${square}`)
    : '';
}
