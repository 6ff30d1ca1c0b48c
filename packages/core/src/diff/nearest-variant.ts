// Which variant of an expected part the tree holds the received part against, under `upTo`.

import { Comparer } from '../compare/comparer.ts';
import type { Rules } from '../compare/rules.ts';
import {
  areReorderable,
  findOrder,
  type Order,
  ordersOf,
  signsOf,
  withItems,
  writtenIndex,
} from '../compare/variants/symmetries.ts';
import { finish } from '../compare/walk.ts';
import { abs, floor, INFINITY, isObject, max } from '../engine/intrinsics.ts';
import { likeliestStarts } from '../sequence/rotation.ts';
import { complexPair } from '../tolerance/complex.ts';
import { type Numeric, toDouble } from '../tolerance/numeric.ts';
import { type Fingerprint, fingerprint } from '../value/fingerprint.ts';
import type { Shape } from '../value/shape.ts';
import { numbersAt, operandsAt, type Place } from './leaf-numbers.ts';
import type { Location, Opening } from './location.ts';
import { type Difference, nodesOf, differs } from './tree.ts';

export interface Variant {
  /** Its comparer and its expected value have the variant's sign, and allow no other variant. */
  readonly location: Location;
  readonly order?: Order | undefined;
  /** Whether it is two lists of one length. */
  readonly isByPosition?: boolean;
}

/**
 * Every start of a list up to this long is weighed, and fewer of a longer one. `outliers` is a verdict,
 * and so is worth more work than a report.
 */
const SHORT_LIST = { inReport: 8, inVerdict: 32 };
/**
 * Once a tree has weighed this many items, it weighs only the likeliest start of each further list,
 * and no variants within those that it is weighing.
 */
const MOST_ITEMS_WEIGHED = 100_000;
/** To build a tree at all takes about as long as to weigh this many items. */
const ITEMS_PER_TREE = 20;
/** Variants within variants multiply the work and recurse, so deeper ones are taken as written. */
const DEEPEST = 4;

export class VariantSearch {
  private readonly treeOf: (variant: Variant) => Difference;
  private itemsLeft = MOST_ITEMS_WEIGHED;
  private depth = 0;

  constructor(treeOf: (variant: Variant) => Difference) {
    this.treeOf = treeOf;
  }

  /** A variant that matches; else the one with the fewest differences, and then the smallest. */
  nearest(location: Location): Variant {
    const { comparer, received } = location;
    const signs = signsOf(comparer, location.expected).map((signed) => {
      const at = { ...location, ...signed };
      return { at, lists: listsAt(comparer.rules, at) };
    });
    for (const { at, lists } of signs) {
      const order = lists && finish(findOrder(comparer.rules, at.comparer, ...lists));
      if (lists ? order : at.comparer.equal(received, at.expected)) return { location: at, order };
    }
    if (this.depth >= (this.itemsLeft > 0 ? DEEPEST : 1)) return { location: signs[0].at };
    return this.lightest(
      signs.flatMap(({ at, lists }): Variant[] =>
        lists
          ? this.likelyOrders(comparer.rules, at.comparer, ...lists).map((order) => ({
              location: at,
              order,
              isByPosition: lists[0].items.length === lists[1].items.length,
            }))
          : [{ location: at }],
      ),
    );
  }

  private likelyOrders(rules: Rules, signed: Comparer, received: Shape, expected: Shape): Order[] {
    const { length } = expected.items;
    const itemRules = signed.rules.forItemsOf(received, expected).forOther;
    const [a, b] = [received, expected].map((list) =>
      Array.from(list.items, (_, index) => fingerprint(list.part(index), signed.reader, itemRules)),
    );
    const isClosed = (): boolean =>
      signed
        .under(itemRules.isNegated ? itemRules.variant('opposite') : itemRules)
        .equal(expected.part(length - 1), expected.part(0));
    const short =
      rules.settings.outliers === undefined ? SHORT_LIST.inReport : SHORT_LIST.inVerdict;
    return ordersOf(rules, length).flatMap((order) => {
      const { cycle } = order;
      if (cycle === 1 || (cycle < length && !isClosed())) return [order];
      const count = this.itemsLeft > 0 ? max(2, floor(short ** 2 / length)) : 1;
      const starts = likeliestStarts(cycle, count, (index, other) =>
        index < a.length ? distance(a[index], b[writtenIndex(order, length, other)]) : 0,
      );
      this.itemsLeft -= starts.length * length;
      return starts.toSorted((x, y) => x - y).map((start) => ({ ...order, start }));
    });
  }

