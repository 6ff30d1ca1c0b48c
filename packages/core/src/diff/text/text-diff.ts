// The diff of two texts under the rules of a part: lines are aligned, and those that differ are refined
// into spans. Like the verdict it compares the folded texts, but it points into the texts as written.

import type { Rules } from '../../compare/rules.ts';
import { max, min } from '../../engine/intrinsics.ts';
import { type Budget, newBudget } from '../../sequence/align.ts';
import type { Region } from '../../sequence/runs.ts';
import type { Fold } from '../../text/foldings.ts';
import type { Span } from '../../text/line.ts';
import { numeralAt, pairNumerals, scan } from '../../text/numerals.ts';
import { numeralsMatch } from '../../tolerance/numbers-in-text.ts';
import type { Side } from '../../value/shape.ts';
import { Folded } from './folded.ts';
import { Lines } from './lines.ts';
import { changesInRows, differingLines, MOST_IN_WORDS, type Row, rowsIn } from './search.ts';
import { type BySide, bySide, regionOf, spanIn } from './sides.ts';
import { areSame, type NumeralTest } from './spans.ts';

/** What may differ between two texts. */
interface TextRules {
  readonly fold?: Fold | undefined;
  readonly isNear?: NumeralTest | undefined;
  /** Whether a lone carriage return ends a line. */
  readonly endsAtReturn?: boolean;
  readonly ignoresWhitespace?: boolean;
}

/** Where a change is on one side. Its text may run on past the end of the line. */
export interface Place {
  /** From 0. */
  readonly line: number;
  readonly start: number;
  readonly text: string;
}

/** A side that lacks the whole line has no place. */
export type Change = BySide<Place | undefined>;

/** Where every difference counts, words only make nicer quotations, which is not worth more time. */
const LONGEST_EXACT_IN_WORDS = 200_000;

function textRulesOf({ fold, numbersInText, leaves, leeway, settings }: Rules): TextRules {
  return {
    fold,
    isNear: numbersInText ? (a, b) => numeralsMatch(leaves!, a, b) : undefined,
    // To `patch`, only a newline ends a line.
    endsAtReturn: leeway.ignoreText.includes('lineEndings') && !settings.raw,
    ignoresWhitespace: leeway.ignoreText.includes('whitespace'),
  };
}

/** If the rules allow all that differs, the texts failed for another reason, and all of it is shown. */
export function diffTexts(texts: BySide<string>, rules: Rules, budget?: Budget): TextDiff {
  const diff = new TextDiff(texts, textRulesOf(rules), budget);
  return diff.gaps.length > 0 ? diff : new TextDiff(texts, {}, budget);
}

/** Where the diff of two texts starts in each. That takes no aligning, so it is quick. */
export function firstDifference(received: string, expected: string, rules?: Rules): number[] {
  const { fold, isNear } = rules ? textRulesOf(rules) : {};
  const folded = [received, expected].map((text) => new Folded(text, fold));
  const [a, b] = folded.map(({ text }) => (isNear ? scan(text) : { text, numerals: [] }));
  const offsets = pairNumerals(a, b, (index) => isNear!(numeralAt(a, index), numeralAt(b, index)));
  return folded.map((side, at) => side.startOf(offsets?.[at] ?? side.text.length));
}

export class TextDiff {
  /** The texts as written. */
  readonly lines: BySide<Lines>;
  /** The lines that differ. */
  readonly gaps: Region[] = [];
  readonly changedLines: number;
  /** The spans that differ: all of them if it is lenient, and else those of the lines asked for so far. */
  readonly changes: BySide<Span>[] = [];
  /** Whether some differences are allowed, so that lines outside the gaps may differ too. */
  readonly isLenient: boolean;
  /** In a longer line, only the first changes are told apart. */
  readonly longestInWords: number;

  private readonly ignoresWhitespace: boolean;
  private readonly folded: BySide<Folded>;
  /** The search for changes, and what it has found so far. */
  private readonly rows: Iterator<Row, void>;
  private readonly byLine: Change[][] = [];
  private readonly spans: BySide<Span[][]> = { received: [], expected: [] };

