import { abs, max } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import { Decimal } from '../../tolerance/decimal.ts';
import type { DeltaRule } from '../../tolerance/delta-rule.ts';
import {
  exactly,
  isFiniteNumeric,
  largerMagnitude,
  type Numeric,
} from '../../tolerance/numeric.ts';
import {
  digitsToTellApart,
  type Explanation,
  exactText,
  explainNonFinite,
  rounded,
} from './explanation.ts';

interface Sizes {
  readonly difference: string;
  readonly relativeLimit: string;
  readonly note: string | undefined;
}

const STRICT = 'The difference equals the limit, and must be strictly less.';

export function explainDelta(
  rule: DeltaRule,
  received: Numeric,
  expected: Numeric,
  float32: boolean,
): Explanation {
  if (!isFiniteNumeric(received) || !isFiniteNumeric(expected)) {
    return explainNonFinite(received, expected, rule.nanEqual);
  }
  const { absolute, relative, ulps } = rule;
  const [a, b] = exactly(received, expected);
  const areDoubles = typeof received === 'number' && typeof expected === 'number';
  const sizes = areDoubles ? doubleSizes(rule, received, expected) : exactSizes(rule, a, b);
  const steps = ulps === undefined ? undefined : rule.ulpsBetween(received, expected, float32);
  const inUlps = (count: number | bigint): string =>
    `${count} ${float32 ? 'float32 ' : ''}ULP${Number(count) === 1 ? '' : 's'}`;

  const allowed = [
    absolute > 0 && `less than ${magnitude(absolute)}`,
    relative > 0 && `less than ${sizes.relativeLimit} (relative ${magnitude(relative)})`,
    ulps !== undefined && `at most ${inUlps(ulps)}`,
  ];
  const notes = [
    sizes.note,
    !absolute &&
      (a.isZero || b.isZero) &&
      'No number is relatively close to zero: add an absolute limit, such as { absolute: 1e-12 }.',
    ulps !== undefined &&
      steps === undefined &&
      'ULPs are counted only between two doubles or two bigints.',
  ];
  return {
    difference: steps === undefined ? sizes.difference : `${sizes.difference} (${inUlps(steps)})`,
    allowed: allowed.filter(Boolean).join(', or '),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

function doubleSizes(rule: DeltaRule, received: number, expected: number): Sizes {
  const scale = max(abs(received), abs(expected));
  const difference = abs(received - expected);
  const limits = [Number(rule.absolute), rule.relative * scale];
  const digits = digitsToTellApart(difference, limits);
  const limit = max(...limits);
  const roundingError = 2 * Number.EPSILON * scale;

  let note: string | undefined;
  if (difference === limit) {
    note = STRICT;
  } else if (limit > 0 && difference - limit <= roundingError) {
    note =
      limit > roundingError
        ? 'It misses the limit by floating-point rounding alone. The limit itself is not allowed either.'
        : 'The limit is finer than the rounding of numbers this large: use { relative } or { ulps }.';
  }
  return {
    difference: rounded(difference, digits),
    relativeLimit: rounded(limits[1], digits),
    note,
  };
}

function exactSizes(rule: DeltaRule, received: Decimal, expected: Decimal): Sizes {
  const difference = received.minus(expected).abs();
  const relativeLimit = Decimal.from(rule.relative).times(largerMagnitude(received, expected));
  const isAtLimit = [Decimal.from(rule.absolute), relativeLimit].some(
    (limit) => difference.compare(limit) === 0,
  );
  return {
    difference: exactText(difference),
    relativeLimit: exactText(relativeLimit),
    note: isAtLimit ? STRICT : undefined,
  };
}
