import { holdsTexts, type Location, loneSide } from '../../../diff/location.ts';
import { itemLocation } from '../../../diff/mismatches.ts';
import {
  type BranchNode,
  type Difference,
  differs,
  type NumbersNode,
  nodesOf,
} from '../../../diff/tree.ts';
import { floor } from '../../../engine/intrinsics.ts';
import type { Side } from '../../../value/shape.ts';
import type { ReportContext } from '../../context.ts';
import { type NumberPair, numbersOff, offsetsOff, SAMPLED, spread } from './numbers.ts';

export type TextLeaf = Difference & Readonly<Record<Side, string>>;

const WITH_MATCHES = { lists: 'by position', opensMatches: true } as const;

/** The differences that a cause must explain, read from a tree that pairs items by position. */
export class Failure {
  readonly context: ReportContext;
  /** The smallest part that holds every difference. */
  readonly root: Difference;
  /** Some numbers that are off; none if anything else differs. */
  readonly numbers: readonly NumberPair[];
  private readonly found = new Map<Difference, readonly Difference[]>();
  private readonly open: (location: Location) => Difference;

  constructor(context: ReportContext, tree: Difference) {
    this.context = context;
    this.open = context.newDiffer(WITH_MATCHES);
    let root = tree;
    while (this.differingParts(root).length === 1) [root] = this.differingParts(root);
    this.root = root;
    this.numbers = root.counts.others === 0 ? numbersOff(root) : [];
  }

  /**
   * A node, opened if it stands for parts that match, since a cause must not have touched those
   * either. They are opened one by one, as most proposals are refuted by the first.
   */
  *opened(node: Difference): Generator<Difference, undefined> {
    if (node.kind !== 'same' || node.first || loneSide(node) || this.context.opensMatches)
      yield node;
    else for (let at = 0; at < node.length; at++) yield this.open(itemLocation(node, at));
  }

  /** Each node that is a difference itself, and not only because its children differ. */
  *leaves(): Generator<Difference, undefined> {
    for (const node of nodesOf(this.root, differs)) {
      const { others, numbersOff: off } = node.counts;
      if (node.kind === 'branch' ? !node.sameTypeAndValue : others + off > 0) yield node;
    }
  }

  /** Whether all that differs is texts that pass a test. */
  everyText(test: (leaf: TextLeaf) => boolean): boolean {
    for (const leaf of this.leaves()) if (!holdsTexts(leaf) || !test(leaf)) return false;
    return true;
  }

  /** Whether a number that is off passes a test, as it was before it was read as a double. */
  someOperand(test: (operand: unknown) => boolean): boolean {
    for (const { comparer, received, expected } of this.leaves())
      if (comparer.operands(received, expected).some(test)) return true;
    return false;
  }

  /** An even sample of a node's parts that differ. Empty if it differs as a whole. */
  differingParts(node: Difference): readonly Difference[] {
    let parts = this.found.get(node);
    if (parts) return parts;
    const content = contentOf(node);
    const children = isSideBySide(content) ? spread(content.children.filter(differs)) : [];
    const each = floor(SAMPLED / children.length);
    parts = children.flatMap((child) =>
      child.kind === 'numbers' ? this.differingItems(child, each) : child,
    );
    this.found.set(node, parts);
    return parts;
  }

  private differingItems(run: NumbersNode, most: number): Difference[] {
    const width = run.rows?.columns.length ?? 1;
    const items = new Set(offsetsOff(run, most).map((offset) => floor(offset / width)));
    return [...items].map((item) => this.context.diffAt(itemLocation(run, item), WITH_MATCHES));
  }
}

/** The node that has the parts of two objects which were met before. */
export function contentOf(node: Difference): Difference {
  return ('first' in node && node.first) || node;
}

/** Whether it is two containers that may differ in their parts, but not in which parts they have. */
export function isSideBySide(node: Difference): node is BranchNode {
  if (node.kind !== 'branch' || !node.sameTypeAndValue || node.isUnordered) return false;
  const { kind } = node.receivedShape;
  // The items of `arrayContaining` are paired by a guess, and raw bytes are not numbers.
  if (kind === 'bytes' || (kind === 'list' && node.pairing)) return false;
  // A run of very many rows may hold texts that differ, which it does not tell from its numbers.
  return !node.children.some((child) =>
    child.kind === 'numbers' ? child.counts.others > 0 : ['only', 'moved'].includes(child.kind),
  );
}
