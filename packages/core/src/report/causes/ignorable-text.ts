// Texts that the options `ignoreText` and `numbersInText` would let pass.

import { leavesMatch } from '../../compare/leaves.ts';
import { holdsTexts, type Location } from '../../diff/location.ts';
import {
  differInSubstance,
  foldingsBetween,
  foldWith,
  namesOf,
} from '../../diff/text/foldings-between.ts';
import { differenceCount } from '../../diff/tree.ts';
import { FOLDINGS, type Folding, type IgnoredText } from '../../text/foldings.ts';
import { listed } from '../../text/words.ts';
import { DeltaRule } from '../../tolerance/delta-rule.ts';
import { textsMatch } from '../../tolerance/numbers-in-text.ts';
import { passesWith } from './advice/advice.ts';
import type { Proposal } from './cause.ts';
import type { Failure, TextLeaf } from './search/failure.ts';
import type { Scope } from './search/scope.ts';

/** An edit distance is too costly to take once for each folding of a longer text. */
const LONGEST_MEASURED = 5000;
/** Each option that is tried on the members of a Set pairs them anew, which is slow for more. */
const MOST_AMONG_MEMBERS = 1000;

export function ignorableText({ failure }: Scope): Proposal[] {
  const [first] = failure.leaves();
  const given = first.comparer.rules.leeway.ignoreText;
  let needed: Folding[] = [];
  let isAllThatDiffers = true;
  const areFoldable = failure.everyText((leaf) => {
    const { received, expected, comparer } = leaf;
    const { ignoreText } = comparer.rules.leeway;
    const fold = foldWith(ignoreText, needed);
    if (needed.length > 0 && fold(received) === fold(expected)) return true;
    const all = foldingsBetween(received, expected, ignoreText);
    const foldings = all ?? foldingsToMatch(leaf);
    isAllThatDiffers &&= all !== undefined;
    needed = FOLDINGS.filter((each) => needed.includes(each) || foldings?.includes(each));
    return foldings !== undefined;
  });
  if (!areFoldable) return amongMembers(failure, given);
  return [
    {
      statement: `the texts ${isAllThatDiffers ? 'differ only in' : 'would match but for'} ${namesOf(needed)}`,
      options: [{ ignoreText: [...new Set([...given, ...needed.map(({ option }) => option)])] }],
    },
  ];
}

/** The foldings after which two texts are within the call's tolerance. */
function foldingsToMatch({
  comparer: { rules },
  received,
  expected,
}: TextLeaf): Folding[] | undefined {
  const isMeasured = rules.numbersInText || (rules.leaves && received.length < LONGEST_MEASURED);
  const match = (a: string, b: string): boolean => leavesMatch(rules, a, b);
  return isMeasured
    ? foldingsBetween(received, expected, rules.leeway.ignoreText, match)
    : undefined;
}

/** The tree pairs the members of a Set by a guess, so there the options themselves are tried. */
function amongMembers(failure: Failure, given: readonly IgnoredText[]): Proposal[] {
  if (differenceCount(failure.root) > MOST_AMONG_MEMBERS) return [];
  const text = [...failure.leaves()].findLast(holdsTexts);
  if (!text || !isInsideMember(text)) return [];
  const suffice = (more: readonly IgnoredText[]): boolean =>
    passesWith(failure.context, { ignoreText: [...given, ...more] });
  let needed = [...new Set(FOLDINGS.map(({ option }) => option))].filter(
    (option) => !given.includes(option),
  );
  if (!suffice(needed)) return [];
  // The later ones let more differ, so they are the first to go.
  for (const option of needed.toReversed()) {
    const others = needed.filter((each) => each !== option);
    if (suffice(others)) needed = others;
  }
  // It is not known which of an option's foldings is at work.
  const names = FOLDINGS.filter(({ option }) => needed.includes(option)).map(({ name }) => name);
  const statement = `the texts would match but for ${listed(names, 'or')}`;
  return needed.length > 0 ? [{ statement, options: [{ ignoreText: [...given, ...needed] }] }] : [];
}

function isInsideMember(location: Location): boolean {
  let holder = location.parent;
  while (holder && !holder.isUnordered) holder = holder.parent;
  return holder !== undefined;
}

export function nearNumerals({ failure }: Scope): Proposal[] {
  const [{ comparer }] = failure.leaves();
  const { epsilon } = failure.context.settings;
  const areNear = ({ comparer: { rules }, received, expected }: TextLeaf): boolean => {
    // Where a call is exact, the option needs a limit beside it: the one that is configured.
    const { leaves = new DeltaRule(epsilon, true), fold = String } = rules;
    return (
      !rules.numbersInText &&
      !differInSubstance(received, expected, false) &&
      textsMatch(leaves, fold(received), fold(expected))
    );
  };
  if (!failure.everyText(areNear)) return [];
  return [
    {
      statement: 'the texts differ only in numbers that are near each other',
      options: [{ numbersInText: true, ...(!comparer.rules.leaves && { epsilon }) }],
    },
  ];
}
