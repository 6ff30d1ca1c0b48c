import { max, min } from '../engine/intrinsics.ts';

export const UNPAIRED = -1;

/** Yields pairs of indexes, and is sent back whether those two items may be partners. */
export type Inquiry<Result> = Generator<[received: number, expected: number], Result, boolean>;

/** One received item on an augmenting path, and how far its search for a partner has come. */
interface Seeker {
  readonly received: number;
  readonly candidates: Iterator<number, undefined>;
  wants: number;
}

/**
 * A one-to-one pairing of two collections that grows by Kuhn's augmenting paths, so an item is
 * left over only if no rearrangement has room for it. It is quick when partners have nearby indexes.
 */
export class Pairing {
  /** For each expected item, the received item that it is paired with. */
  readonly owners: Int32Array;
  private readonly lastVisitor: Int32Array;

  constructor(expectedCount: number) {
    this.owners = new Int32Array(expectedCount).fill(UNPAIRED);
    this.lastVisitor = new Int32Array(expectedCount).fill(UNPAIRED);
  }

  /** Finds a partner for one more received item, moving others aside as needed. */
  *place(newcomer: number): Inquiry<boolean> {
    const { owners, lastVisitor } = this;
    const path: Seeker[] = [];
    for (let received: number | undefined = newcomer; received !== undefined; ) {
      const seeker: Seeker = { received, candidates: this.nearestFirst(received), wants: UNPAIRED };
      path.push(seeker);
      seeker.wants = yield* this.findFree(received);
      if (seeker.wants !== UNPAIRED) {
        for (const step of path) owners[step.wants] = step.received;
        return true;
      }

      // Nothing free suits: claim a taken item, whose owner must then look in turn.
      received = undefined;
      while (received === undefined && path.length > 0) {
        const last = path[path.length - 1];
        const candidate = last.candidates.next().value;
        if (candidate === undefined) {
          path.pop();
        } else if (owners[candidate] !== UNPAIRED && lastVisitor[candidate] !== newcomer) {
          if (!(yield [last.received, candidate])) continue;
          lastVisitor[candidate] = newcomer;
          last.wants = candidate;
          received = owners[candidate];
        }
      }
    }
    return false;
  }

  private *findFree(received: number): Inquiry<number> {
    const { owners } = this;
    const centre = min(received, owners.length - 1);
    for (let reach = 0; reach <= max(centre, owners.length - centre); reach++) {
      const above = centre + reach;
      const below = centre - reach - 1;
      if (above >= 0 && owners[above] === UNPAIRED && (yield [received, above])) return above;
      if (below >= 0 && owners[below] === UNPAIRED && (yield [received, below])) return below;
    }
    return UNPAIRED;
  }

  private *nearestFirst(received: number): Generator<number, undefined> {
    const count = this.owners.length;
    const centre = min(received, count);
    for (let reach = 0; reach < count; reach++) {
      if (centre + reach < count) yield centre + reach;
      if (centre - reach > 0) yield centre - reach - 1;
    }
  }
}
