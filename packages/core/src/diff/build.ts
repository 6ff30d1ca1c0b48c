// Builds the tree of differences. Every judgement is the comparer's, so a report cannot disagree with
// the verdict.

import type { Comparer } from '../compare/comparer.ts';
import { PairMap } from '../compare/pair-map.ts';
import type { Order } from '../compare/variants/symmetries.ts';
import { isObject } from '../engine/intrinsics.ts';
import { checkDepth } from '../limits.ts';
import { newBudget } from '../sequence/align.ts';
import { isMatcher } from '../value/matchers.ts';
import { countsOfLeaf } from './leaf-numbers.ts';
import { type Branch, type Location, type Opening, openContainers } from './location.ts';
import { inOrder, type Variant, VariantSearch } from './nearest-variant.ts';
import { type DiffOptions, type Parts, partsOf } from './parts.ts';
import {
  type BranchNode,
  type Counts,
  type Difference,
  differs,
  type MovedNode,
  NO_COUNTS,
  newCounts,
  nodeAt,
} from './tree.ts';

const ONE_REPEAT = { ...NO_COUNTS, repeats: 1 };

/** The differences at a location and below it. */
export function diffAt(location: Location, options: DiffOptions): Difference {
  return newDiffer(options)(location);
}

/** Builds the trees of several locations, and opens two objects that they share only once. */
export function newDiffer(options: DiffOptions): (location: Location) => Difference {
  const variants: VariantSearch = new VariantSearch((variant) => {
    // Lists of one length are weighed by position, since to align each variant would take too long.
    const lists = variant.isByPosition ? 'by position' : options.lists;
    return new DiffBuilder({ ...options, lists, opensMatches: false }, variants).build(variant);
  });
  const builder = new DiffBuilder(options, variants);
  // The location may be a node of another tree, which has had its items put in order.
  return (location) => builder.build({ location, order: (location as Partial<Branch>).order });
}

/** A node whose children are being found. These stand in for calls, so depth costs only heap. */
interface Unfinished {
  readonly node: BranchNode | MovedNode;
  readonly parts: Parts;
}

class DiffBuilder {
  private readonly options: DiffOptions;
  private readonly variants: VariantSearch;
  private readonly budget = newBudget();
  private readonly path: Unfinished[] = [];
  // By comparer, since two objects may be equal under one part's rules and not under another's.
  private readonly opened = new Map<Comparer, PairMap<BranchNode>>();
  private readonly finished = new Set<BranchNode>();

  constructor(options: DiffOptions, variants: VariantSearch) {
    this.options = options;
    this.variants = variants;
  }

  build({ location: root, order }: Variant): Difference {
    const { path } = this;
    let node = this.examine(root, true, order);
    while (path.length > 0) {
      const { node: parent, parts } = path[path.length - 1];
      if (node) {
        parent.children.push(node);
        addCounts(parent.counts, node.counts);
      }
      const { done, value: part } = parts.next();
      if (done) node = this.finish();
      else node = 'kind' in part ? this.take(part) : this.examine(part, false);
    }
    return node!;
  }

  /**
   * The node of a location; nothing yet if it has been opened, and its parts come next.
   *
   * @param mustOpen Whether to open two containers without first asking if they match.
   */
  private examine(location: Location, mustOpen: boolean, order?: Order): Difference | undefined {
    const { received, expected, comparer } = location;
    const { lists, shapes, opensMatches, openOtherwise } = this.optionsFor(comparer);
    if (comparer.rules.symmetries.length > 0) {
      if (!mustOpen && !opensMatches && comparer.equal(received, expected))
        return leafAt(location, true);
      const nearest = this.variants.nearest(location);
      return this.examine(nearest.location, true, nearest.order);
    }
    let verdict = comparer.compareShallow(received, expected);
    let opening: Opening | undefined;
    if (verdict === undefined && isObject(received) && isObject(expected)) {
      const earlier = this.opened.get(comparer)?.get(received, expected);
      if (earlier) return this.revisit(location, earlier);
      if (!mustOpen && !opensMatches) verdict = comparer.equal(received, expected);
      if (!verdict) opening = openContainers(comparer, received, expected, shapes);
    }
    // Two tensors of other shapes have no cells in common, though `diff()` aligns their rows.
    if (opening && lists !== 'around insertions' && haveOtherDimensions(opening))
      opening = undefined;
    if (opening && order) opening = inOrder(opening, order);
    if (!verdict && !opening?.order) opening = openOtherwise?.(location, opening) ?? opening;
    if (opening) return this.open(location, opening);
    verdict ??= comparer.equal(received, expected);
    const siblings = this.path.at(-1)?.node.children;
    return !verdict && siblings && this.options.repeatsSibling?.(location, siblings)
      ? nodeAt('changed', location, { counts: ONE_REPEAT })
      : leafAt(location, verdict, opensMatches);
  }

