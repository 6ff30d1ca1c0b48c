// Two lists of bytes, offset against offset: in hex, or one to a line where they differ throughout.

import { itemMatcher } from '../../diff/doubles.ts';
import type { BranchNode } from '../../diff/tree.ts';
import { BYTES_PER_ROW, hexRow } from '../../dump/hex.ts';
import { primitiveText } from '../../dump/syntax.ts';
import { ceil, floor, INFINITY, isView, max, min } from '../../engine/intrinsics.ts';
import type { Line } from '../../text/line.ts';
import type { ReportContext } from '../context.ts';
import { type Lines, linesFrom } from './blocks.ts';
import type { ExcerptBuilder } from './excerpt.ts';

interface ByteLayout {
  readonly bytesPerRow: number;
  /** More changed rows than this tell a reader nothing more, unless `maxRows` was raised. */
  readonly usefulRows: number;
  line(bytes: ArrayLike<unknown>, row: number, depth: number): Line;
}

const HEX: ByteLayout = { bytesPerRow: BYTES_PER_ROW, usefulRows: 8, line: hexRow };
const DECIMAL: ByteLayout = {
  bytesPerRow: 1,
  usefulRows: 16,
  line: (bytes, row, depth) => ({ depth, text: `${primitiveText(bytes[row])},` }),
};
const BYTE_LISTS: readonly unknown[] = ['Int8Array', 'Uint8Array', 'Uint8ClampedArray'];
/** The useful rows grow in step with `maxRows` from here. */
const DEFAULT_MAX_ROWS = 200;
/** A hunk costs its context and its border too. */
const ROWS_AROUND_HUNK = 3;

/** Adds the rows of a branch's items, if they are such bytes, and says whether it did. */
export function addByteRows(
  context: ReportContext,
  branch: BranchNode,
  excerpt: ExcerptBuilder,
): boolean {
  const { receivedShape: a, expectedShape: b, counts, isUnordered } = branch;
  const { isReport, maxRows } = context.renderOptions;
  // A variant under `upTo` is a plain list, whose items may be negative.
  const layout = a.isBinary && b.isBinary && isView(b.items) ? HEX : DECIMAL;
  const most = floor(layout.usefulRows * max(maxRows / DEFAULT_MAX_ROWS, 1));
  const areBytes = BYTE_LISTS.includes(a.storage) && BYTE_LISTS.includes(b.storage);
  const differThroughout = isReport && areBytes && counts.numbersOff + counts.others > most;
  if (isUnordered || (layout === DECIMAL && !differThroughout)) return false;

  const rowsOf = (bytes: ArrayLike<unknown>): number => ceil(bytes.length / layout.bytesPerRow);
  const linesOf = (bytes: ArrayLike<unknown>, from: number, to: number): Lines =>
    linesFrom(max(min(to, rowsOf(bytes)) - from, 0), (offset) =>
      layout.line(bytes, from + offset, branch.depth + 1),
    );
  const rows = max(rowsOf(a.items), rowsOf(b.items));
  const { turns, changedRows } = stretchesOf(branch, rows, layout.bytesPerRow);
  const isCut = isReport && changedRows > most;
  if (isCut) excerpt.narrow(1);
  const place = context.placeOf(branch);
  let room = isCut ? most : INFINITY;
  for (let turn = 0; turn < turns.length; turn++) {
    const changed = turn % 2 === 1;
    const isRest = changed && room <= 0;
    const [from, to] = [turns[turn], isRest ? rows : (turns[turn + 1] ?? rows)];
    const [received, expected] = [linesOf(a.items, from, to), linesOf(b.items, from, to)];
    excerpt.add({ changed, received, expected, place, mostRows: room });
    if (isRest) break;
    if (changed) room -= to - from + ROWS_AROUND_HUNK;
  }
  return true;
}

/** `turns` has the rows at which equal and changed stretches begin in turn, an equal one first. */
function stretchesOf(
  branch: BranchNode,
  rows: number,
  bytesPerRow: number,
): { turns: number[]; changedRows: number } {
  const lengths = [branch.receivedShape.items.length, branch.expectedShape.items.length];
  const [shorter, longer] = [min(...lengths), max(...lengths)];
  const same = itemMatcher(branch);
  const turns = [0];
  let changedRows = 0;
  for (let row = 0; row < rows; row++) {
    const end = min((row + 1) * bytesPerRow, longer);
    let index = row * bytesPerRow;
    while (index < end && index < shorter && same(index, index)) index++;
    const changed = index < end;
    if (changed) changedRows++;
    if (changed !== (turns.length % 2 === 0)) turns.push(row);
  }
  return { turns, changedRows };
}
