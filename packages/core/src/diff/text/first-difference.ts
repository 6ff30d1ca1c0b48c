import type { Rules } from '../../compare/rules.ts';
import { commonEnds, splitsPair } from '../../text/code-points.ts';
import type { Fold } from '../../text/foldings.ts';
import { splitAtNumerals } from '../../text/numerals.ts';
import type { LeafRule } from '../../tolerance/leaf-rule.ts';
import { numeralsMatch } from '../../tolerance/numbers-in-text.ts';

const PIECE = 4096;
/** No folding reaches across two plain letters. An `m` may end a colour code. */
const SAFE_CUT = /[a-ln-z]{2}/gi;

/** The offset in each text of the first difference that the rules do not allow. */
export function firstDifference(received: string, expected: string, rules?: Rules): number[] {
  const fold = rules?.fold;
  const [a, b] = fold ? [fold(received), fold(expected)] : [received, expected];
  const offsets = rules?.numbersInText
    ? pastNearNumerals(rules.leaves!, a, b)
    : Array<number>(2).fill(commonEnds(a, b).start);
  return fold
    ? [received, expected].map((text, side) => unfolded(text, offsets[side], fold))
    : offsets;
}

function pastNearNumerals(rule: LeafRule, received: string, expected: string): number[] {
  const [a, b] = [splitAtNumerals(received), splitAtNumerals(expected)];
  let [i, j] = [0, 0];
  for (let at = 0; at < a.length && at < b.length; at++) {
    const isNumeral = at % 2 === 1;
    if (isNumeral ? !numeralsMatch(rule, a[at], b[at]) : a[at] !== b[at]) {
      const start = isNumeral ? 0 : commonEnds(a[at], b[at]).start;
      return [i + start, j + start];
    }
    i += a[at].length;
    j += b[at].length;
  }
  return [i, j];
}

/** Where an offset in a folded text is in the text itself. A long text is gone through a piece at a time. */
function unfolded(text: string, offset: number, fold: Fold): number {
  let [start, left] = [0, offset];
  for (;;) {
    SAFE_CUT.lastIndex = start + PIECE;
    const end = (SAFE_CUT.exec(text)?.index ?? text.length) + 1;
    const piece = text.slice(start, end);
    const { length } = fold(piece);
    if (length > left || end > text.length) return start + longestStart(piece, left, fold);
    [start, left] = [end, left - length];
  }
}

/** The length of the longest start of a text that folds to no more than `folded` characters. */
function longestStart(text: string, folded: number, fold: Fold): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    // The letter keeps white space at the cut from being taken for the end of the text.
    if (fold(`${text.slice(0, middle)}x`).length - 1 <= folded) low = middle;
    else high = middle - 1;
  }
  return splitsPair(text, low) ? low - 1 : low;
}
