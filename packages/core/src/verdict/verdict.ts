import { Comparer } from '../compare/comparer.ts';
import type { Expectation } from '../expectation/expectation.ts';
import { passes } from '../expectation/expectation.ts';
import { wrongKind } from '../expectation/kinds.ts';
import { reportOn } from './report-on.ts';

/** The outcome of a comparison. */
export interface Verdict {
  readonly pass: boolean;
  /** Says how the values differ or, if they pass, how near they are. Text is built only now. */
  report(this: void): string;
}

/** After a failure: whether the received value is of a kind that could never have matched. */
export function isWrongKind(received: unknown, { expected, rules }: Expectation): boolean {
  return wrongKind(received, expected, new Comparer(rules)) !== undefined;
}

export function judge(received: unknown, expectation: Expectation): Verdict {
  const pass = passes(received, expectation);
  return { pass, report: () => reportOn(received, expectation, pass) };
}