  private open(location: Location, opening: Opening): Difference | undefined {
    const depth = location.parent ? location.parent.depth + 1 : 0;
    checkDepth(depth);
    const { comparer, receivedShape, expectedShape, sameTypeAndValue, isUnordered, pairing } =
      opening;
    const node = nodeAt(
      'branch',
      comparer === location.comparer ? location : { ...location, comparer },
      {
        counts: newCounts(sameTypeAndValue ? 0 : 1),
        children: [],
        receivedShape,
        expectedShape,
        sameTypeAndValue,
        isUnordered,
        pairing,
        order: opening.order,
        depth,
      },
    );
    const [received, expected] = identityOf(node);
    let opened = this.opened.get(comparer);
    if (opened === undefined) this.opened.set(comparer, (opened = new PairMap()));
    const earlier = opened.get(received, expected);
    if (earlier) return this.revisit(location, earlier);
    opened.set(received, expected, node);
    // Else each member that points back to its owner would differ, because the owner does.
    comparer.memo.suppose(received, expected, true);
    this.path.push({ node, parts: partsOf(node, this.optionsFor(comparer), this.budget) });
    return undefined;
  }

  /** Only an object that is opened has its signs changed, and a diff must show all of a part so. */
  private optionsFor({ rules }: Comparer): DiffOptions {
    return rules.isNegated ? { ...this.options, opensMatches: true } : this.options;
  }

  private take(node: Difference): Difference | undefined {
    if (node.kind !== 'moved' || node.side !== 'received' || !this.options.opensMatches)
      return node;
    const { kind: _, ...item } = node;
    this.path.push({ node, parts: [item].values() });
    return undefined;
  }

  private finish(): Difference {
    const { node } = this.path.pop()!;
    if (node.kind === 'moved') return node;
    node.comparer.memo.suppose(...identityOf(node), !differs(node));
    if (differs(node)) this.finished.add(node);
    // A matcher has the last word, though no part of it was found to fail.
    else if (isMatcher(node.expected) && node.received !== node.expected)
      return leafAt(node, false);
    return node;
  }

  /** A cycle adds no difference of its own, and a shared part's differences are told once. */
  private revisit(location: Location, first: BranchNode): Difference {
    return this.finished.has(first)
      ? nodeAt('repeat', location, { counts: ONE_REPEAT, first })
      : nodeAt('same', location, { counts: NO_COUNTS, length: 1, first });
  }
}

function haveOtherDimensions({ receivedShape: a, expectedShape: b }: Opening): boolean {
  return !!a.tensor && !!b.tensor && a.tensor.dimensions.join() !== b.tensor.dimensions.join();
}

function leafAt(location: Location, matches: boolean, countsMatches: boolean = false): Difference {
  if (!matches) return nodeAt('changed', location, { counts: countsOfLeaf(location, false) });
  const counts = countsMatches ? countsOfLeaf(location, true) : NO_COUNTS;
  return nodeAt('same', location, { counts, length: 1 });
}

/** The two objects by which a cycle is known. A matcher that asks for all of a value is that value. */
function identityOf(branch: Branch): [received: object, expected: object] {
  const { receivedShape, expectedShape, expected, pairing } = branch;
  if (pairing?.kind === 'wrapper') return [receivedShape, expectedShape];
  const received = isObject(branch.received) ? branch.received : receivedShape.source;
  return [
    received,
    isObject(expected) && (pairing || !isMatcher(expected)) ? expected : expectedShape.source,
  ];
}

function addCounts(sum: Counts, more: Readonly<Counts>): void {
  sum.numbers += more.numbers;
  sum.numbersOff += more.numbersOff;
  sum.others += more.others;
  sum.repeats += more.repeats;
}
