import { isObject, min } from '../intrinsics.ts';
import { checkDepth } from '../limits.ts';
import { newBudget } from '../sequence/align.ts';
import { likestPairs } from '../sequence/likest-pairs.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { type Region, type Run, wholeRegion, withGaps } from '../sequence/runs.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import type { Comparer } from './comparer.ts';
import { isExcused, partnersByKey } from './fields.ts';
import { likeness } from './likeness.ts';
import { alignLists } from './list-alignment.ts';
import { type Branch, loneSide, type Observer, type Spot, spotIn } from './observer.ts';
import { PairMap } from './pair-map.ts';
import { mapPartners, setPartners } from './partners.ts';
import { skipMatching } from './scan.ts';
import { leftovers } from './unordered.ts';

interface Visit {
  readonly branch: Branch;
  readonly parts: Iterator<Spot, void>;
  readonly findingsBefore: number;
  /** Set on leaving. */
  differs: boolean;
}

/**
 * Tours two values in the order that they are shown, and tells an observer what it finds. Every
 * judgement is the comparer's, so a report cannot disagree with the verdict.
 */
export class Differences {
  private readonly comparer: Comparer;
  private readonly shapes: DisplayReader;
  private readonly observer: Observer;
  private readonly budget = newBudget();
  private readonly visits = new PairMap<Visit>();
  private readonly path: Visit[] = [];
  private repeats = 0;

  constructor(comparer: Comparer, shapes: DisplayReader, observer: Observer) {
    this.comparer = comparer;
    this.shapes = shapes;
    this.observer = observer;
  }

  tour(received: unknown, expected: unknown): void {
    this.examine({
      parent: undefined,
      receivedIndex: 0,
      expectedIndex: 0,
      received,
      expected,
      float32: false,
    });
    for (let visit = this.path.at(-1); visit; visit = this.path.at(-1)) {
      const part = visit.parts.next();
      if (part.done) {
        this.path.pop();
        visit.differs = this.findings > visit.findingsBefore;
        this.observer.leave(visit.branch);
      } else {
        this.examine(part.value);
      }
    }
  }

  private get findings(): number {
    return this.observer.count + this.repeats;
  }

  private examine(spot: Spot): void {
    const { parent, received, expected, float32 } = spot;
    const comparer = parent ? this.comparer.forItemsOf(parent.receivedShape) : this.comparer;
    let verdict = comparer.settle(received, expected, float32);
    if (verdict === undefined && isObject(received) && isObject(expected)) {
      const earlier = this.visits.get(received, expected);
      if (earlier) return this.revisit(spot, earlier);
      const branch = this.branchAt(spot, received, expected);
      const skipsEqual = parent !== undefined && this.observer.reading === 'aligned';
      verdict = branch && !skipsEqual ? false : comparer.equal(received, expected);
      if (branch && !verdict) return this.enter(branch);
    }
    if (verdict) this.observer.match(spot);
    else this.observer.differ(spot);
  }

  private branchAt(spot: Spot, received: object, expected: object): Branch | undefined {
    const expectedShape = this.shapes.shapeOf(expected);
    const receivedShape = this.comparer.against(this.shapes.shapeOf(received), expectedShape);
    if (receivedShape.kind !== expectedShape.kind) return undefined;
    if (!receivedShape.isContainer && !expectedShape.isContainer) return undefined;
    const sameHeads = this.comparer.sameHeads(receivedShape, expectedShape);
    return { ...spot, receivedShape, expectedShape, sameHeads, depth: this.path.length };
  }

  private enter(branch: Branch): void {
    checkDepth(branch.depth);
    const visit = {
      branch,
      parts: this.partsOf(branch),
      findingsBefore: this.findings,
      differs: false,
    };
    this.visits.set(branch.receivedShape.source, branch.expectedShape.source, visit);
    this.path.push(visit);
    this.observer.enter(branch);
  }

