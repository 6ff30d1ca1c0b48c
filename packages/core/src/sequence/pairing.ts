// Pairs the items of two collections one to one, as many as can be: a maximum bipartite matching.
// It knows items only by index, and is quick when partners have nearby indexes.

export const UNPAIRED = -1;

/** Yields pairs of indexes, and is sent back whether those two items may be partners. */
export type Inquiry<Result> = Generator<[received: number, expected: number], Result, boolean>;

/** For each item, the index of the first one that could take its place in any pair. */
export type Twins = readonly number[];

export class Pairing {
  /** For each received item, the index of its partner. */
  readonly ofReceived: Int32Array;
  readonly ofExpected: Int32Array;

  constructor(receivedCount: number, expectedCount: number) {
    this.ofReceived = new Int32Array(receivedCount).fill(UNPAIRED);
    this.ofExpected = new Int32Array(expectedCount).fill(UNPAIRED);
  }

  /** Goes once through two sorted collections, and pairs the items that meet. Most do. */
  *merge(isExpectedLess: (received: number, expected: number) => boolean): Inquiry<void> {
    const { ofReceived, ofExpected } = this;
    for (let i = 0, j = 0; i < ofReceived.length && j < ofExpected.length; ) {
      if (yield [i, j]) {
        ofReceived[i] = j;
        ofExpected[j++] = i++;
      } else if (isExpectedLess(i, j)) j++;
      else i++;
    }
  }

  /**
   * Pairs what is left, moving earlier pairs aside as needed. An item stays alone only if no
   * rearrangement has room for it.
   *
   * @param needsAll Whether to stop at the first such item.
   */
  *complete(needsAll: boolean, twins?: Record<'received' | 'expected', Twins>): Inquiry<void> {
    // A search tries each kind of seeker once, so the side with fewer kinds does the seeking.
    const isTurned = twins !== undefined && countKinds(twins.expected) < countKinds(twins.received);
    const search = isTurned
      ? new Search(this.ofExpected, this.ofReceived, (j, i) => [i, j], twins.expected)
      : new Search(this.ofReceived, this.ofExpected, (i, j) => [i, j], twins?.received);
    const seekers = isTurned ? this.ofExpected : this.ofReceived;
    for (let seeker = 0; seeker < seekers.length; seeker++) {
      if (seekers[seeker] === UNPAIRED && !(yield* search.place(seeker)) && needsAll) return;
    }
  }
}

function countKinds(twins: Twins): number {
  return twins.filter((first, index) => first === index).length;
}

/** One seeker on an augmenting path: how many items it has tried, and the one that it wants. */
interface Step {
  readonly seeker: number;
  turn: number;
  wants: number;
}

/** Kuhn's search for augmenting paths. The items of one side seek, and own those of the other. */
class Search {
  private readonly partners: Int32Array;
  private readonly owners: Int32Array;
  private readonly question: (seeker: number, item: number) => [number, number];
  private readonly twins: Twins | undefined;
  /** The seekers that have looked since the pairs last changed. A twin would find nothing new. */
  private readonly tried = new Set<number>();
  /** For each kind of seeker, how many items it has gone through in search of a free one. */
  private readonly freeTurns: Int32Array;

  constructor(
    partners: Int32Array,
    owners: Int32Array,
    question: Search['question'],
    twins: Twins | undefined,
  ) {
    this.partners = partners;
    this.owners = owners;
    this.question = question;
    this.twins = twins;
    this.freeTurns = new Int32Array(partners.length);
  }

  /** Finds a partner for one more seeker. */
  *place(newcomer: number): Inquiry<boolean> {
    if (this.tried.has(this.kindOf(newcomer))) return false;
    const path: Step[] = [];
    for (let seeker = newcomer; seeker !== UNPAIRED; seeker = yield* this.displace(path)) {
      this.tried.add(this.kindOf(seeker));
      const wants = yield* this.findFree(seeker);
      path.push({ seeker, wants, turn: 0 });
      if (wants === UNPAIRED) continue;
      for (const step of path) {
        this.owners[step.wants] = step.seeker;
        this.partners[step.seeker] = step.wants;
      }
      this.tried.clear();
      return true;
    }
    return false;
  }

  /** Has a seeker on the path claim an item that is taken, and returns its owner, who looks next. */
  private *displace(path: Step[]): Inquiry<number> {
    for (; path.length > 0; path.pop()) {
      const step = path[path.length - 1];
      while (step.turn < this.owners.length) {
        const item = nearest(step.seeker, step.turn++, this.owners.length);
        const owner = this.owners[item];
        if (owner === UNPAIRED || this.tried.has(this.kindOf(owner))) continue;
        if (!(yield this.question(step.seeker, item))) continue;
        step.wants = item;
        return owner;
      }
    }
    return UNPAIRED;
  }

  /** An item that is taken stays taken, so a seeker goes on from where it or a twin left off. */
  private *findFree(seeker: number): Inquiry<number> {
    const { owners, freeTurns } = this;
    const kind = this.kindOf(seeker);
    while (freeTurns[kind] < owners.length) {
      const item = nearest(kind, freeTurns[kind]++, owners.length);
      if (owners[item] === UNPAIRED && (yield this.question(seeker, item))) return item;
    }
    return UNPAIRED;
  }

  private kindOf(seeker: number): number {
    return this.twins?.[seeker] ?? seeker;
  }
}

/** Lists the indexes below `count` by their distance from `centre`, and returns the one at `turn`. */
function nearest(centre: number, turn: number, count: number): number {
  if (turn >= 2 * (count - centre)) return count - 1 - turn;
  if (turn > 2 * centre) return turn;
  return turn % 2 === 0 ? centre + turn / 2 : centre - (turn + 1) / 2;
}
