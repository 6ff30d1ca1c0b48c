import type { Rules } from '../compare/rules.ts';
import { abs, INFINITY, max } from '../engine/intrinsics.ts';
import { complexPair } from '../tolerance/complex.ts';
import { DeltaRule } from '../tolerance/delta-rule.ts';
import { exactly, isFiniteNumeric, largerMagnitude, type Numeric } from '../tolerance/numeric.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { numbersAt, operandsAt, type Place } from './leaf-numbers.ts';
import { locationOfNumber, type Mismatch } from './mismatches.ts';
import { type Difference, differs, type NumbersNode, nodesOf } from './tree.ts';

/** How far apart two numbers are. A size is NaN where it has no meaning. */
export interface ErrorSize {
  readonly absolute: number;
  /** The absolute error over the larger magnitude. */
  readonly relative: number;
  /** The magnitude to which the rounding of the absolute error is proportional; 0 if it is exact. */
  readonly scale: number;
}

export type WorstErrors = Record<'absolute' | 'relative', (Mismatch & ErrorSize) | undefined>;

/** The rule, if it takes differences the short way round. */
export function periodicRule({ leaves }: Rules): DeltaRule | undefined {
  return leaves instanceof DeltaRule && leaves.period !== undefined ? leaves : undefined;
}

export function errorAt(place: Place): ErrorSize {
  const circle = periodicRule(place.location.comparer.rules);
  const [received, expected] = operandsAt(place);
  const [a, b] = [received as Numeric, expected as Numeric];
  // On a circle, the magnitude of a number means nothing.
  const sized = (absolute: number, magnitude: number, scale: number): ErrorSize => ({
    absolute,
    relative: circle ? Number.NaN : relativeError(absolute, magnitude),
    scale,
  });
  const complex = complexPair(received, expected);
  if (complex) {
    const modulus = max(complex[0].modulus, complex[1].modulus);
    return sized(complex[0].distanceTo(complex[1]), modulus, modulus);
  }
  if (typeof a === 'number' && typeof b === 'number') {
    const magnitude = max(abs(a), abs(b));
    return sized(circle ? circle.distance(a, b) : abs(a - b), magnitude, magnitude);
  }
  if (!isFiniteNumeric(a) || !isFiniteNumeric(b)) return sized(Number.NaN, 0, 0);
  const [x, y] = exactly(a, b);
  const distance = circle ? circle.exactDistance(x, y) : x.minus(y).abs();
  return sized(distance.toNumber(), largerMagnitude(x, y).toNumber(), 0);
}

function relativeError(absolute: number, magnitude: number): number {
  return absolute === INFINITY ? absolute : absolute / magnitude;
}

/**
 * The first of the greatest errors in a tree.
 *
 * @param among Whether to look at all numbers, as for values that match, or only those that are off.
 */
export function worstErrorsIn(
  root: Difference,
  among: 'all' | 'off',
  shapes: DisplayReader,
): WorstErrors {
  const worst: WorstErrors = { absolute: undefined, relative: undefined };
  const consider = (number: Mismatch): void => {
    const error = errorAt(number);
    for (const kind of ['absolute', 'relative'] as const)
      if (error[kind] > (worst[kind]?.[kind] ?? 0)) worst[kind] = { ...number, ...error };
  };
  for (const node of nodesOf(root, among === 'off' ? differs : undefined)) {
    if (node.counts[among === 'off' ? 'numbersOff' : 'numbers'] === 0) continue;
    if (node.kind === 'numbers') {
      for (const offset of worstOffsets(node, among === 'all'))
        consider({ node, offset, location: locationOfNumber(node, offset, shapes) });
    } else if (node.kind === 'changed' || node.kind === 'same') {
      numbersAt(node, node.kind === 'same').forEach(({ numeral, isOff }, offset) => {
        if (isOff || among === 'all') consider({ node, offset, location: node, numeral });
      });
    }
  }
  return worst;
}

/** Where the greatest absolute and relative errors are, by a loop that allocates nothing. */
function worstOffsets(node: NumbersNode, takesAll: boolean): number[] {
  const { receivedNumbers: a, expectedNumbers: b, isOff } = node;
  const circle = periodicRule(node.comparer.rules);
  let absolute = 0;
  let relative = 0;
  let absoluteAt = -1;
  let relativeAt = -1;
  for (let offset = 0; offset < isOff.length; offset++) {
    if (isOff[offset] === 0 && !takesAll) continue;
    const received = a[offset];
    const expected = b[offset];
    const size = circle ? circle.distance(received, expected) : abs(received - expected);
    const share = relativeError(size, max(abs(received), abs(expected)));
    if (size > absolute) {
      absolute = size;
      absoluteAt = offset;
    }
    if (share > relative) {
      relative = share;
      relativeAt = offset;
    }
  }
  return [absoluteAt, relativeAt].filter((offset) => offset >= 0);
}