  /** A cycle adds no difference of its own, and a shared part's differences are told once. */
  private revisit(spot: Spot, earlier: Visit): void {
    if (!earlier.differs) return this.observer.match(spot);
    this.repeats++;
    this.observer.repeat(spot, earlier.branch);
  }

  private *partsOf(branch: Branch): Generator<Spot, void> {
    const { comparer, budget } = this;
    const { receivedShape: a, expectedShape: b } = branch;
    if (a.kind === 'set' || a.kind === 'map') {
      const partners = (a.kind === 'set' ? setPartners : mapPartners)(comparer, a, b, budget);
      yield* this.unordered(branch, partners, wholeRegion(a.items.length, b.items.length));
    } else if (a.items.length + b.items.length > 0 && !this.observer.takeItems(branch)) {
      yield* this.elements(branch);
    }
    const fields = {
      ...wholeRegion(a.size, b.size),
      received: a.items.length,
      expected: b.items.length,
    };
    yield* this.unordered(branch, partnersByKey(a.keys, b.keys), fields);
  }

  private *elements(branch: Branch): Generator<Spot, void> {
    const { receivedShape: a, expectedShape: b } = branch;
    const shorter = min(a.items.length, b.items.length);
    if (this.observer.reading === 'by position') {
      for (let index = 0; index < shorter; index++) yield spotIn(branch, index, index);
      return;
    }
    const comparer = this.comparer.forItemsOf(a);
    const runs = alignLists(comparer, a, b, this.budget);
    if (runs === undefined) {
      for (let index = 0; index < shorter; index++) {
        const from = index;
        index = skipMatching(comparer.rules, a.items, b.items, from, shorter);
        if (index > from)
          this.observer.matchRun(branch, { received: from, expected: from, length: index - from });
        if (index < shorter) yield spotIn(branch, index, index);
      }
      return;
    }
    for (const [gap, run] of withGaps(runs, wholeRegion(a.items.length, b.items.length))) {
      const pairs = likestPairs(
        gap,
        (i, j) => likeness(comparer, a.part(i), b.part(j)),
        this.budget,
      );
      yield* this.edited(branch, pairs, gap);
      if (run.length > 0) this.observer.matchRun(branch, run);
    }
  }

  private *edited(branch: Branch, pairs: readonly Run[], region: Region): Generator<Spot, void> {
    for (const [gap, run] of withGaps(pairs, region)) {
      for (let i = gap.received; i < gap.receivedEnd; i++) this.lone(spotIn(branch, i, UNPAIRED));
      for (let j = gap.expected; j < gap.expectedEnd; j++) this.lone(spotIn(branch, UNPAIRED, j));
      for (let k = 0; k < run.length; k++) yield spotIn(branch, run.received + k, run.expected + k);
    }
  }

  /** Goes in received's order, and fits what only expected has in where it stands on that side. */
  private *unordered(
    branch: Branch,
    partners: readonly number[],
    region: Region,
  ): Generator<Spot, void> {
    const missing = leftovers(partners, region.expectedEnd - region.expected).expected;
    let next = 0;
    const showMissingBefore = (end: number): void => {
      while (missing[next] < end)
        this.lone(spotIn(branch, UNPAIRED, region.expected + missing[next++]));
    };
    for (let index = 0; index < partners.length; index++) {
      const partner = partners[index];
      showMissingBefore(partner);
      if (partner === UNPAIRED) this.lone(spotIn(branch, region.received + index, UNPAIRED));
      else yield spotIn(branch, region.received + index, region.expected + partner);
    }
    showMissingBefore(region.expectedEnd);
  }

  private lone(spot: Spot & { parent: Branch }): void {
    const side = loneSide(spot)!;
    const shape = spot.parent[`${side}Shape`];
    const field = spot[`${side}Index`] - shape.items.length;
    if (field >= 0 && isExcused(this.comparer.rules, side, shape, shape.keys[field]))
      this.observer.match(spot);
    else this.observer.differ(spot);
  }
}
