import { abs, max } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import type { Complex } from '../../tolerance/complex.ts';
import { Decimal } from '../../tolerance/decimal.ts';
import type { DeltaRule } from '../../tolerance/delta-rule.ts';
import {
  exactly,
  isFiniteNumeric,
  largerMagnitude,
  type Numeric,
} from '../../tolerance/numeric.ts';
import {
  briefText,
  differenceText,
  digitsToTellApart,
  distanceText,
  type Explanation,
  explainNonFinite,
  rounded,
  tidyLimit,
} from './explanation.ts';
import type { Precision } from '../../tolerance/ulps.ts';

interface Sizes {
  readonly distance: number;
  readonly difference: string;
  readonly relativeLimit: string;
  readonly note: string | undefined;
}

const STRICT = 'The difference equals the limit, and must be strictly less.';

export function explainDelta(
  rule: DeltaRule,
  received: Numeric,
  expected: Numeric,
  precision: Precision,
): Explanation {
  if (!isFiniteNumeric(received) || !isFiniteNumeric(expected)) {
    return explainNonFinite(received, expected, rule.nanEqual);
  }
  const { absolute, ulps } = rule;
  const [a, b] = exactly(received, expected);
  const areDoubles = typeof received === 'number' && typeof expected === 'number';
  const sizes = areDoubles ? doubleSizes(rule, received, expected) : exactSizes(rule, a, b);
  const steps = ulps === undefined ? undefined : rule.ulpsBetween(received, expected, precision);

  const notes = [
    sizes.note,
    !absolute &&
      (rule.relative > 0 || ulps !== undefined) &&
      (a.isZero || b.isZero) &&
      'No number is relatively close to zero: add an absolute limit, such as { absolute: 1e-12 }.',
    ulps !== undefined &&
      steps === undefined &&
      'ULPs are counted only between two doubles or two bigints.',
  ];
  return {
    difference:
      steps === undefined ? sizes.difference : `${sizes.difference} (${inUlps(steps, precision)})`,
    allowed: limitsText(rule, precision, sizes.distance, sizes.relativeLimit),
    rule: limitsText(rule, precision, sizes.distance),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

export function explainComplexDelta(
  rule: DeltaRule,
  received: Complex,
  expected: Complex,
  precision: Precision,
): Explanation {
  const scale = max(received.modulus, expected.modulus);
  const components = (['re', 'im'] as const).map(
    (part) => `${doubleSizes(rule, received[part], expected[part]).difference} in ${part}`,
  );
  const [distance, limit] = [received.distanceTo(expected), rule.relative * scale];
  const digits = digitsToTellApart(distance, [limit]);
  return {
    difference: rule.relative
      ? `${differenceText(distance, scale, digits)} (${components.join(', ')})`
      : components.join(', '),
    allowed: limitsText(rule, precision, distance, rounded(limit, digits)),
    rule: limitsText(rule, precision, distance),
    notes: [],
  };
}

/** `less than` or `at most`. */
export function boundWords({ inclusive }: DeltaRule): string {
  return inclusive ? 'at most' : 'less than';
}

function limitsText(
  rule: DeltaRule,
  precision: Precision,
  distance: number,
  relativeLimit?: string,
): string {
  const { absolute, relative, ulps, period } = rule;
  const bound = boundWords(rule);
  const share = `relative ${magnitude(tidyLimit(relative))}`;
  const limits = [
    (absolute > 0 || (!relative && ulps === undefined)) &&
      `${bound} ${magnitude(tidyLimit(absolute, distance))}${period === undefined ? '' : ` (period ${tidyLimit(period)})`}`,
    relative > 0 && (relativeLimit ? `${bound} ${relativeLimit} (${share})` : share),
    ulps !== undefined && `at most ${inUlps(ulps, precision)}`,
  ];
  return limits.filter(Boolean).join(', or ');
}

function inUlps(count: number | bigint, precision: Precision): string {
  return `${count} ${precision === 'float64' ? '' : `${precision} `}ULP${Number(count) === 1 ? '' : 's'}`;
}

function doubleSizes(rule: DeltaRule, received: number, expected: number): Sizes {
  const scale = max(abs(received), abs(expected));
  const difference = rule.distance(received, expected);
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
        ? `It misses the limit by floating-point rounding alone.${rule.inclusive ? '' : ' The limit itself is not allowed either.'}`
        : 'The limit is finer than the rounding of numbers this large: use { relative } or { ulps }.';
  }
  return {
    distance: difference,
    difference: differenceText(difference, max(scale, rule.period ?? 0), digits),
    relativeLimit: rounded(limits[1], digits),
    note,
  };
}

function exactSizes(rule: DeltaRule, received: Decimal, expected: Decimal): Sizes {
  const difference = rule.exactDistance(received, expected);
  const relativeLimit = Decimal.from(rule.relative).times(largerMagnitude(received, expected));
  const isAtLimit = [Decimal.from(rule.absolute), relativeLimit].some(
    (limit) => difference.compare(limit) === 0,
  );
  return {
    distance: difference.toNumber(),
    difference: distanceText(
      difference,
      largerMagnitude(Decimal.from(rule.absolute), relativeLimit),
    ),
    relativeLimit: briefText(relativeLimit, difference),
    note: isAtLimit ? STRICT : undefined,
  };
}
