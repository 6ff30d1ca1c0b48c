import { abs, INFINITY, isFiniteNumber, max, min } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { type Run, wholeRegion, withGaps } from '../sequence/runs.ts';
import { plainNumeral } from '../text/numerals.ts';
import { Complex, isAnyNumber } from '../tolerance/complex.ts';
import { numeralsMatch } from '../tolerance/numbers-in-text.ts';
import { isFiniteNumeric, type Numeric, parseNumeric } from '../tolerance/numeric.ts';
import { type Doubles, doublesOf } from './doubles-of.ts';
import { doubleMatcher } from './item-matcher.ts';
import {
  type Branch,
  itemComparer,
  type Location,
  locationIn,
  loneSide,
  type Observer,
} from './location.ts';
import { numeralPairs } from './numeral-pairs.ts';
import { newSlipBudget, slipsIn } from './slips.ts';
import { type Place, periodic, WorstErrors } from './worst-errors.ts';

/** A mismatch between two values, or between two containers in something other than their parts. */
export interface Mismatch extends Place {
  readonly inLength?: boolean;
}

export interface StatisticsOptions {
  /** Whether an item that was inserted into a list is one difference. */
  readonly aligns?: boolean;
  /** Whether the numbers that may be outliers are taken to match. */
  readonly excusesOutliers?: boolean;
}

const TABLE_ROWS = 10;
/** Differences of other kinds get so many rows, however many numbers come before them. */
const ROWS_KEPT_FOR_OTHERS = 3;

/** Goes over two whole structures, position by position, for the figures of a tolerant report. */
export class ErrorStatistics implements Observer {
  readonly reading = 'by position';
  readonly first: Mismatch[] = [];
  /** Over the numbers that are off; if the values match, over all of them. */
  readonly worst: WorstErrors = new WorstErrors();
  /** If the values match: the first few that are not numbers, and are near without being identical. */
  readonly near: Location[] = [];
  count = 0;
  numbers = 0;
  numbersOff = 0;
  private readonly passed: boolean;
  private readonly options: StatisticsOptions;
  private readonly budget = newSlipBudget();
  private readonly slipped = new Map<Branch, Run[]>();

  constructor(passed: boolean, options: StatisticsOptions = {}) {
    this.passed = passed;
    this.options = options;
  }

  get hasSlips(): boolean {
    return this.slipped.size > 0;
  }

  enter(branch: Branch): void {
    const { sameHeads, isUnordered, receivedShape: a, expectedShape: b } = branch;
    if (!sameHeads) return this.addOther({ location: branch });
    if (isUnordered || (a.kind !== 'list' && a.kind !== 'bytes')) return;
    const runs = this.options.aligns ? slipsIn(branch, this.budget) : undefined;
    if (runs) this.slipped.set(branch, runs);
    else if (a.items.length !== b.items.length) this.addOther({ location: branch, inLength: true });
  }

  pairItems(branch: Branch): Run[] | undefined {
    return this.slipped.get(branch);
  }

  takeItems(branch: Branch): boolean {
    // Two tensors of other shapes have no cells in common.
    if (!branch.sameHeads && branch.receivedShape.tensor && branch.expectedShape.tensor)
      return true;
    const comparer = itemComparer(branch);
    if (comparer === undefined || comparer.rules.isIgnored) return false;
    const [a, b] = [doublesOf(branch.receivedShape), doublesOf(branch.expectedShape)];
    if (a === undefined || b === undefined) return false;
    const runs = this.slipped.get(branch);
    if (runs === undefined) {
      this.takeDoubles(branch, a, b, { received: 0, expected: 0, length: min(a.length, b.length) });
      return true;
    }
    for (const [gap, run] of withGaps(runs, wholeRegion(a.length, b.length))) {
      for (let i = gap.received; i < gap.receivedEnd; i++)
        this.addOther({ location: locationIn(branch, i, UNPAIRED) });
      for (let j = gap.expected; j < gap.expectedEnd; j++)
        this.addOther({ location: locationIn(branch, UNPAIRED, j) });
      this.takeDoubles(branch, a, b, run);
    }
    return true;
  }