  /** Of variants that are equally near, the first, which is nearest to how the part is written. */
  private lightest(variants: readonly Variant[]): Variant {
    if (variants.length === 1) return variants[0];
    if (this.depth > 0) this.itemsLeft -= variants.length * ITEMS_PER_TREE;
    this.depth++;
    const weights = variants.map((variant) => {
      const { location } = variant;
      // A comparer of its own, since a tree leaves its verdicts in the memo.
      const comparer = new Comparer(location.comparer.rules, undefined, location.comparer.reader);
      return weightOf(this.treeOf({ ...variant, location: { ...location, comparer } }));
    });
    this.depth--;
    const isLighter = (a: readonly number[], b: readonly number[]): boolean => {
      const at = a.findIndex((each, index) => each !== b[index]);
      return a[at] < b[at];
    };
    return variants[
      weights.reduce((best, each, at) => (isLighter(each, weights[best]) ? at : best), 0)
    ];
  }
}

/** The two lists at a location, if `rules` let their order differ. */
function listsAt(
  rules: Rules,
  { comparer, received, expected }: Location,
): [Shape, Shape] | undefined {
  if (!isObject(received) || !isObject(expected)) return undefined;
  if (comparer.compareShallow(received, expected) !== undefined) return undefined;
  const shapes = comparer.shapesOf(received, expected);
  return areReorderable(rules, ...shapes) ? shapes : undefined;
}

/** Items that differ in more than their numbers count as further apart than numbers usually are. */
const UNLIKE = 1e100;

function distance(a: Fingerprint, b: Fingerprint): number {
  if (a.hash === b.hash && a.position === b.position) return 0;
  const size = a.hash === b.hash ? abs((a.position as number) - (b.position as number)) : INFINITY;
  return size < UNLIKE ? size : UNLIKE;
}

/** What makes a variant far, most important first: other differences, numbers off, and by how much. */
function weightOf(tree: Difference): number[] {
  const { others, numbersOff, repeats } = tree.counts;
  let sum = 0;
  for (const node of nodesOf(tree, differs)) {
    if (node.kind === 'numbers') {
      const { isOff, receivedNumbers: a, expectedNumbers: b } = node;
      for (let at = 0; at < isOff.length; at++) if (isOff[at]) sum += sizeOf(a[at] - b[at]);
    } else if (node.kind === 'changed' && node.counts.numbersOff > 0) {
      for (const number of numbersAt(node, false))
        if (number.isOff) sum += sizeOf(distanceAt(number));
    }
  }
  return [others, numbersOff + repeats, sum];
}

function distanceAt(number: Place): number {
  const [a, b] = operandsAt(number);
  const complex = complexPair(a, b);
  return complex
    ? complex[0].distanceTo(complex[1])
    : toDouble(a as Numeric) - toDouble(b as Numeric);
}

/** A NaN or an infinity is as wrong in any variant, and must not hide how far the rest is off. */
function sizeOf(error: number): number {
  return abs(error) < INFINITY ? abs(error) : 0;
}

/** Two lists, with the expected one's items put in this order. */
export function inOrder(opening: Opening, order: Order): Opening {
  const { comparer, receivedShape: a, expectedShape: b } = opening;
  const { length } = b.items;
  const { cycle, start } = order;
  if (start === 0 && !order.isReversed) return opening;
  const items = Array.from({ length }, (_, index) => b.part(writtenIndex(order, length, index)));
  // A ring's two ends become one item here. If that matches the first end, the other has to show.
  const seam = cycle - start;
  if (start > 0 && cycle < length && seam < a.items.length) {
    const forSeam = comparer.under(comparer.rules.forPart(a, seam, b));
    if (forSeam.equal(a.part(seam), items[seam]))
      items[seam] = b.part(order.isReversed ? 0 : cycle);
  }
  return { ...opening, expectedShape: withItems(b, items), order };
}
