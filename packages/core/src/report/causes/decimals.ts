import { abs, fround, INFINITY, max, min, round } from '../../engine/intrinsics.ts';
import { counted } from '../../text/words.ts';
import type { Proposal } from './cause.ts';
import { adviseLimit } from './search/advice.ts';
import { BOTH_WAYS } from './search/doubles.ts';
import type { Failure, Undoing } from './search/failure.ts';
import { FEWEST_FITTED, finite } from './search/fit.ts';
import { isNoisyFixture } from './search/fixture.ts';

const { EPSILON } = Number;
const MOST_DECIMALS = 15;
/** With more digits than this, a double is a whole number of units by chance. */
const MOST_UNITS = 1e14;
/** Simpler than an offset of six digits, which a list of one repeated number would also have. */
const COMPLEXITY = 5;

export function decimals(failure: Failure): Proposal[] {
  const { labels } = failure;
  const sample = finite([...failure.numbers, ...failure.nearNumbers]);
  if (failure.numbers.length === 0 || sample.length === 0) return [];
  return BOTH_WAYS.flatMap(([side, other]) => {
    const places = max(...sample.map((pair) => decimalsOf(pair[side])));
    const [scale, half] = [10 ** places, Number(`5e-${places + 1}`)];
    const worst = max(...sample.map(({ received, expected }) => abs(received - expected)));
    // One or two numbers speak of rounding only if it took several digits from fractions.
    const fewestTaken = side === 'received' && sample.length > 1 ? 1 : 2;
    const isChance =
      sample.length < FEWEST_FITTED &&
      (places === 0 || sample.some((pair) => decimalsOf(pair[other]) < places + fewestTaken));
    if (sample.every((pair) => pair[side] === 0)) return [];
    if (places === INFINITY || isChance || !fillsUnit(worst / half, sample.length)) return [];

    /** `precise` to so many places; a tie goes the way that `short` went. */
    const roundedLike = (precise: number, short: number): number => {
      const isNearest = abs(precise - short) <= half + EPSILON * abs(precise);
      const plain = round(precise * scale) / scale;
      return (isNearest && isWhole(short, scale)) || short === fround(plain) ? short : plain;
    };
    const rounding: Undoing = (a, b, match) =>
      side === 'received' ? match(a, roundedLike(b, a)) : match(roundedLike(a, b), b);
    const isNoise = (): boolean =>
      side === 'expected' && isNoisyFixture(failure.numbersInOrder(), places);
    const limits = [half, Number(`6e-${places + 1}`)];
    return {
      statement: `${labels[side]} is ${labels[other]} rounded to ${counted(places, 'decimal')}`,
      complexity: COMPLEXITY,
      confirm: () => failure.mendsSample(rounding) && !isNoise() && failure.everyNumber(rounding),
      advise: () =>
        adviseLimit(
          failure,
          limits.map((absolute) => ({ absolute })),
          limits,
        ),
    };
  });
}

/** Rounding errs by up to half a unit. Noise on round numbers stays far below that. */
function fillsUnit(share: number, count: number): boolean {
  return share >= min(max(1e-4 ** (1 / count), 0.02), 0.5);
}

function isWhole(value: number, scale: number): boolean {
  const plain = round(value * scale) / scale;
  return abs(value * scale) < MOST_UNITS && plain === value;
}

function decimalsOf(value: number): number {
  for (let places = 0; places <= MOST_DECIMALS; places++) {
    const scale = 10 ** places;
    // A Float32Array holds 0.1 as 0.10000000149.
    const asFloat32 = abs(value * scale) < 1e6 && fround(round(value * scale) / scale) === value;
    if (asFloat32 || isWhole(value, scale)) return places;
  }
  return INFINITY;
}
