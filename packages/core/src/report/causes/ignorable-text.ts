import { leavesMatch } from '../../compare/leaves.ts';
import { FOLDINGS, type Folding } from '../../text/foldings.ts';
import { foldingsBetween, foldWith, namesOf } from '../../diff/text/foldings-between.ts';
import type { Proposal } from './cause.ts';
import { adviseRule } from './search/advice.ts';
import type { Failure, TextLeaf } from './search/failure.ts';

/** An edit distance is too costly to take once for each folding of a longer text. */
const LONGEST_MEASURED = 5000;

export function ignorableText(failure: Failure): Proposal[] {
  const { texts } = failure;
  const needed = new Set<Folding>();
  let isAllThatDiffers = true;
  for (const leaf of texts) {
    const { received, expected, comparer } = leaf;
    const { ignoreText } = comparer.rules.leeway;
    const all = foldingsBetween(received, expected, ignoreText);
    const foldings =
      all ?? (isMeasured(leaf) && foldingsBetween(received, expected, ignoreText, matcherOf(leaf)));
    if (!foldings) return [];
    isAllThatDiffers &&= all !== undefined;
    for (const folding of foldings) needed.add(folding);
  }
  if (needed.size === 0) return [];

  const foldings = FOLDINGS.filter((folding) => needed.has(folding));
  const options = foldings.map(({ option }) => option);
  const ignoreText = [...new Set([...texts[0].comparer.rules.leeway.ignoreText, ...options])];
  return [
    {
      statement: `the texts ${isAllThatDiffers ? 'differ only in' : 'would match but for'} ${namesOf(foldings)}`,
      complexity: 0,
      confirm: () =>
        failure.everyText((leaf) => {
          const fold = foldWith(leaf.comparer.rules.leeway.ignoreText, foldings);
          const [a, b] = [fold(leaf.received), fold(leaf.expected)];
          return isAllThatDiffers ? a === b : matcherOf(leaf)(a, b);
        }),
      advise: () => adviseRule(failure, [{ ignoreText }]),
    },
  ];
}

function isMeasured({ comparer: { rules }, received }: TextLeaf): boolean {
  return rules.numbersInText || (rules.leaves !== undefined && received.length < LONGEST_MEASURED);
}

function matcherOf({ comparer }: TextLeaf): (received: string, expected: string) => boolean {
  return (received, expected) => leavesMatch(comparer.rules, received, expected);
}
