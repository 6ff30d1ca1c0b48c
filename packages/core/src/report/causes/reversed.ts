import { itemMatcher } from '../../diff/doubles.ts';
import type { Branch } from '../../diff/location.ts';
import { type Proposal, REARRANGEMENT } from './cause.ts';
import type { Failure } from './search/failure.ts';

export function reversed(failure: Failure): Proposal[] {
  const { labels, lists } = failure;
  if (!lists?.sameTypeAndValue || lists.expectedShape.items.length < 2) return [];
  return [
    {
      statement: `${labels.received} is ${labels.expected} reversed`,
      complexity: REARRANGEMENT,
      confirm: () => failure.everyList(isReversed),
    },
  ];
}

function isReversed(lists: Branch): boolean {
  const { length } = lists.expectedShape.items;
  if (lists.receivedShape.items.length !== length) return false;
  const same = itemMatcher(lists);
  for (let index = 0; index < length; index++) if (!same(length - 1 - index, index)) return false;
  return true;
}
