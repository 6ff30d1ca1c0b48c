import { comma, type Placed } from '../../dump/printer.ts';
import { functionLines } from '../../dump/syntax.ts';
import { max } from '../../engine/intrinsics.ts';
import type { Budget } from '../../sequence/align.ts';
import type { Region } from '../../sequence/runs.ts';
import { quote } from '../../text/escape.ts';
import type { Line, Span } from '../../text/line.ts';
import type { Location } from '../../diff/location.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { type Block, oneLine } from '../rows/blocks.ts';
import type { ExcerptBuilder } from '../rows/excerpt.ts';
import { gapsBetween } from '../../diff/text/search.ts';
import { type BySide, bySide } from '../../diff/text/sides.ts';
import { addLineBlocks, linesToShow } from './text.ts';
import { diffTexts, type TextDiff } from '../../diff/text/text-diff.ts';

type Values = BySide<Placed>;
type Pair = Values & Pick<Block, 'place'>;

/** Each mark costs a pass over its line, and a long line shows only its first few. */
const MOST_CHANGES_MARKED = 100;

/** Diffs strings and functions inside data by their lines, where that helps. */
export class LineDiffs {
  private readonly context: ReportContext;
  private readonly excerpt: ExcerptBuilder;
  private readonly budget: Budget;

  constructor(context: ReportContext, excerpt: ExcerptBuilder, budget: Budget) {
    this.context = context;
    this.excerpt = excerpt;
    this.budget = budget;
  }

  /** Adds the rows of two strings or two functions. Returns false if they are better shown as plain values. */
  add(values: Values, location: Location): boolean {
    const pair = { ...values, place: this.context.placeOf(location) };
    const { rules } = location.comparer;
    const [received, expected] = [pair.received.value, pair.expected.value];
    if (typeof received === 'function' && typeof expected === 'function')
      return this.addSources(pair, functionLines(received), functionLines(expected));
    if (typeof received !== 'string' || typeof expected !== 'string' || received === expected)
      return false;
    const isLenient = rules.fold !== undefined || rules.numbersInText;
    if (!isLenient && !received.includes('\n') && !expected.includes('\n')) return false;
    return this.addStrings(pair, diffTexts({ received, expected }, rules, this.budget));
  }

  private addSources(pair: Pair, received: string[], expected: string[]): boolean {
    if (max(received.length, expected.length) < 2) return false;
    const lines = { received, expected };
    const gaps = gapsBetween(lines, this.budget);
    if (gaps.length === 0) return false;
    const counts = { received: received.length, expected: expected.length };
    this.addUnderLabel(pair, counts, gaps, '', (side, index) => ({ text: lines[side][index] }));
    return true;
  }

  private addStrings(pair: Pair, texts: TextDiff): boolean {
    const { printer } = this.context;
    // An empty string is still one literal.
    const { counts, gaps } = linesToShow(texts, true);
    const literal = (side: Side, index: number, label: string = ''): Omit<Line, 'depth'> => {
      const line = texts.lines[side].all[index] ?? '';
      const offsetOf = (at: number): number => label.length + quote(line.slice(0, at)).length - 1;
      const changes = texts.spansIn(side, index)?.slice(0, MOST_CHANGES_MARKED);
      return {
        text: label + quote(line),
        origin: label.length + 1,
        changes: changes?.map(([start, end]): Span => [offsetOf(start), offsetOf(end)]),
      };
    };
    if (max(counts.received, counts.expected) > 1) {
      this.addUnderLabel(pair, counts, gaps, ' +', literal);
      return true;
    }
    const lines = bySide((side) =>
      oneLine(() => {
        const line = literal(side, 0, printer.label(pair[side]));
        return { ...line, depth: pair[side].depth, text: line.text + comma(pair[side]) };
      }),
    );
    this.excerpt.add({ changed: true, ...lines, place: pair.place });
    return true;
  }

  private addUnderLabel(
    pair: Pair,
    counts: BySide<number>,
    gaps: readonly Region[],
    joiner: string,
    lineAt: (side: Side, index: number) => Omit<Line, 'depth'>,
  ): void {
    const label = this.context.printer.label(pair.received).trimEnd();
    if (label !== '') {
      const line = oneLine(() => ({ depth: pair.received.depth, text: label }));
      this.excerpt.add({ changed: false, received: line, expected: line });
    }
    const indentedAt = (side: Side, index: number): Line => {
      const line = lineAt(side, index);
      const end = index === counts[side] - 1 ? comma(pair[side]) : joiner;
      return { ...line, depth: pair[side].depth + (label === '' ? 0 : 1), text: line.text + end };
    };
    addLineBlocks(this.excerpt, counts, gaps, indentedAt, pair.place);
  }
}
