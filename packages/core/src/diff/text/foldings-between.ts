import { max } from '../../engine/intrinsics.ts';
import { commonEnds } from '../../text/code-points.ts';
import {
  CODE_START,
  FOLDINGS,
  type Fold,
  type Folding,
  type IgnoredText,
} from '../../text/foldings.ts';
import { listed } from '../../text/words.ts';

/** A shorter text is folded in less time than a sample of it takes to prepare. */
const LONG_TEXT = 2000;
/** The sample takes in the word or colour code that the first difference is in, and a few lines more. */
const [BEFORE, AFTER] = [40, 200];
/** The sample may end in the middle of one. */
const WHOLE_OR_CUT_CODE = new RegExp(`${CODE_START}m?`, 'g');

/**
 * The fewest foldings, beyond those of the options `given`, after which two texts match. Nothing if
 * there are none.
 */
export function foldingsBetween(
  received: string,
  expected: string,
  given: readonly IgnoredText[],
  match?: (received: string, expected: string) => boolean,
): Folding[] | undefined {
  if (differInSubstance(received, expected, match === undefined)) return undefined;
  const areAlike = match ?? ((a, b) => a === b);
  let [a, b] = [received, expected];
  let needed = FOLDINGS.filter(({ option, fold }) => {
    const [before, otherBefore] = [a, b];
    [a, b] = [fold(a), fold(b)];
    return !given.includes(option) && (a !== before || b !== otherBefore);
  });
  if (!areAlike(a, b)) return undefined;
  const suffice = (foldings: readonly Folding[]): boolean => {
    const fold = foldWith(given, foldings);
    return areAlike(fold(received), fold(expected));
  };
  // The later ones let more differ, so they are the first to go.
  for (const folding of needed.toReversed()) {
    const others = needed.filter((each) => each !== folding);
    if (suffice(others)) needed = others;
  }
  return needed.length > 0 ? needed : undefined;
}

/** One fold that applies the foldings of the options `given`, and `more`. */
export function foldWith(given: readonly IgnoredText[], more: readonly Folding[]): Fold {
  const all = FOLDINGS.filter((each) => given.includes(each.option) || more.includes(each));
  return (text) => all.reduce((rest, { fold }) => fold(rest), text);
}

export function namesOf(foldings: readonly Folding[]): string {
  return listed([...new Set(foldings.map(({ name }) => name))], 'and');
}

/**
 * Whether the letters around the first difference of two long texts differ in a way that no folding
 * could undo. That spares most long texts the cost of being folded.
 */
export function differInSubstance(
  received: string,
  expected: string,
  digitsCount: boolean,
): boolean {
  if (max(received.length, expected.length) < LONG_TEXT) return false;
  const { start } = commonEnds(received, expected);
  const [a, b] = [received, expected].map((text) =>
    text
      .slice(max(start - BEFORE, 0), start + AFTER)
      .toUpperCase()
      .toLowerCase()
      .normalize('NFD')
      .replace(WHOLE_OR_CUT_CODE, '')
      .replace(digitsCount ? /[^a-z\d]/g : /(?<=\d)e|[^a-z]/g, ''),
  );
  const areWhole = max(received.length, expected.length) <= start + AFTER;
  return areWhole ? a !== b : !a.startsWith(b) && !b.startsWith(a);
}