  constructor(texts: BySide<string>, rules: TextRules, budget: Budget = newBudget()) {
    const { fold, isNear } = rules;
    this.isLenient = fold !== undefined || isNear !== undefined;
    this.longestInWords = this.isLenient ? MOST_IN_WORDS : LONGEST_EXACT_IN_WORDS;
    this.ignoresWhitespace = rules.ignoresWhitespace ?? false;
    this.lines = bySide((side) => new Lines(texts[side], rules.endsAtReturn));
    this.folded = bySide((side) => new Folded(texts[side], fold));

    // Where the final newline was folded away, a line must not differ just for being the last.
    const ending = fold?.('.\n') === '.' ? '\n' : '';
    const linesOf = ({ text }: Folded): Lines => new Lines(text && text + ending);
    const compared = fold ? bySide((side) => linesOf(this.folded[side])) : this.lines;
    // Short lenient texts are all keyed by their words, which decides their diff past the search budget.
    const isShort =
      max(compared.received.text.length, compared.expected.text.length) <= LONGEST_EXACT_IN_WORDS;
    const gaps = differingLines(
      compared,
      isNear ?? (fold && isShort ? areSame : undefined),
      budget,
    );
    this.rows = changesInRows(
      compared,
      gaps,
      { isNear, longestInWords: this.longestInWords },
      budget,
    );

    // Foldings can join lines or drop them. Only the spans then tell which written lines differ.
    if (!this.isLenient) this.gaps = gaps;
    this.changedLines = this.isLenient
      ? this.changesByLine(Infinity).length
      : gaps.reduce((sum, gap) => sum + rowsIn(gap), 0);
  }

  /** The changes in each of the first lines that differ. */
  changesByLine(limit: number): Change[][] {
    while (this.byLine.length < limit) {
      const { done, value: row } = this.rows.next();
      if (done) break;
      // With white space ignored the texts are one row, in which whole lines may have come or gone.
      const mayBeLone = !row.isPair || this.ignoresWhitespace;
      for (const change of row.changes)
        this.add(
          bySide((side) => this.asWritten(side, change)),
          mayBeLone,
        );
    }
    return this.byLine.slice(0, limit);
  }

  /** What counts as changed in a line; nothing if every difference does. */
  spansIn(side: Side, line: number): Span[] | undefined {
    return this.isLenient ? (this.spans[side][line] ?? []) : undefined;
  }

  /** Ignored white space at the ends of a change may lie in other lines, so it is left out. */
  private asWritten(side: Side, change: Region): Span {
    const [start, end] = this.folded[side].originOf(...spanIn(change, side));
    const text = this.lines[side].text.slice(start, end);
    if (!this.ignoresWhitespace || text.trim() === '') return [start, end];
    return [end - text.trimStart().length, start + text.trimEnd().length];
  }

  private add(spans: BySide<Span>, mayBeLone: boolean): void {
    this.changes.push(spans);
    const lines = bySide((side): Span => {
      const own = this.lines[side];
      if (!mayBeLone || !this.lacksLines(side, spans)) return own.touchedBy(spans[side]);
      return [own.lineAfter(spans[side][0]), own.lineAfter(spans[side][0])];
    });
    if (this.isLenient) addGap(this.gaps, regionOf(lines.received, lines.expected));
    const change = bySide((side) => this.mark(side, spans[side], lines[side]));
    const last = this.byLine.at(-1);
    if (last && change.received && change.received.line === last[0].received?.line)
      last.push(change);
    else this.byLine.push([change]);
  }

  /** Whether one side has nothing where the other has whole lines. */
  private lacksLines(side: Side, spans: BySide<Span>): boolean {
    const other = side === 'received' ? 'expected' : 'received';
    if (this.lines[side].all.length === 0) return true;
    if (spans[side][0] < spans[side][1] || spans[other][0] === spans[other][1]) return false;
    return this.lines[other].around(spans[other]).trim() === '';
  }

  private mark(side: Side, [start, end]: Span, [first, last]: Span): Place | undefined {
    if (first === last) return undefined;
    const starts = this.lines[side].starts();
    for (let line = first; line < last; line++) {
      const span: Span = [max(start - starts[line], 0), min(end, starts[line + 1]) - starts[line]];
      (this.spans[side][line] ??= []).push(span);
    }
    return {
      line: first,
      start: start - starts[first],
      text: this.lines[side].text.slice(start, end),
    };
  }
}

/** Appends a gap, or lengthens the last one if the two share a line. */
function addGap(gaps: Region[], gap: Region): void {
  const last = gaps.at(-1);
  if (!last || (gap.received >= last.receivedEnd && gap.expected >= last.expectedEnd))
    gaps.push(gap);
  else
    gaps[gaps.length - 1] = regionOf(
      [last.received, max(gap.receivedEnd, last.receivedEnd)],
      [last.expected, max(gap.expectedEnd, last.expectedEnd)],
    );
}
