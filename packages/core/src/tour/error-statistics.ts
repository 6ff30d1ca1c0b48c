import { holdsDoubles } from '../compare/scan.ts';
import { abs, INFINITY, isNotANumber, max, min, sameValue } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { exactly, isFiniteNumeric, isNumeric, largerMagnitude } from '../tolerance/numeric.ts';
import {
  type Branch,
  itemComparer,
  type Location,
  locationIn,
  loneSide,
  type Observer,
} from './location.ts';

/** A mismatch between two values, or between two containers in something other than their parts. */
export interface Mismatch {
  readonly location: Location;
  readonly inLength: boolean;
}

/** The greatest error of one kind so far. */
export class Worst {
  size = 0;
  private holder: Location | undefined;
  private index: number | undefined;

  get location(): Location | undefined {
    return this.index === undefined
      ? this.holder
      : locationIn(this.holder as Branch, this.index, this.index);
  }

  /** With an `index`, it is that item of `location`: most candidates lose, and need no location of their own. */
  consider(size: number, location: Location, index?: number): void {
    if (!(size > this.size)) return;
    this.size = size;
    this.holder = location;
    this.index = index;
  }
}

const TABLE_ROWS = 10;

/** Goes over two whole structures, position by position, for the figures of a tolerant report. */
export class ErrorStatistics implements Observer {
  readonly reading = 'by position';
  readonly first: Mismatch[] = [];
  /** Over the numbers that are off; if the values match, over all of them. */
  readonly absolute: Worst = new Worst();
  readonly relative: Worst = new Worst();
  /** If the values match: the first few that are not numbers, and are near without being identical. */
  readonly near: Location[] = [];
  count = 0;
  numbers = 0;
  numbersOff = 0;
  private readonly passed: boolean;

  constructor(passed: boolean) {
    this.passed = passed;
  }

  enter(branch: Branch): void {
    const { sameHeads, receivedShape: a, expectedShape: b } = branch;
    const isList = a.kind === 'list' || a.kind === 'bytes';
    if (!sameHeads) this.addMismatch(branch, false);
    else if (isList && !branch.isUnordered && a.items.length !== b.items.length)
      this.addMismatch(branch, true);
  }

  /** Lists of doubles can be millions long, so they get a loop that allocates nothing. */
  takeItems(branch: Branch): boolean {
    const { receivedShape: a, expectedShape: b } = branch;
    const rules = itemComparer(branch)?.rules;
    if (rules === undefined || rules.isIgnored) return false;
    const { leaves, runner, float32 } = rules;
    const length = min(a.items.length, b.items.length);
    if (runner?.test || !holdsDoubles(a.items, length) || !holdsDoubles(b.items, length))
      return false;
    for (let index = 0; index < length; index++) {
      const received = read(a.items, index) as number;
      const expected = read(b.items, index) as number;
      const matches = leaves
        ? leaves.matches(received, expected, float32)
        : sameValue(received, expected);
      if (!matches || this.passed) this.weigh(received, expected, branch, index);
      if (matches) continue;
      this.numbersOff++;
      if (this.count++ < TABLE_ROWS)
        this.first.push({ location: locationIn(branch, index, index), inLength: false });
    }
    this.numbers += length;
    return true;
  }

  match(location: Location): void {
    const isNumber = this.countNumber(location, this.passed);
    const isNear = !isNumber && !loneSide(location) && location.received !== location.expected;
    if (this.passed && isNear && this.near.length < TABLE_ROWS) this.near.push(location);
  }

  differ(location: Location): void {
    if (this.countNumber(location, true)) this.numbersOff++;
    this.addMismatch(location, false);
  }

  leave(): void {}

  matchRun(): void {}

  repeat(): void {}

  private addMismatch(location: Location, inLength: boolean): void {
    if (this.count++ < TABLE_ROWS) this.first.push({ location, inLength });
  }

  private countNumber(location: Location, weighs: boolean): boolean {
    const { comparer } = location;
    if (comparer.rules.isIgnored) return false;
    const [received, expected] = comparer.operands(location.received, location.expected);
    if (!isNumeric(received) || !isNumeric(expected)) return false;
    this.numbers++;
    if (!weighs) return true;
    if (typeof received === 'number' && typeof expected === 'number') {
      this.weigh(received, expected, location);
    } else if (isFiniteNumeric(received) && isFiniteNumeric(expected)) {
      const [a, b] = exactly(received, expected);
      const difference = a.minus(b).abs();
      this.absolute.consider(difference.toNumber(), location);
      this.relative.consider(difference.toNumber() / largerMagnitude(a, b).toNumber(), location);
    }
    return true;
  }

  private weigh(received: number, expected: number, location: Location, index?: number): void {
    const difference = abs(received - expected);
    if (isNotANumber(difference)) return;
    this.absolute.consider(difference, location, index);
    this.relative.consider(
      difference === INFINITY ? INFINITY : difference / max(abs(received), abs(expected)),
      location,
      index,
    );
  }
}
