// The rows of a diff of data: the two values' dumps, side by side as the tree pairs their parts.

import { keyAt, type Location, loneSide } from '../../diff/location.ts';
import { itemLocation, itemNode } from '../../diff/mismatches.ts';
import {
  type BranchNode,
  type Difference,
  differs,
  type NumbersNode,
  nodesOf,
  type RepeatNode,
  type SameNode,
} from '../../diff/tree.ts';
import { brackets } from '../../dump/syntax.ts';
import { isPrimitive, max } from '../../engine/intrinsics.ts';
import { newBudget } from '../../sequence/align.ts';
import { counted } from '../../text/words.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { type Reason, reasonFor } from '../explain/reason.ts';
import { commentFor, commentOnLoneKey } from '../explain/wording.ts';
import { LineDiffs } from '../text/multiline.ts';
import {
  type Block,
  blockOf,
  type Lines,
  movedBlock,
  NO_LINES,
  oneLine,
  withComment,
  withReasonIfAlike,
} from './blocks.ts';
import { addByteRows } from './bytes.ts';
import type { ExcerptBuilder } from './excerpt.ts';
import { summaryOf } from './findings.ts';
import type { Diff } from './summary.ts';
import { inBrief, itemBlocks, placed, printAlike, shortIfLong, wholeValue } from './value-lines.ts';

/** Characters for a record that has moved, and for a value whose reason is all there is to tell. */
const ROOM_FOR_MOVED = 32;
const ROOM_FOR_ALIKE = 200;

export function dataDiff(context: ReportContext, root: Difference): Diff {
  const { printer, received, expected, renderOptions } = context;
  // A report goes by the rows that it comes to have, since it leaves some lines out.
  const lines = renderOptions.isReport ? 0 : max(printer.count(received), printer.count(expected));
  const excerpt = context.newExcerpt(lines);
  const rows = new DataRows(context, excerpt);
  rows.addTree(root);
  const { received: got, expected: wanted } = renderOptions.labels;
  const keys = `${counted(rows.keysLeftOut, 'key')} of ${got} that ${wanted} does not mention`;
  return {
    excerpt: excerpt.finish(false),
    differs: differs(root),
    summary: () => summaryOf(context, root),
    footnote: rows.keysLeftOut > 0 ? `Left out: ${keys}.` : undefined,
  };
}

class DataRows {
  keysLeftOut = 0;
  private readonly context: ReportContext;
  private readonly excerpt: ExcerptBuilder;
  private readonly lineDiffs: LineDiffs;
  /** The branch whose items have had their rows as bytes. */
  private bytes: BranchNode | undefined;

  constructor(context: ReportContext, excerpt: ExcerptBuilder) {
    this.context = context;
    this.excerpt = excerpt;
    this.lineDiffs = new LineDiffs(context, excerpt, newBudget());
  }

  addTree(root: Difference): void {
    const close = (branch: Difference): void => this.addBracket(branch as BranchNode, 'closing');
    for (const node of nodesOf(root, ({ kind }) => kind === 'branch', close)) {
      const isByte = node.parent && node.parent === this.bytes && keyAt(node) === undefined;
      if (!isByte) this.add(node);
    }
  }

  private add(node: Difference): void {
    const { context } = this;
    switch (node.kind) {
      case 'branch':
        this.addBracket(node, 'opening');
        if (addByteRows(context, node, this.excerpt)) this.bytes = node;
        return;
      case 'numbers':
        return this.addNumbers(node);
      case 'same':
        return this.addSame(node);
      case 'changed':
        return this.addChanged(node);
      case 'only':
        for (let offset = 0; offset < node.length; offset++)
          this.addLone(itemLocation(node, offset));
        return;
      case 'moved':
        return this.addChange(
          node,
          movedBlock(node, node.side, inBrief(context, node, node.side, ROOM_FOR_MOVED)),
        );
      case 'repeat':
        return this.addRepeat(node);
    }
  }

  private addBracket(branch: BranchNode, end: 'opening' | 'closing'): void {
    const wrapperSide = branch.pairing?.kind === 'wrapper' ? branch.pairing.side : undefined;
    const changed = wrapperSide !== undefined || (end === 'opening' && !branch.sameTypeAndValue);
    const block = blockOf(changed, (side) =>
      (wrapperSide ?? side) === side
        ? oneLine(() => this.context.printer[end](placed(branch, side), branch[`${side}Shape`]))
        : NO_LINES,
    );
    if (changed) this.addChange(branch, this.withReason(block, branch));
    else this.excerpt.add(block);
  }

