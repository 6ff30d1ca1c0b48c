import { max } from '../../engine/intrinsics.ts';
import { commonEnds } from '../../text/code-points.ts';
import { FOLDINGS, type Fold, type Folding, type IgnoredText } from '../../text/foldings.ts';
import { listed } from '../../text/words.ts';

const LONG_TEXT = 2000;
const [BEFORE, AFTER] = [40, 200];
// oxlint-disable-next-line no-control-regex
const NO_SUBSTANCE = /\u001b\[[\d;:]*m?|[^a-z]/g;

/**
 * The fewest foldings, beyond those of the options `given`, after which two texts match. Nothing if
 * there are none.
 */
export function foldingsBetween(
  received: string,
  expected: string,
  given: readonly IgnoredText[],
  match: (received: string, expected: string) => boolean = (a, b) => a === b,
): Folding[] | undefined {
  if (differInSubstance(received, expected)) return undefined;
  const suffice = (foldings: readonly Folding[]): boolean => {
    const fold = foldWith(given, foldings);
    return match(fold(received), fold(expected));
  };
  let needed = FOLDINGS.filter(({ option }) => !given.includes(option));
  if (!suffice(needed)) return undefined;
  // The later ones let more differ, so they are the first to go.
  for (const folding of needed.toReversed()) {
    const others = needed.filter((each) => each !== folding);
    if (suffice(others)) needed = others;
  }
  return needed.length > 0 ? needed : undefined;
}

/** The foldings of some options and some more, as one. */
export function foldWith(given: readonly IgnoredText[], more: readonly Folding[]): Fold {
  const all = FOLDINGS.filter((each) => given.includes(each.option) || more.includes(each));
  return (text) => all.reduce((rest, { fold }) => fold(rest), text);
}

export function namesOf(foldings: readonly Folding[]): string {
  return listed([...new Set(foldings.map(({ name }) => name))], 'and');
}

/** A quick look at the letters around the first difference, which spares most long texts the folding. */
export function differInSubstance(received: string, expected: string): boolean {
  if (max(received.length, expected.length) < LONG_TEXT) return false;
  const { start } = commonEnds(received, expected);
  const [a, b] = [received, expected].map((text) =>
    text
      .slice(max(start - BEFORE, 0), start + AFTER)
      .toUpperCase()
      .toLowerCase()
      .normalize('NFD')
      .replace(/(?<=\d)e(?=[-+]?\d|[-+]?$)/g, '')
      .replace(NO_SUBSTANCE, ''),
  );
  return !a.startsWith(b) && !b.startsWith(a);
}