  match(location: Location): void {
    if (location.comparer.rules.isIgnored || loneSide(location)) return;
    if (this.takeNumbers(location, true)) return;
    const isNear = this.passed && location.received !== location.expected;
    if (isNear && this.near.length < TABLE_ROWS) this.near.push(location);
  }

  differ(location: Location): void {
    if (loneSide(location) || !this.takeNumbers(location, false)) this.addOther({ location });
  }

  leave(): void {}

  matchRun(): void {}

  repeat(): void {}

  /** Lists of doubles can be millions long, so they get a loop that allocates nothing. */
  private takeDoubles(branch: Branch, a: Doubles, b: Doubles, run: Run): void {
    const comparer = itemComparer(branch)!;
    const { leaves } = comparer.rules;
    const match = doubleMatcher(comparer);
    const { passed } = this;
    const circle = periodic(leaves);
    const excuses = this.options.excusesOutliers === true && leaves !== undefined;
    const placeAt = (offset: number): Place => ({
      location: locationIn(branch, run.received + offset, run.expected + offset),
    });
    let absolute = this.worst.absolute.size;
    let relative = this.worst.relative.size;
    let absoluteAt = -1;
    let relativeAt = -1;
    for (let offset = 0; offset < run.length; offset++) {
      const received = a[run.received + offset];
      const expected = b[run.expected + offset];
      const matches = match(received, expected);
      if (matches && !passed) continue;
      if (excuses && isFiniteNumber(received) && isFiniteNumber(expected)) continue;
      const size = circle ? circle.distance(received, expected) : abs(received - expected);
      const share = size === INFINITY ? size : size / max(abs(received), abs(expected));
      if (size > absolute) {
        absolute = size;
        absoluteAt = offset;
      }
      if (share > relative) {
        relative = share;
        relativeAt = offset;
      }
      if (matches) continue;
      this.numbersOff++;
      if (this.count++ < TABLE_ROWS) this.first.push(placeAt(offset));
    }
    this.numbers += run.length;
    for (const offset of [absoluteAt, relativeAt]) {
      if (offset < 0) continue;
      const place = placeAt(offset);
      this.worst.add(place.location.received as number, place.location.expected as number, place);
    }
  }

  /** Says whether the location holds a number, or a text whose numerals decide. */
  private takeNumbers(location: Location, matches: boolean): boolean {
    const { comparer } = location;
    const [received, expected] = comparer.operands(location.received, location.expected);
    if (isAnyNumber(received) && isAnyNumber(expected)) {
      this.addNumber(received, expected, { location }, matches);
      return true;
    }
    const numerals = numeralPairs(location);
    if (!numerals?.length) return false;
    const verdicts = numerals.map(
      (pair) => matches || numeralsMatch(comparer.rules.leaves!, pair.received, pair.expected),
    );
    // Then it is the classes of two objects that differ.
    if (!matches && !verdicts.includes(false)) return false;
    numerals.forEach((numeral, index) => {
      if (verdicts[index] && !this.passed) {
        this.numbers++;
        return;
      }
      const [a, b] = [numeral.received, numeral.expected].map(plainNumeral).map(parseNumeric);
      this.addNumber(a, b, { location, numeral }, verdicts[index]);
    });
    return true;
  }

  private addNumber(
    a: Numeric | Complex,
    b: Numeric | Complex,
    place: Place,
    matches: boolean,
  ): void {
    this.numbers++;
    const { leaves } = place.location.comparer.rules;
    if (this.options.excusesOutliers && leaves && isFiniteOperand(a) && isFiniteOperand(b)) return;
    if (!matches || this.passed) this.worst.add(a, b, place);
    if (matches) return;
    this.numbersOff++;
    if (this.count++ < TABLE_ROWS) this.first.push(place);
  }

  private addOther(mismatch: Mismatch): void {
    const others = this.count - this.numbersOff;
    if (this.count++ < TABLE_ROWS || others < ROWS_KEPT_FOR_OTHERS) this.first.push(mismatch);
  }
}

export function isFiniteOperand(number: Numeric | Complex): boolean {
  return number instanceof Complex ? isFiniteNumber(number.modulus) : isFiniteNumeric(number);
}
