import { max, min } from '../../engine/intrinsics.ts';
import { align, type Budget, newBudget } from '../../sequence/align.ts';
import { type Region, wholeRegion, withGaps } from '../../sequence/runs.ts';
import type { Line } from '../../text/line.ts';
import { grouped } from '../../text/words.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { divergence, lineAndColumn } from '../explain/text-details.ts';
import { linesFrom } from './blocks.ts';
import type { ExcerptBuilder } from './excerpt.ts';
import { type Diff, type Finding, NAMED } from './summary.ts';

/** Aligns two lists of lines and adds their blocks. Returns the regions that differ. */
export function addLineBlocks(
  excerpt: ExcerptBuilder,
  keys: Readonly<Record<Side, readonly string[]>>,
  lineAt: (side: Side, index: number) => Line,
  budget: Budget,
): Region[] {
  const { received, expected } = keys;
  const runs = align(
    {
      receivedLength: received.length,
      expectedLength: expected.length,
      same: (i, j) => received[i] === expected[j],
      keyOf: (side, index) => keys[side][index],
      hasExactKeys: true,
    },
    budget,
  );
  const add = (changed: boolean, i: number, iEnd: number, j: number, jEnd: number): void =>
    excerpt.add({
      changed,
      received: linesFrom(iEnd - i, (offset) => lineAt('received', i + offset)),
      expected: linesFrom(jEnd - j, (offset) => lineAt('expected', j + offset)),
    });
  const gaps: Region[] = [];
  for (const [gap, run] of withGaps(runs, wholeRegion(received.length, expected.length))) {
    if (rowsIn(gap) > 0) gaps.push(gap);
    add(true, gap.received, gap.receivedEnd, gap.expected, gap.expectedEnd);
    add(false, run.received, run.received + run.length, run.expected, run.expected + run.length);
  }
  return gaps;
}

function rowsIn(gap: Region): number {
  return max(gap.receivedEnd - gap.received, gap.expectedEnd - gap.expected);
}

/**
 * A text's lines as keys to compare. Putting each newline back would copy the whole text, so it is
 * the one line without a newline that is marked, by a newline that no other key can hold.
 */
export function lineKeys(text: string): string[] {
  const keys = text.split('\n');
  const last = keys.pop();
  if (last) keys.push(`${last}\n`);
  return keys;
}

export function lineOfKey(key: string): string {
  return key.endsWith('\n') ? key.slice(0, -1) : `${key}\n`;
}

export function textDiff(context: ReportContext, received: string, expected: string): Diff {
  const keys = { received: lineKeys(received), expected: lineKeys(expected) };
  const textAt = (side: Side, index: number): string => lineOfKey(keys[side][index]);
  const excerpt = context.newExcerpt(max(keys.received.length, keys.expected.length));
  const gaps = addLineBlocks(
    excerpt,
    keys,
    (side, index) => ({ depth: 0, text: textAt(side, index) }),
    newBudget(),
  );

  const findingAt = (gap: Region, row: number): Finding => {
    const [i, j] = [gap.received + row, gap.expected + row];
    if (i < gap.receivedEnd && j < gap.expectedEnd) {
      const { column, codePoints } = divergence(textAt('received', i), textAt('expected', j));
      return { place: lineAndColumn(i + 1, column), detail: codePoints };
    }
    const [side, index] =
      i < gap.receivedEnd ? (['received', i] as const) : (['expected', j] as const);
    return {
      place: `line ${grouped(index + 1)}`,
      detail: `only in ${context.renderOptions.labels[side]}`,
    };
  };
  return {
    excerpt: excerpt.finish(true),
    count: gaps.reduce((sum, gap) => sum + rowsIn(gap), 0),
    findings: () =>
      gaps
        .slice(0, NAMED)
        .flatMap((gap) =>
          Array.from({ length: min(rowsIn(gap), NAMED) }, (_, row) => findingAt(gap, row)),
        )
        .slice(0, NAMED),
  };
}
