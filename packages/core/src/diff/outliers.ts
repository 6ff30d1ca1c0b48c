import { Comparer } from '../compare/comparer.ts';
import { leavesMatch } from '../compare/leaves.ts';
import { holdsDoubles, skipMatching } from '../compare/fast/scan.ts';
import { isFiniteNumber, min } from '../engine/intrinsics.ts';
import type { Options } from '../options/types.ts';
import { isAnyNumber, isFiniteOperand } from '../tolerance/complex.ts';
import { Decimal } from '../tolerance/decimal.ts';
import { numeralVerdicts } from '../tolerance/numbers-in-text.ts';
import { Differences } from './differences.ts';
import {
  type Branch,
  itemComparer,
  type Location,
  locationIn,
  loneSide,
  type Observer,
  type PairingCost,
} from './location.ts';

/** What the option `outliers` goes by. A part that is shared counts each time that it occurs. */
export interface Tally {
  /** The numbers that have a tolerance, and the finite ones among them that are off. */
  numbers: number;
  off: number;
  /** Every other difference, none of which is an outlier. */
  others: number;
}

/** More than any count of numbers, so that a pairing with such a difference is the last choice. */
const RULED_OUT = 2 ** 40;

/** How many of so many numbers may be off. */
export function outliersAllowed(
  outliers: NonNullable<Options['outliers']>,
  numbers: number,
): number {
  if (typeof outliers === 'number') return outliers;
  // Shared parts can make more numbers than a double can count.
  if (!isFiniteNumber(numbers)) return 0;
  const share = Decimal.parse(outliers.slice(0, -1))!.times(new Decimal(1n, -2));
  return share.times(Decimal.from(numbers)).truncated().toNumber();
}

export function countOutliers(comparer: Comparer, received: unknown, expected: unknown): Tally {
  // Nested pairings are only estimated, or a graph of Sets would be paired without end.
  return tallyOf(comparer, received, expected, (forMember, a, b) => {
    if (forMember.equal(a, b)) return 0;
    const { off, others } = tallyOf(new Comparer(forMember.rules), a, b, undefined);
    return others > 0 ? RULED_OUT : min(off, RULED_OUT);
  });
}

function tallyOf(
  comparer: Comparer,
  received: unknown,
  expected: unknown,
  cost: PairingCost | undefined,
): Tally {
  const counter = new OutlierCounter(cost);
  new Differences(comparer, undefined, counter).tour(received, expected);
  return counter;
}

class OutlierCounter implements Observer, Tally {
  readonly reading = 'by position';
  readonly pairingCost: PairingCost | undefined;
  numbers = 0;
  off = 0;
  others = 0;
  private readonly onEntry: Tally[] = [];
  private readonly within = new Map<Branch, Tally>();

  constructor(pairingCost: PairingCost | undefined) {
    this.pairingCost = pairingCost;
  }

  get count(): number {
    return this.off + this.others;
  }

  enter(branch: Branch): void {
    const { numbers, off, others } = this;
    this.onEntry.push({ numbers, off, others });
    const { sameTypeAndValue, receivedShape: a, expectedShape: b } = branch;
    if (!sameTypeAndValue || (a.kind !== 'map' && a.items.length !== b.items.length)) this.others++;
  }

  leave(branch: Branch): void {
    const { numbers, off, others } = this.onEntry.pop()!;
    this.within.set(branch, {
      numbers: this.numbers - numbers,
      off: this.off - off,
      others: this.others - others,
    });
  }

  /** Pixels come by the million, so the stretches that plainly match are only counted. */
  takeItems(branch: Branch): boolean {
    const { items: a } = branch.receivedShape;
    const { items: b } = branch.expectedShape;
    const rules = itemComparer(branch)?.rules;
    const length = min(a.length, b.length);
    if (!rules?.leaves || rules.isIgnored || !holdsDoubles(a, length) || !holdsDoubles(b, length))
      return false;
    for (let index = 0; index < length; index++) {
      const from = index;
      index = skipMatching(rules, a, b, from, length);
      this.numbers += index - from;
      if (index === length) break;
      const location = locationIn(branch, index, index);
      if (location.comparer.equal(location.received, location.expected)) this.numbers++;
      else this.differ(location);
    }
    return true;
  }

  match(location: Location, first?: Branch): void {
    if (first) this.repeat(location, first);
    else this.numbers += numbersAt(location)?.length ?? 0;
  }

  differ(location: Location): void {
    const verdicts = numbersAt(location);
    const off = verdicts?.filter((matches) => !matches).length;
    this.numbers += verdicts?.length ?? 0;
    if (off) this.off += off;
    else this.others++;
  }

  /** A cycle's pair has not been left yet, and adds nothing. */
  repeat(_: Location, first: Branch): void {
    const { numbers = 0, off = 0, others = 0 } = this.within.get(first) ?? {};
    this.numbers += numbers;
    this.off += off;
    this.others += others;
  }

  matchRun(): void {}
}

/** Whether each number at a leaf matches; nothing if the leaf is not made of numbers with a tolerance. */
function numbersAt(location: Location): boolean[] | undefined {
  const { comparer, received, expected } = location;
  const { rules } = comparer;
  const { leaves, fold = String } = rules;
  if (!leaves || rules.isIgnored || loneSide(location)) return undefined;
  if (comparer.askTesters(received, expected) !== undefined) return undefined;
  const [a, b] = comparer.operands(received, expected);
  if (rules.numbersInText && typeof a === 'string' && typeof b === 'string') {
    return numeralVerdicts(leaves, fold(a), fold(b));
  }
  if (!isAnyNumber(a) || !isAnyNumber(b)) return undefined;
  const matches = leavesMatch(rules, a, b);
  // A NaN or an infinity is a broken computation, not a noisy one.
  return matches || (isFiniteOperand(a) && isFiniteOperand(b)) ? [matches] : undefined;
}
