import type { Comparer } from '../../../compare/comparer.ts';
import { sameClass } from '../../../compare/type-and-value.ts';
import { PairMap } from '../../../compare/pair-map.ts';
import { ceil, max } from '../../../engine/intrinsics.ts';
import { branchAt } from '../../../diff/location.ts';
import { type Doubles, doublesOf } from '../../../diff/doubles.ts';
import type { PairPredicate } from '../../../diff/doubles.ts';
import { doubleMatcher, itemMatcher } from '../../../diff/doubles.ts';
import { type Branch, itemComparer, type Location, locationIn } from '../../../diff/location.ts';
import type { ReportContext } from '../../context.ts';
import { doublesAt, type Pair } from './doubles.ts';
import { matchesAsItIs, open, type Part, SAMPLED } from './part.ts';
import type { Scope } from './scope.ts';

/** Whether two numbers match once a cause is undone. `match` has the call's rules for their place. */
export type Undoing = (received: number, expected: number, match: PairPredicate) => boolean;

export type TextLeaf = Location & Pair<string>;

const MOST_PARTS_SAMPLED = 8 * SAMPLED;

/** What a cause may know of the differences in one scope, and its means to have a proposal confirmed. */
export class Failure {
  readonly context: ReportContext;
  readonly scope: Scope;
  /** What the report calls each side. */
  readonly labels: Pair<string>;
  /** Some numbers that are off; none if anything else differs. */
  readonly numbers: (Pair<number> & { readonly comparer: Comparer })[] = [];
  /** Some texts that differ; none if anything else does. */
  readonly texts: TextLeaf[] = [];
  /** The first part in scope that differs, if it is two lists. */
  readonly lists: Branch | undefined;
  /** A sample of the leaves that differ. */
  readonly leaves: readonly Location[];

  constructor(context: ReportContext, scope: Scope) {
    this.context = context;
    this.scope = scope;
    this.labels = context.renderOptions.labels;
    this.lists = this.listsAt(scope.sample[0].location);
    this.leaves = leavesOf(scope.sample);
    if (scope.repeatsLeaves) return;
    if (this.leaves.every(areTexts)) this.texts.push(...this.leaves);
    const doubles = this.leaves.map(doublesAt);
    if (doubles.includes(undefined)) return;
    this.leaves.forEach(({ comparer }, index) => {
      const off = doubles[index]!.filter((pair) => !comparer.equal(pair.received, pair.expected));
      const stride = ceil(off.length / SAMPLED);
      for (let at = 0; at < off.length; at += stride) this.numbers.push({ ...off[at], comparer });
    });
  }

  /** Some numbers of `lists` that differ, but within the tolerance. */
  get nearNumbers(): Pair<number>[] {
    const { lists, numbers } = this;
    const [a, b] =
      lists && numbers.length > 0
        ? [doublesOf(lists.receivedShape), doublesOf(lists.expectedShape)]
        : [];
    if (!lists || !a || a.length !== b?.length) return [];
    const same = itemMatcher(lists);
    const near: Pair<number>[] = [];
    for (let index = 0; index < a.length; index += ceil(a.length / SAMPLED)) {
      if (a[index] !== b[index] && same(index, index))
        near.push({ received: a[index], expected: b[index] });
    }
    return near;
  }

  /** Some numbers in scope, whether they match or not. The first few hundred, or an even pick from a list. */
  numbersInOrder(): Pair<number>[] {
    const found: Pair<number>[] = [];
    let visited = 0;
    this.everyLeaf(
      (leaf) => {
        found.push(...(doublesAt(leaf)?.slice(0, MOST_PARTS_SAMPLED) ?? []));
        return max(++visited, found.length) < MOST_PARTS_SAMPLED;
      },
      (_, a, b) => {
        for (let index = 0; index < a.length; index += ceil(a.length / MOST_PARTS_SAMPLED))
          found.push({ received: a[index], expected: b[index] });
        return found.length < MOST_PARTS_SAMPLED;
      },
    );
    // Where the pick missed all that is off, those numbers must speak alone.
    return found.some((pair) => pair.received !== pair.expected) ? found : this.numbers;
  }

  get sampleSize(): number {
    return this.numbers.length + this.texts.length;
  }

  /** Whether an undoing mends the numbers of the sample. */
  mendsSample(undoing: Undoing): boolean {
    return this.numbers.every(({ received, expected, comparer }) =>
      undoing(received, expected, doubleMatcher(comparer)),
    );
  }

