import type { Proposal } from './cause.ts';
import type { Failure } from './search/failure.ts';
import { scalesBy } from './search/fit.ts';

export function sign(failure: Failure): Proposal[] {
  const { labels, numbers } = failure;
  if (!scalesBy(numbers, -1)) return [];
  return [
    {
      statement: `${labels.received} is ${labels.expected} with the opposite sign`,
      complexity: 0,
      confirm: () => failure.everyNumber((a, b, match) => a === -b || match(-a, b)),
    },
  ];
}
