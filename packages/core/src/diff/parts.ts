import { isExcused, partnersByKey } from '../compare/fields.ts';
import { skipMatchingItems } from '../compare/fast/scan.ts';
import { leftovers } from '../compare/unordered.ts';
import { min } from '../engine/intrinsics.ts';
import { newBudget } from '../sequence/align.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { gapsOf, type Region, type Run, wholeRegion, withGaps } from '../sequence/runs.ts';
import type { Side } from '../value/shape.ts';
import { alignLists } from './list-alignment.ts';
import {
  type Branch,
  type Location,
  locationIn,
  loneSide,
  type Moves,
  type Observer,
} from './location.ts';
import { editedPairs, movesAmong } from './moves.ts';
import { mapPartners, memberPartners } from './partners.ts';

/** Pauses each time that a part has been entered, until the tour of that part is over. */
export type PartsTour = Generator<void, void>;

/** Decides which parts of two containers stand side by side, and goes through them in order. */
export class Parts {
  private readonly observer: Observer;
  private readonly enters: (location: Location) => boolean;
  private readonly budget = newBudget();

  /** `enters` examines a pair of parts, and says whether it went into them. */
  constructor(observer: Observer, enters: (location: Location) => boolean) {
    this.observer = observer;
    this.enters = enters;
  }

  *of(branch: Branch): PartsTour {
    const { receivedShape: a, expectedShape: b } = branch;
    const items = wholeRegion(a.items.length, b.items.length);
    if (branch.sample) {
      yield* this.unordered(branch, branch.sample.partners, items);
    } else if (a.kind === 'map') {
      yield* this.unordered(branch, mapPartners(branch, this.budget), items);
    } else if (branch.isUnordered) {
      yield* this.unordered(
        branch,
        memberPartners(branch, this.budget, this.observer.pairingCost),
        items,
      );
    } else if (a.items.length + b.items.length > 0 && !this.observer.takeItems(branch)) {
      yield* this.elements(branch, items);
    }
    if (a.keys.length + b.keys.length === 0) return;
    const fields = {
      received: a.items.length,
      receivedEnd: a.size,
      expected: b.items.length,
      expectedEnd: b.size,
    };
    yield* this.unordered(branch, partnersByKey(a.keys, b.keys), fields);
  }

  private elements(branch: Branch, items: Region): PartsTour {
    const { receivedShape: a, expectedShape: b } = branch;
    const length = min(a.items.length, b.items.length);
    if (this.observer.reading === 'by position') {
      const pairs = this.observer.pairItems?.(branch);
      if (pairs) return this.pairedAmong(branch, pairs.runs, items, pairs.moves);
      return this.paired(branch, { received: 0, expected: 0, length });
    }
    const runs = alignLists(branch, this.budget, this.observer.move !== undefined);
    return runs ? this.aligned(branch, runs, items) : this.inPlace(branch, length);
  }

  private *paired(branch: Branch, { received, expected, length }: Run): PartsTour {
    for (let offset = 0; offset < length; offset++) {
      if (this.enters(locationIn(branch, received + offset, expected + offset))) yield;
    }
  }

  /** The items of a region that are in no run are on one side only. */
  private *pairedAmong(
    branch: Branch,
    runs: readonly Run[],
    region: Region,
    moves?: Moves,
  ): PartsTour {
    const alone = (side: Side, index: number): void => {
      const other = moves?.[side].get(index) ?? UNPAIRED;
      const [i, j] = side === 'received' ? [index, other] : [other, index];
      if (other === UNPAIRED) this.lone(branch, i, j);
      else this.observer.move!(locationIn(branch, i, j), side);
    };
    for (const [gap, run] of withGaps(runs, region)) {
      for (let i = gap.received; i < gap.receivedEnd; i++) {
        alone('received', i);
        // Reading by position goes into everything, to count its numbers.
        const j = this.observer.reading === 'by position' ? moves?.received.get(i) : undefined;
        if (j !== undefined && this.enters(locationIn(branch, i, j))) yield;
      }
      for (let j = gap.expected; j < gap.expectedEnd; j++) alone('expected', j);
      yield* this.paired(branch, run);
    }
  }

  private *inPlace(branch: Branch, length: number): PartsTour {
    const { receivedShape: a, expectedShape: b } = branch;
    const rules = branch.comparer.rules.forItemsOf(a, b);
    for (let index = 0; index < length; index++) {
      const from = index;
      index = skipMatchingItems(rules, a.items, b.items, from, length);
      if (index > from)
        this.observer.matchRun(branch, { received: from, expected: from, length: index - from });
      if (index < length && this.enters(locationIn(branch, index, index))) yield;
    }
  }

  private *aligned(branch: Branch, equalRuns: readonly Run[], items: Region): PartsTour {
    const moves = this.observer.move && movesAmong(branch, gapsOf(equalRuns, items), this.budget);
    for (const [changed, equal] of withGaps(equalRuns, items)) {
      const pairs = editedPairs(branch, changed, moves, this.budget);
      yield* this.pairedAmong(branch, pairs, changed, moves);
      if (equal.length > 0) this.observer.matchRun(branch, equal);
    }
  }

  /** Goes in received's order, and fits what only expected has in where it stands on that side. */
  private *unordered(branch: Branch, partners: readonly number[], region: Region): PartsTour {
    const missing = leftovers(partners, region.expectedEnd - region.expected).expected;
    let next = 0;
    for (let index = 0; index <= partners.length; index++) {
      const partner = index < partners.length ? partners[index] : region.expectedEnd;
      while (next < missing.length && missing[next] < partner) {
        this.lone(branch, UNPAIRED, region.expected + missing[next++]);
      }
      if (index === partners.length) return;
      if (partner === UNPAIRED) this.lone(branch, region.received + index, UNPAIRED);
      else if (this.enters(locationIn(branch, region.received + index, region.expected + partner)))
        yield;
    }
  }

  private lone(branch: Branch, receivedIndex: number, expectedIndex: number): void {
    const location = locationIn(branch, receivedIndex, expectedIndex);
    const side = loneSide(location)!;
    const shape = side === 'received' ? branch.receivedShape : branch.expectedShape;
    const field = (side === 'received' ? receivedIndex : expectedIndex) - shape.items.length;
    // An ignored entry may be missing, but a list's length counts.
    const mayBeMissing =
      field >= 0
        ? isExcused(branch.comparer.rules, side, shape, shape.keys[field])
        : shape.kind === 'map' && location.comparer.rules.isIgnored;
    const { sample } = branch;
    const isBeyondSample =
      sample && (side === 'received' || sample.missing?.has(expectedIndex) === false);
    if (mayBeMissing || isBeyondSample) {
      this.observer.match(location);
    } else {
      this.observer.differ(location);
    }
  }
}
