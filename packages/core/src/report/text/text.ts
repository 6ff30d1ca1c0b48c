import type { Rules } from '../../compare/rules.ts';
import { type BySide, bySide } from '../../diff/text/sides.ts';
import { diffTexts, type TextDiff } from '../../diff/text/text-diff.ts';
import { max } from '../../engine/intrinsics.ts';
import { type Region, wholeRegion } from '../../sequence/runs.ts';
import type { Line } from '../../text/line.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { type Block, linesFrom } from '../rows/blocks.ts';
import type { ExcerptBuilder } from '../rows/excerpt.ts';
import type { Diff } from '../rows/summary.ts';
import { jsonDifferences, jsonNotes } from './json.ts';
import { textFindings } from './text-findings.ts';

const EMPTY: Line = { depth: 0, text: "''", comment: 'empty' };

export function textDiff(
  context: ReportContext,
  received: string,
  expected: string,
  rules: Rules = context.comparer.rules,
): Diff {
  const texts = diffTexts({ received, expected }, rules);
  // An empty text has no lines, so a report gives it one that says so.
  const { isReport, raw } = context.renderOptions;
  const { counts, gaps } = linesToShow(texts, isReport && !raw);
  const excerpt = context.newExcerpt(max(counts.received, counts.expected));
  addLineBlocks(excerpt, counts, gaps, (side, index) => {
    const text = texts.lines[side].all.at(index);
    return text === undefined ? EMPTY : { depth: 0, text, changes: texts.spansIn(side, index) };
  });
  return {
    excerpt: excerpt.finish(true),
    differs: texts.gaps.length > 0,
    summary() {
      const json = jsonDifferences(context, received, expected, rules);
      const summary = textFindings(context, texts, rules);
      return json ? { ...summary, notes: jsonNotes(json) } : summary;
    },
  };
}

/** How many lines each side has, and which differ. An empty text may get a line, unlike all others. */
export function linesToShow(
  { lines, gaps }: TextDiff,
  showsEmpty: boolean,
): { counts: BySide<number>; gaps: readonly Region[] } {
  const counts = bySide((side) => max(lines[side].all.length, Number(showsEmpty)));
  const addsLine = showsEmpty && (lines.received.text === '' || lines.expected.text === '');
  return { counts, gaps: addsLine ? [wholeRegion(counts.received, counts.expected)] : gaps };
}

/** Adds the blocks of two lists of lines that differ in `gaps`. */
export function addLineBlocks(
  excerpt: ExcerptBuilder,
  counts: BySide<number>,
  gaps: readonly Region[],
  lineAt: (side: Side, index: number) => Line,
  place?: Block['place'],
): void {
  let [received, expected] = [0, 0];
  const addUpTo = (changed: boolean, receivedEnd: number, expectedEnd: number): void => {
    const [i, j] = [received, expected];
    [received, expected] = [receivedEnd, expectedEnd];
    if (excerpt.isClosed) return excerpt.skip(receivedEnd - i, expectedEnd - j, changed);
    excerpt.add({
      changed,
      place,
      received: linesFrom(receivedEnd - i, (offset) => lineAt('received', i + offset)),
      expected: linesFrom(expectedEnd - j, (offset) => lineAt('expected', j + offset)),
    });
  };
  for (const gap of gaps) {
    addUpTo(false, gap.received, gap.expected);
    addUpTo(true, gap.receivedEnd, gap.expectedEnd);
  }
  addUpTo(false, counts.received, counts.expected);
}
