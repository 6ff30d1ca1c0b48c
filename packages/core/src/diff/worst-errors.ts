import { abs, INFINITY, max } from '../engine/intrinsics.ts';
import { type Complex, complexPair } from '../tolerance/complex.ts';
import { DeltaRule } from '../tolerance/delta-rule.ts';
import type { LeafRule } from '../tolerance/leaf-rule.ts';
import { exactly, isFiniteNumeric, largerMagnitude, type Numeric } from '../tolerance/numeric.ts';
import type { Location } from './location.ts';
import type { NumeralPair } from './text/numeral-pairs.ts';

/** Where a number is: at a location, or in the text there. */
export interface Place {
  readonly location: Location;
  readonly numeral?: NumeralPair | undefined;
}

export interface Worst {
  size: number;
  /** The larger magnitude of the two numbers. */
  scale: number;
  place: Place | undefined;
}

/** The rule, if it takes differences the short way round. */
export function periodic(rule: LeafRule | undefined): DeltaRule | undefined {
  return rule instanceof DeltaRule && rule.period !== undefined ? rule : undefined;
}

/** The greatest errors so far. */
export class WorstErrors {
  readonly absolute: Worst = { size: 0, scale: 0, place: undefined };
  readonly relative: Worst = { size: 0, scale: 0, place: undefined };

  add(received: Numeric | Complex, expected: Numeric | Complex, place: Place): void {
    const circle = periodic(place.location.comparer.rules.leaves);
    const complex = complexPair(received, expected);
    const [a, b] = [received as Numeric, expected as Numeric];
    let size: number;
    let scale: number;
    if (complex) {
      size = complex[0].distanceTo(complex[1]);
      scale = max(complex[0].modulus, complex[1].modulus);
    } else if (typeof a === 'number' && typeof b === 'number') {
      size = circle ? circle.distance(a, b) : abs(a - b);
      scale = max(abs(a), abs(b));
    } else if (isFiniteNumeric(a) && isFiniteNumeric(b)) {
      const [x, y] = exactly(a, b);
      const exact = (circle ? circle.exactDistance(x, y) : x.minus(y).abs()).toNumber();
      consider(this.absolute, exact, 0, place);
      if (!circle) consider(this.relative, exact / largerMagnitude(x, y).toNumber(), 0, place);
      return;
    } else {
      return;
    }
    consider(this.absolute, size, scale, place);
    // On a circle, the size of a number means nothing.
    if (!circle) consider(this.relative, size === INFINITY ? size : size / scale, scale, place);
  }
}

function consider(worst: Worst, size: number, scale: number, place: Place): void {
  if (size > worst.size) Object.assign(worst, { size, scale, place });
}