  /** Whether the values match once every number in scope is mended, and there are enough of those. */
  everyNumber(undoing: Undoing, fewest: number = 1): boolean {
    let count = 0;
    const mends = (comparer: Comparer, a: Doubles, b: Doubles): boolean => {
      const match = doubleMatcher(comparer);
      const index = firstUnmended(a, b, undoing, match);
      if (index < a.length && !match(a[index], b[index]))
        this.numbers.push({ received: a[index], expected: b[index], comparer });
      return index === a.length;
    };
    const leaf = (location: Location): boolean => {
      const pairs = doublesAt(location);
      if (pairs === undefined) return matchesAsItIs(location);
      count += typeof location.received === 'string' ? pairs.length : 1;
      const [a, b] = [pairs.map((pair) => pair.received), pairs.map((pair) => pair.expected)];
      return mends(location.comparer, a, b);
    };
    const list = (comparer: Comparer, a: Doubles, b: Doubles): boolean => {
      count += a.length;
      return mends(comparer, a, b);
    };
    return this.mendsSample(undoing) && this.everyLeaf(leaf, list) && count >= fewest;
  }

  /** Whether all that differs is texts that pass a test. */
  everyText(test: (leaf: TextLeaf) => boolean): boolean {
    return this.everyLeaf((leaf) => {
      if (matchesAsItIs(leaf)) return true;
      if (!areTexts(leaf)) return false;
      if (test(leaf)) return true;
      if (!this.texts.some(({ received }) => received === leaf.received)) this.texts.push(leaf);
      return false;
    });
  }

  /** Whether every part in scope is two lists that pass a test. */
  everyList(test: (lists: Branch) => boolean): boolean {
    return this.scope.every((part) => {
      const lists = this.listsAt(part);
      return lists ? test(lists) : matchesAsItIs(part);
    });
  }

  /** Two ordered lists, which differ in nothing but their items. */
  listsAt(location: Location): Branch | undefined {
    const branch = branchAt(this.context.shapes, location);
    if (branch?.receivedShape.kind !== 'list' || branch.isUnordered) return undefined;
    const { comparer, receivedShape: a, expectedShape: b } = branch;
    const areAlike =
      a.keys.length + b.keys.length === 0 && (comparer.rules.ignoresTypes || sameClass(a, b));
    return areAlike ? branch : undefined;
  }

  private everyLeaf(
    leaf: (location: Location) => boolean,
    doubles?: (comparer: Comparer, a: Doubles, b: Doubles) => boolean,
  ): boolean {
    const seen = new PairMap<Comparer>();
    const visit = (location: Location): boolean => {
      if (location.comparer.rules.isIgnored) return true;
      const opened = open(this.context.shapes, location);
      if (opened === undefined) return leaf(location);
      const { branch, length, named } = opened;
      const forItems = length > 0 ? itemComparer(branch) : undefined;
      const a = doubles && forItems && doublesOf(branch.receivedShape);
      const b = a && doublesOf(branch.expectedShape);
      // A point is quicker to go through again than to remember.
      if (!b || length > SAMPLED || named.length > 0) {
        const [received, expected] = [branch.received as object, branch.expected as object];
        if (seen.get(received, expected) === branch.comparer) return true;
        seen.set(received, expected, branch.comparer);
      }
      if (doubles && forItems && a && b)
        return (forItems.rules.isIgnored || doubles(forItems, a, b)) && named.every(visit);
      for (let index = 0; index < length; index++) {
        if (!visit(locationIn(branch, index, index))) return false;
      }
      return named.every(visit);
    };
    return this.scope.every(visit);
  }
}

function firstUnmended(a: Doubles, b: Doubles, undoing: Undoing, match: PairPredicate): number {
  let index = 0;
  while (index < a.length && undoing(a[index], b[index], match)) index++;
  return index;
}

function areTexts(location: Location): location is TextLeaf {
  return typeof location.received === 'string' && typeof location.expected === 'string';
}

/** Depth first, since it is finding what differs in a part that costs time. */
function leavesOf(parts: readonly Part[]): Location[] {
  const leaves: Location[] = [];
  const waiting = parts.toReversed();
  for (let visited = 0; waiting.length > 0 && visited < MOST_PARTS_SAMPLED; visited++) {
    const { location, differing } = waiting.pop()!;
    if (differing.length === 0 && leaves.push(location) === 2 * SAMPLED) break;
    waiting.push(...differing.toReversed());
  }
  return leaves;
}
