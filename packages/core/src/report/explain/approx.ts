import { floor, max } from '../../engine/intrinsics.ts';
import { editDistance } from '../../sequence/edit-distance.ts';
import { counted } from '../../text/words.ts';
import type { ApproxRule, Reading } from '../../tolerance/approx-rule.ts';
import type { Complex } from '../../tolerance/complex.ts';
import type { Decimal } from '../../tolerance/decimal.ts';
import { exactly, isFiniteNumeric } from '../../tolerance/numeric.ts';
import {
  briefText,
  differenceText,
  digitsToTellApart,
  distanceText,
  type Explanation,
  exactText,
  explainNonFinite,
  rounded,
  tidyLimit,
} from './explanation.ts';

/** Table cells that a report may fill to learn a distance that the verdict did not need. */
const CELLS_FOR_DISTANCE = 1e9;

export function explainApprox(rule: ApproxRule, reading: Reading): Explanation {
  if (reading.as === 'string') return explainStrings(rule, reading.received, reading.expected);
  if (!isFiniteNumeric(reading.received) || !isFiniteNumeric(reading.expected)) {
    return explainNonFinite(reading.received, reading.expected, rule.nanEqual);
  }
  const [received, expected] = exactly(reading.received, reading.expected);
  const base = rule.percentOf === 'received' ? received : expected;
  const whole = reading.as === 'integer';
  const threshold = rule.threshold(base, whole);
  const isShareOfZero = base.isZero && threshold.isZero && typeof rule.tolerance === 'string';
  const distance = received.minus(expected).abs();
  const areDoubles = typeof reading.received === 'number' && typeof reading.expected === 'number';
  return {
    difference:
      (areDoubles ? briefText(distance, threshold) : distanceText(distance, threshold)) +
      (rule.as === 'integer' ? ' (fractions cut off)' : ''),
    allowed: `at most ${briefText(threshold, distance)}`,
    rule: `at most ${tidyLimit(rule.tolerance, distance.toNumber())}`,
    derivation: derivation(rule, `the ${rule.percentOf} ${exactText(base.abs())}`, base, whole),
    notes: isShareOfZero ? ['Any percentage of zero is zero: give the tolerance as a number.'] : [],
  };
}

export function explainComplexApprox(
  rule: ApproxRule,
  received: Complex,
  expected: Complex,
): Explanation {
  const [distance, limit] = [
    received.distanceTo(expected),
    rule.complexThreshold(received, expected),
  ];
  const digits = digitsToTellApart(distance, [limit]);
  const tolerance = tidyLimit(rule.tolerance, distance);
  const isShare = typeof tolerance === 'string';
  return {
    difference: differenceText(distance, max(received.modulus, expected.modulus), digits),
    allowed: `at most ${isShare ? rounded(limit, digits) : tolerance}`,
    rule: `at most ${tolerance}`,
    derivation: isShare ? `${rule.tolerance} of the ${rule.percentOf} modulus` : undefined,
    notes: [],
  };
}

function explainStrings(rule: ApproxRule, received: string, expected: string): Explanation {
  const allowed = rule.editsAllowed(received, expected);
  const meanLength = rule.meanLength(received, expected);
  const searched = max(
    allowed,
    floor(CELLS_FOR_DISTANCE / max(received.length, expected.length, 1)),
  );
  const distance = editDistance(received, expected, searched);
  return {
    difference:
      distance === Infinity ? `more than ${counted(searched, 'edit')}` : counted(distance, 'edit'),
    allowed: `at most ${counted(allowed, 'edit')}`,
    rule: `at most ${tidyLimit(rule.tolerance, distance)}`,
    derivation: derivation(rule, `the mean length ${exactText(meanLength)}`, meanLength, true),
    notes: [],
  };
}

function derivation(
  rule: ApproxRule,
  baseName: string,
  base: Decimal,
  whole: boolean,
): string | undefined {
  if (typeof rule.tolerance !== 'string') return undefined;
  const share = rule.share(base);
  const adjustment = rule.threshold(base, whole).compare(share);
  const adjusted = adjustment > 0 ? 'raised to the minimum of 1' : 'rounded down';
  return `${rule.tolerance} of ${baseName}${adjustment === 0 ? '' : ` is ${exactText(share)}, ${adjusted}`}`;
}