  private addNumbers(run: NumbersNode): void {
    const { excerpt } = this;
    const { rows, isOff } = run;
    const height = rows ? rows.size + 2 : 1;
    for (let item = 0; item < run.length; ) {
      if (excerpt.isClosed || (!rows && isOff[item] === 1 && excerpt.isFull)) {
        skipItem(excerpt, run, item++);
        continue;
      }
      const node = itemNode(run, item, this.context.shapes);
      if (node.kind === 'same')
        for (const block of itemBlocks(this.context, node, height)) excerpt.add(block);
      else if (rows) this.addTree(node);
      else this.addChanged(node);
      item += node.kind === 'same' ? node.length : 1;
    }
  }

  private addSame(node: SameNode): void {
    const { context, excerpt } = this;
    const { isReport } = context.renderOptions;
    if (node.length > 1) {
      for (const block of itemBlocks(context, node)) excerpt.add(block);
    } else if (isReport && isUnmentioned(node)) {
      this.keysLeftOut++;
      excerpt.pass(wholeValue(context, node, 'received').count, 0);
    } else if (isReport && typeof node.received === 'function') {
      excerpt.add(blockOf(false, (side) => inBrief(context, node, side, ROOM_FOR_ALIKE)));
    } else {
      excerpt.add(blockOf(false, (side) => wholeValue(context, node, side)));
    }
  }

  private addChanged(node: Difference): void {
    const { context, excerpt } = this;
    const isAgainstPrimitive = isPrimitive(node.received) !== isPrimitive(node.expected);
    const linesOf = isAgainstPrimitive ? shortIfLong : wholeValue;
    const block = blockOf(true, (side) => linesOf(context, node, side));
    if (excerpt.isFull) return excerpt.add(block);
    if (printAlike(context, node)) return this.addAlike(node);
    const values = { received: placed(node, 'received'), expected: placed(node, 'expected') };
    if (!this.lineDiffs.add(values, node)) this.addChange(node, this.withReason(block, node));
  }

  private addLone(location: Location): void {
    const block = blockOf(true, (side) => shortIfLong(this.context, location, side));
    this.addChange(
      location,
      withComment(block, () => commentOnLoneKey(location)),
    );
  }

  private addAlike(node: Difference): void {
    const { context } = this;
    const block = blockOf(true, (side) => inBrief(context, node, side, ROOM_FOR_ALIKE));
    const comment = (): string =>
      node.counts.repeats > 0 ? 'likewise' : commentFor(context, this.reasonAt(node));
    this.addChange(node, withComment(block, comment));
  }

  private addRepeat(node: RepeatNode): void {
    const { context } = this;
    const lineOf = (side: Side): Lines =>
      oneLine(() =>
        context.printer.single(
          placed(node, side),
          brackets(node.first[`${side}Shape`]).join('...'),
        ),
      );
    this.addChange(
      node,
      withComment(blockOf(true, lineOf), () => `differs as at ${context.pathOf(node.first)}`),
    );
  }

  private addChange(location: Location, block: Block): void {
    const holder = location.parent?.parent ? location.parent : location;
    this.excerpt.add({ ...block, place: this.context.placeOf(holder) });
  }

  private withReason(block: Block, node: Difference): Block {
    return withReasonIfAlike(block, () => commentFor(this.context, this.reasonAt(node)));
  }

  private reasonAt(node: Difference): Reason {
    return reasonFor(this.context, { node, location: node, offset: 0 });
  }
}

/** Whether it is a key that `partial` or `objectContaining` does not ask about. */
function isUnmentioned(node: SameNode): boolean {
  if (loneSide(node) !== 'received' || keyAt(node) === undefined) return false;
  return node.parent!.pairing?.kind === 'sample' || node.parent!.comparer.rules.partial;
}

/** Counts the lines of an item that will not be shown, without making its node. */
function skipItem(excerpt: ExcerptBuilder, { rows, isOff }: NumbersNode, item: number): void {
  if (rows === undefined) return excerpt.skip(1, 1, isOff[item] === 1);
  const { size, columns } = rows;
  excerpt.skip(1, 1, false);
  for (let cell = 0, column = 0; cell < size; cell++) {
    const isNumber = columns[column] === cell;
    excerpt.skip(1, 1, isNumber && isOff[item * columns.length + column] === 1);
    if (isNumber) column++;
  }
  excerpt.skip(1, 1, false);
}
