import { Comparer } from '../compare/comparer.ts';
import type { Expectation } from '../expectation/expectation.ts';
import { wrongKind } from '../expectation/kinds.ts';

/** After a failure: whether the received value is of a kind that could never have matched. */
export function isWrongKind(received: unknown, { expected, rules }: Expectation): boolean {
  return wrongKind(received, expected, new Comparer(rules)) !== undefined;
}
