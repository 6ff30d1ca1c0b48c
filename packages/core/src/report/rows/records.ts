// The rows of `dataType: 'records'`: one for each flat object or array of a list.

import { keyAt, type Location, loneSide } from '../../diff/location.ts';
import { itemNode, mismatchesIn } from '../../diff/mismatches.ts';
import { type Difference, differs } from '../../diff/tree.ts';
import { max } from '../../engine/intrinsics.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import type { Key, Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { reasonFor } from '../explain/reason.ts';
import { commentFor } from '../explain/wording.ts';
import {
  blockOf,
  type Lines,
  linesFrom,
  movedBlock,
  NO_LINES,
  withReasonIfAlike,
} from './blocks.ts';
import { summaryOf } from './findings.ts';
import { RecordColumns } from './record-columns.ts';
import type { Diff } from './summary.ts';

/** Nothing if the values are not lists of flat records. */
export function recordsDiff(context: ReportContext, root: Difference): Diff | undefined {
  if (root.kind !== 'branch' || root.pairing) return undefined;
  const columns = RecordColumns.of(context);
  if (columns === undefined) return undefined;
  const { shapes } = context;
  const excerpt = context.newExcerpt(max(root.receivedShape.size, root.expectedShape.size));
  const { paths, leaves, fold, partial } = root.comparer.rules;
  // Where some cells may differ, those that do count are marked one by one.
  const allowsSome = partial || (paths ?? leaves ?? fold) !== undefined;

  const linesOf = (node: Difference, side: Side, marked?: ReadonlySet<Key>): Lines => {
    const first = node[`${side}Index`];
    if (first === UNPAIRED) return NO_LINES;
    return linesFrom('length' in node ? node.length : 1, (offset) => {
      const record = root[`${side}Shape`].part(first + offset);
      return {
        depth: 0,
        text: columns.row(record),
        changes: marked && columns.spansOf(record, marked),
      };
    });
  };
  const add = (node: Difference): void => {
    if (node.kind === 'moved')
      return excerpt.add(movedBlock(node, node.side, linesOf(node, node.side)));
    if (!differs(node) || node.kind === 'only' || excerpt.isFull)
      return excerpt.add(blockOf(differs(node), (side) => linesOf(node, side)));
    const mismatches = [...mismatchesIn(node, shapes)];
    const cells = mismatches.filter(({ location }) => location.parent !== root);
    const marked =
      allowsSome && cells.length > 0
        ? new Set(cells.map(({ location }) => columnOf(location)))
        : undefined;
    const first = mismatches.at(0) ?? { node, location: node, offset: 0 };
    const block = blockOf(true, (side) => linesOf(node, side, marked));
    excerpt.add(withReasonIfAlike(block, () => commentFor(context, reasonFor(context, first))));
  };

  for (const child of root.children) {
    if (child.kind !== 'numbers') add(child);
    for (let item = 0; child.kind === 'numbers' && item < child.length; ) {
      const node = itemNode(child, item, shapes);
      add(node);
      item += node.kind === 'same' ? node.length : 1;
    }
  }
  return {
    excerpt: excerpt.finish(false, columns.heading),
    differs: differs(root),
    summary: () => summaryOf(context, root),
  };
}

function columnOf(cell: Location): Key {
  return keyAt(cell) ?? String(cell[`${loneSide(cell) ?? 'received'}Index`]);
}
