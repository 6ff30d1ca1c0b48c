import { BYTES_PER_ROW, hexRow, hexRowCount } from '../../dump/hex.ts';
import { floor, INFINITY, max, min } from '../../engine/intrinsics.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { type Branch, itemComparer, locationIn } from '../../diff/location.ts';
import type { ReportContext } from '../context.ts';
import { type Lines, linesFrom } from './blocks.ts';
import type { ExcerptBuilder } from './excerpt.ts';
import type { Findings } from './findings.ts';

/** More changed rows of hex than this part of `maxRows` tell a reader nothing more. */
const PART_OF_ROWS = 1 / 25;
const LEAST_ROWS = 8;
/** A hunk costs its context and its border too. */
export const ROWS_AROUND_HUNK = 3;

/** Adds two sides' bytes as hex rows, offset against offset. */
export function addHexBlocks(
  context: ReportContext,
  branch: Branch,
  excerpt: ExcerptBuilder,
  findings: Findings,
): void {
  const a = branch.receivedShape.items;
  const b = branch.expectedShape.items;
  const [shorter, longer] = [min(a.length, b.length), max(a.length, b.length)];
  const rules = itemComparer(branch)?.rules;
  const isExact = rules && !rules.leaves && !rules.isIgnored && !rules.runner?.test;
  const matches = (index: number): boolean =>
    isExact
      ? a[index] === b[index]
      : locationIn(branch, index, index).comparer.equal(a[index], b[index]);

  const inserted = isExact ? insertion(a, b) : undefined;
  if (inserted !== undefined) {
    const [i, j] = a.length > b.length ? [inserted, UNPAIRED] : [UNPAIRED, inserted];
    findings.add(locationIn(branch, i, j));
  }

  const countChanges = (row: number): number => {
    let changes = 0;
    const end = min((row + 1) * BYTES_PER_ROW, longer);
    for (let index = row * BYTES_PER_ROW; index < end; index++) {
      if (index < shorter && matches(index)) continue;
      changes++;
      if (inserted !== undefined) break;
      if (!findings.wantsMore) findings.count++;
      else
        findings.add(
          locationIn(
            branch,
            index < a.length ? index : UNPAIRED,
            index < b.length ? index : UNPAIRED,
          ),
        );
    }
    return changes;
  };
  const linesOf = (bytes: ArrayLike<unknown>, from: number, to: number): Lines =>
    linesFrom(max(min(to, hexRowCount(bytes)) - from, 0), (offset) =>
      hexRow(bytes, from + offset, branch.depth + 1),
    );

  const rows = max(hexRowCount(a), hexRowCount(b));
  // The rows at which equal and changed stretches take turns, an equal one first.
  const turns = [0];
  let changedRows = 0;
  for (let row = 0; row < rows; row++) {
    const changed = countChanges(row) > 0;
    if (changed) changedRows++;
    if (changed !== (turns.length % 2 === 0)) turns.push(row);
  }

  const { isReport, maxRows } = context.renderOptions;
  const most = max(floor(maxRows * PART_OF_ROWS), LEAST_ROWS);
  const isCut = isReport && changedRows > most;
  if (isCut) excerpt.narrow(1);
  const place = context.placeOf(branch);
  let room = isCut ? most : INFINITY;
  for (let turn = 0; turn < turns.length; turn++) {
    const changed = turn % 2 === 1;
    const isRest = changed && room <= 0;
    const [from, to] = [turns[turn], isRest ? rows : (turns[turn + 1] ?? rows)];
    const [received, expected] = [linesOf(a, from, to), linesOf(b, from, to)];
    excerpt.add({ changed, received, expected, place, mostRows: room });
    if (isRest) return;
    if (changed) room -= to - from + ROWS_AROUND_HUNK;
  }
}

/** Where one side has a byte more, if that is all that differs. It shifts all the rows after it. */
function insertion(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number | undefined {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (longer.length !== shorter.length + 1) return undefined;
  let start = 0;
  while (start < shorter.length && shorter[start] === longer[start]) start++;
  for (let index = start; index < shorter.length; index++)
    if (shorter[index] !== longer[index + 1]) return undefined;
  return start;
}
