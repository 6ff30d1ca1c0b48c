import { abs, INFINITY, isFiniteNumber, max, min } from '../engine/intrinsics.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { type Run, wholeRegion, withGaps } from '../sequence/runs.ts';
import { plainNumeral } from '../text/numerals.ts';
import { type Complex, isAnyNumber, isFiniteOperand } from '../tolerance/complex.ts';
import { numeralsMatch } from '../tolerance/numbers-in-text.ts';
import { type Numeric, parseNumeric } from '../tolerance/numeric.ts';
import { isMatcher } from '../value/matchers.ts';
import type { Side } from '../value/shape.ts';
import { type Doubles, doublesOf } from './doubles-of.ts';
import { doubleMatcher } from './item-matcher.ts';
import { type Alignment, ItemPairer } from './item-pairs.ts';
import {
  type Branch,
  type ItemPairs,
  itemComparer,
  type Location,
  locationIn,
  loneSide,
  type Observer,
} from './location.ts';
import { numeralPairs } from './text/numeral-pairs.ts';
import { type Entry, type Mismatch, Shortlist, TABLE_ROWS, withWorst } from './shortlist.ts';
import { type Place, periodic, WorstErrors } from './worst-errors.ts';

export interface StatisticsOptions {
  /** What counts as one difference in a list, and not as all those that follow from it. */
  readonly alignment?: Alignment;
  readonly open?: Observer['open'];
  /** Whether the numbers that may be outliers are taken to match. */
  readonly excusesOutliers?: boolean;
}

/** Differences of other kinds get so many rows, however many numbers come before them. */
const ROWS_KEPT_FOR_OTHERS = 3;

/** Goes over two whole structures, position by position, for the figures of a tolerant report. */
export class ErrorStatistics implements Observer {
  readonly reading = 'by position';
  /** Over the numbers that are off; if the values match, over all of them. */
  readonly worst: WorstErrors = new WorstErrors();
  /** If the values match: the first few that are not numbers, and are near without being identical. */
  readonly near: Location[] = [];
  count = 0;
  numbers = 0;
  numbersOff = 0;
  private readonly passed: boolean;
  private readonly options: StatisticsOptions;
  private readonly pairer: ItemPairer | undefined;
  private readonly slipped = new Map<Branch, ItemPairs>();
  private readonly shortlist = new Shortlist();
  private readonly others: Entry[] = [];
  private worstEntry: Entry | undefined;
  /** The outermost matcher that the tour is in. */
  private matcher: Branch | undefined;

  constructor(passed: boolean, options: StatisticsOptions = {}) {
    this.passed = passed;
    this.options = options;
    this.pairer = options.alignment && new ItemPairer(options.alignment);
  }

  get hasSlips(): boolean {
    return this.slipped.size > 0;
  }

  /** Up to `most` mismatches for a table, in the order of the tour. */
  rows(most: number): Entry[] {
    const shown = withWorst(this.shortlist.entries, this.worstEntry, min(most, TABLE_ROWS));
    const others = this.others.filter((other) => shown.every(({ order }) => order !== other.order));
    return [...shown, ...others].slice(0, most).toSorted((a, b) => a.order - b.order);
  }

  open(location: Location, depth: number): Branch | undefined {
    return this.options.open?.(location, depth);
  }

  enter(branch: Branch): void {
    const { sameTypeAndValue, isUnordered, sample, receivedShape: a, expectedShape: b } = branch;
    this.shortlist.enter();
    if (this.matcher === undefined && isMatcher(branch.expected)) this.matcher = branch;
    if (!sameTypeAndValue) return this.addOther({ location: branch });
    if (isUnordered || sample || (a.kind !== 'list' && a.kind !== 'bytes')) return;
    const pairs = this.pairer?.pairsIn(branch);
    if (pairs) this.slipped.set(branch, pairs);
    else if (a.items.length !== b.items.length) this.addOther({ location: branch, inLength: true });
  }

  leave(branch: Branch): void {
    this.shortlist.leave();
    if (branch === this.matcher) this.matcher = undefined;
  }

  pairItems(branch: Branch): ItemPairs | undefined {
    return this.slipped.get(branch);
  }

  move(location: Location, side: Side): void {
    if (side === 'received') this.addOther({ location, hasMoved: true });
  }

  takeItems(branch: Branch): boolean {
    // Two tensors of other shapes have no cells in common.
    if (!branch.sameTypeAndValue && branch.receivedShape.tensor && branch.expectedShape.tensor)
      return true;
    const comparer = itemComparer(branch);
    if (comparer === undefined || comparer.rules.isIgnored) return false;
    const [a, b] = [doublesOf(branch.receivedShape), doublesOf(branch.expectedShape)];
    if (a === undefined || b === undefined) return false;
    const pairs = this.slipped.get(branch);
    if (pairs === undefined) {
      this.takeDoubles(branch, a, b, { received: 0, expected: 0, length: min(a.length, b.length) });
      return true;
    }
    const { runs, moves } = pairs;
    this.numbers += moves.received.size;
    for (const [gap, run] of withGaps(runs, wholeRegion(a.length, b.length))) {
      for (let i = gap.received; i < gap.receivedEnd; i++) {
        const location = locationIn(branch, i, moves.received.get(i) ?? UNPAIRED);
        this.addOther({ location, hasMoved: moves.received.has(i) });
      }
      for (let j = gap.expected; j < gap.expectedEnd; j++)
        if (!moves.expected.has(j)) this.addOther({ location: locationIn(branch, UNPAIRED, j) });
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

  matchRun(): void {}

  repeat(): void {}

  /** `outliers` does not reach into a matcher. */
  private get excusesOutliers(): boolean {
    return this.options.excusesOutliers === true && this.matcher === undefined;
  }

  /** Lists of doubles can be millions long, so they get a loop that allocates nothing. */
  private takeDoubles(branch: Branch, a: Doubles, b: Doubles, run: Run): void {
    const comparer = itemComparer(branch)!;
    const { leaves } = comparer.rules;
    const match = doubleMatcher(comparer);
    const { passed } = this;
    const circle = periodic(leaves);
    const excuses = this.excusesOutliers && leaves !== undefined;
    const placeAt = (offset: number): Place => ({
      location: locationIn(branch, run.received + offset, run.expected + offset),
    });
    let absolute = this.worst.absolute.size;
    let relative = this.worst.relative.size;
    let { hasRoom } = this.shortlist;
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
      if (hasRoom) {
        this.shortlist.add(placeAt(offset), this.count);
        ({ hasRoom } = this.shortlist);
      }
      this.count++;
    }
    this.numbers += run.length;
    for (const offset of [absoluteAt, relativeAt]) {
      if (offset < 0) continue;
      const place = placeAt(offset);
      this.worst.add(place.location.received as number, place.location.expected as number, place);
      this.noteIfWorst(place);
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
    if (this.excusesOutliers && leaves && isFiniteOperand(a) && isFiniteOperand(b)) return;
    if (!matches || this.passed) this.worst.add(a, b, place);
    if (matches) return;
    this.numbersOff++;
    this.shortlist.add(place, this.count++);
    this.noteIfWorst(place);
  }

  private noteIfWorst(place: Place): void {
    if (!this.passed && this.worst.absolute.place === place)
      this.worstEntry = { mismatch: place, order: this.count - 1 };
  }

  private addOther(mismatch: Mismatch): void {
    if (this.others.length < ROWS_KEPT_FOR_OTHERS)
      this.others.push({ mismatch, order: this.count });
    this.shortlist.add(mismatch, this.count++);
  }
}
