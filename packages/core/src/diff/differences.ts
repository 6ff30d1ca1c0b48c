import type { Comparer } from '../compare/comparer.ts';
import { counterparts } from '../compare/counterparts.ts';
import { PairMap } from '../compare/pair-map.ts';
import { isObject } from '../engine/intrinsics.ts';
import { checkDepth } from '../limits.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isMatcher } from '../value/matchers.ts';
import { type Branch, type Location, type Observer, rootLocation } from './location.ts';
import { Parts, type PartsTour } from './parts.ts';

interface Visit {
  readonly branch: Branch;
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
  private readonly shapes: DisplayReader | undefined;
  private readonly observer: Observer;
  private readonly parts: Parts;
  // The same two objects may be equal under one part's rules, and not under another's.
  private readonly visits = new Map<Comparer, PairMap<Visit>>();
  private readonly path: { visit: Visit; rest: PartsTour }[] = [];
  private repeats = 0;

  /** Without `shapes`, parts come in their own order, and those that are ignored are not read. */
  constructor(comparer: Comparer, shapes: DisplayReader | undefined, observer: Observer) {
    this.comparer = comparer;
    this.shapes = shapes;
    this.observer = observer;
    this.parts = new Parts(observer, (location) => this.examine(location));
  }

  tour(received: unknown, expected: unknown): void {
    const { path } = this;
    this.examine(rootLocation(this.comparer, received, expected));
    while (path.length > 0) {
      const { visit, rest } = path[path.length - 1];
      if (!rest.next().done) continue;
      path.pop();
      visit.differs = this.findings > visit.findingsBefore;
      const { branch } = visit;
      branch.comparer.memo.suppose(branch.received as object, heldAgainst(branch), !visit.differs);
      this.observer.leave(branch);
      // A matcher has the last word, though no part of it was found to fail.
      if (!visit.differs && isMatcher(branch.expected) && branch.received !== branch.expected) {
        visit.differs = true;
        this.observer.differ(branch);
      }
    }
  }

  private get findings(): number {
    return this.observer.count + this.repeats;
  }

  /** Says whether it entered the location. */
  private examine(location: Location): boolean {
    const { parent, received, expected, comparer } = location;
    let verdict = comparer.compareShallow(received, expected);
    if (verdict === undefined && isObject(received) && isObject(expected)) {
      const earlier = this.visits.get(comparer)?.get(received, expected);
      if (earlier) return this.revisit(location, earlier);
      const skipsEqual = parent !== undefined && this.observer.reading === 'aligned';
      if (skipsEqual) verdict = comparer.equal(received, expected);
      const branch = verdict ? undefined : this.branchAt(location, received, expected);
      if (branch) return this.enter(branch);
    }
    if (verdict === false && isObject(received) && isMatcher(expected)) {
      const branch = this.observer.open?.(location, this.path.length);
      const earlier =
        branch && this.visits.get(branch.comparer)?.get(received, heldAgainst(branch));
      if (branch) return earlier ? this.revisit(location, earlier) : this.enter(branch);
    }
    if (verdict ?? comparer.equal(received, expected)) this.observer.match(location);
    else this.observer.differ(location);
    return false;
  }

  private branchAt(location: Location, received: object, expected: object): Branch | undefined {
    const { comparer } = location;
    const { shapes } = this;
    const [receivedShape, expectedShape] = shapes
      ? counterparts(comparer, shapes.shapeOf(received), shapes.shapeOf(expected))
      : comparer.shapesOf(received, expected);
    if (receivedShape.kind !== expectedShape.kind) return undefined;
    if (!receivedShape.isContainer && !expectedShape.isContainer) return undefined;
    // Spelled out, because a spread with further keys is many times slower.
    return {
      parent: location.parent,
      receivedIndex: location.receivedIndex,
      expectedIndex: location.expectedIndex,
      received,
      expected,
      comparer,
      receivedShape,
      expectedShape,
      sameTypeAndValue: comparer.sameTypeAndValue(receivedShape, expectedShape),
      isUnordered: comparer.rules.isUnordered(receivedShape, expectedShape),
      depth: this.path.length,
    };
  }

  private enter(branch: Branch): true {
    checkDepth(branch.depth);
    const visit = { branch, findingsBefore: this.findings, differs: false };
    const { comparer } = branch;
    const [received, expected] = [branch.received as object, heldAgainst(branch)];
    if (!this.visits.has(comparer)) this.visits.set(comparer, new PairMap());
    this.visits.get(comparer)!.set(received, expected, visit);
    // Else each member that points back to its owner would differ, because the owner does.
    comparer.memo.suppose(received, expected, true);
    this.path.push({ visit, rest: this.parts.of(branch) });
    this.observer.enter(branch);
    return true;
  }

  /** A cycle adds no difference of its own, and a shared part's differences are told once. */
  private revisit(location: Location, earlier: Visit): false {
    if (earlier.differs) {
      this.repeats++;
      this.observer.repeat(location, earlier.branch);
    } else {
      this.observer.match(location, earlier.branch);
    }
    return false;
  }
}

/** A matcher that asks for all of a value is that value, to which a cycle may lead back. */
function heldAgainst({ expected, expectedShape, sample }: Branch): object {
  return isMatcher(expected) && !sample ? expectedShape.source : (expected as object);
}
