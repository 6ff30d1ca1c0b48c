import { BYTES_PER_ROW, hexRow, hexRowCount } from '../../dump/hex.ts';
import { max, min } from '../../engine/intrinsics.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { type Branch, itemComparer, locationIn } from '../../tour/location.ts';
import { type Lines, linesFrom } from './blocks.ts';
import type { ExcerptBuilder } from './excerpt.ts';
import type { Findings } from './findings.ts';

/** Adds two sides' bytes as hex rows, offset against offset. */
export function addHexBlocks(branch: Branch, excerpt: ExcerptBuilder, findings: Findings): void {
  const a = branch.receivedShape.items;
  const b = branch.expectedShape.items;
  const [shorter, longer] = [min(a.length, b.length), max(a.length, b.length)];
  const rules = itemComparer(branch)?.rules;
  const isExact = rules && !rules.leaves && !rules.isIgnored && !rules.runner?.test;
  const matches = (index: number): boolean =>
    isExact
      ? a[index] === b[index]
      : locationIn(branch, index, index).comparer.equal(a[index], b[index]);

  const countChanges = (row: number): number => {
    let changes = 0;
    const end = min((row + 1) * BYTES_PER_ROW, longer);
    for (let index = row * BYTES_PER_ROW; index < end; index++) {
      if (index < shorter && matches(index)) continue;
      changes++;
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
    linesFrom(max(min(to, hexRowCount(bytes)) - from, 0), (offset) => ({
      depth: branch.depth + 1,
      text: hexRow(bytes, from + offset),
    }));

  const rows = max(hexRowCount(a), hexRowCount(b));
  let start = 0;
  let changed = false;
  for (let row = 0; row <= rows; row++) {
    if (row < rows && countChanges(row) > 0 === changed) continue;
    excerpt.add({ changed, received: linesOf(a, start, row), expected: linesOf(b, start, row) });
    start = row;
    changed = !changed;
  }
}
