import { DeltaRule } from '../../tolerance/delta-rule.ts';
import { textsMatch } from '../../tolerance/numbers-in-text.ts';
import { differInSubstance } from '../../diff/text/foldings-between.ts';
import type { Proposal } from './cause.ts';
import { adviseRule } from './search/advice.ts';
import type { Failure, TextLeaf } from './search/failure.ts';

export function nearNumerals(failure: Failure): Proposal[] {
  const { context, texts } = failure;
  const { epsilon } = context.settings;
  if (texts.length === 0 || texts[0].comparer.rules.numbersInText) return [];
  const areNear = ({ comparer: { rules }, received, expected }: TextLeaf): boolean => {
    // Where a call is exact, the option needs a limit beside it: the one that is configured.
    const { leaves = new DeltaRule(epsilon, true), fold = String } = rules;
    return (
      !differInSubstance(received, expected, false) &&
      textsMatch(leaves, fold(received), fold(expected))
    );
  };
  const hasLimit = texts[0].comparer.rules.leaves !== undefined;
  const rule = hasLimit ? { numbersInText: true } : { numbersInText: true, epsilon };
  return [
    {
      statement: 'the texts differ only in numbers that are near each other',
      complexity: 0,
      confirm: () => areNear(texts[0]) && failure.everyText(areNear),
      advise: () => adviseRule(failure, [rule]),
    },
  ];
}
