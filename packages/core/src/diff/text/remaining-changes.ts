import type { Rules } from '../../compare/rules.ts';
import { min } from '../../engine/intrinsics.ts';
import type { Budget } from '../../sequence/align.ts';
import type { Region } from '../../sequence/runs.ts';
import { stringChanges } from '../../sequence/string-changes.ts';
import { type NumeralTest, type Pieces, wordChanges } from '../../sequence/word-changes.ts';
import { Folded } from '../../text/folded.ts';
import { splitAtNumerals } from '../../text/numerals.ts';
import { numeralsMatch } from '../../tolerance/numbers-in-text.ts';
import { gapsBetween, LONGEST_IN_WORDS, rowsIn } from './text-comparison.ts';

/** Past this many characters, a line that differs is one change. */
const MOST_CUT_INTO_WORDS = 2_000_000;

interface Lines {
  readonly pieces: readonly Pieces[];
  /** Where each starts, and then where the last ends. */
  readonly starts: readonly number[];
}

/**
 * What still differs between two texts under `ignoreText` and `numbersInText`. It is looked for in the
 * folded texts, as the verdict is, and given as offsets into the texts as they are.
 */
export function remainingChanges(
  received: string,
  expected: string,
  rules: Rules,
  budget: Budget,
): Region[] {
  const [a, b] = [received, expected].map((text) => new Folded(text, rules.fold));
  // Where the final newline was folded away, a line must not differ just for being the last.
  const ending = rules.fold?.('.\n') === '.' ? '\n' : '';
  const [linesOfA, linesOfB] = [a, b].map(({ text }) =>
    linesOf(text && text + ending, rules.numbersInText || text.length <= LONGEST_IN_WORDS),
  );
  const isNear: NumeralTest = (x, y) => rules.numbersInText && numeralsMatch(rules.leaves!, x, y);
  return changesBetween(linesOfA, linesOfB, isNear, budget).map((change) => {
    const [from, to] = a.originOf(change.received, change.receivedEnd);
    const [start, end] = b.originOf(change.expected, change.expectedEnd);
    return { received: from, receivedEnd: to, expected: start, expectedEnd: end };
  });
}

/** Numerals are found in the whole text, since an SVG path may run over several lines. */
function linesOf(text: string, findsNumerals: boolean): Lines {
  const pieces: string[][] = [[]];
  const starts = [0];
  let offset = 0;
  for (const piece of findsNumerals ? splitAtNumerals(text) : [text]) {
    const parts = piece.split('\n');
    parts.forEach((part, index) => {
      const endsLine = index < parts.length - 1;
      pieces.at(-1)!.push(endsLine ? `${part}\n` : part);
      offset += part.length + Number(endsLine);
      if (!endsLine) return;
      pieces.push([]);
      starts.push(offset);
    });
  }
  if (starts.at(-1) === text.length) pieces.pop();
  else starts.push(text.length);
  return { pieces, starts };
}

function changesBetween(a: Lines, b: Lines, isNear: NumeralTest, budget: Budget): Region[] {
  const same = (i: number, j: number): boolean => {
    const [x, y] = [a.pieces[i], b.pieces[j]];
    return (
      x.length === y.length &&
      x.every((piece, at) => piece === y[at] || (at % 2 === 1 && isNear(piece, y[at])))
    );
  };
  const [received, expected] = [a, b].map(({ pieces }) =>
    pieces.map((line) => line.filter((_, at) => at % 2 === 0).join('0')),
  );
  let room = MOST_CUT_INTO_WORDS;
  const changesInRow = (gap: Region, row: number): Region[] => {
    const [i, j] = [gap.received + row, gap.expected + row];
    const lines = {
      received: a.starts[min(i, gap.receivedEnd)],
      receivedEnd: a.starts[min(i + 1, gap.receivedEnd)],
      expected: b.starts[min(j, gap.expectedEnd)],
      expectedEnd: b.starts[min(j + 1, gap.expectedEnd)],
    };
    if (i >= gap.receivedEnd || j >= gap.expectedEnd) return [lines];
    room -= lines.receivedEnd - lines.received;
    const isHuge = lines.receivedEnd - lines.received > MOST_CUT_INTO_WORDS;
    if (room < 0 && !isHuge) return [lines];
    // Without its line breaks, a long text is one huge line.
    const changes = isHuge
      ? stringChanges(a.pieces[i].join(''), b.pieces[j].join(''), true)
      : wordChanges(a.pieces[i], b.pieces[j], budget, isNear);
    return changes.map((change) => ({
      received: lines.received + change.received,
      receivedEnd: lines.received + change.receivedEnd,
      expected: lines.expected + change.expected,
      expectedEnd: lines.expected + change.expectedEnd,
    }));
  };
  return gapsBetween({ received, expected }, budget, same).flatMap((gap) =>
    Array.from({ length: rowsIn(gap) }, (_, row) => changesInRow(gap, row)).flat(),
  );
}
