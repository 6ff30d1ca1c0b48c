import { Comparer } from '../compare/comparer.ts';
import type { Expectation } from '../expectation/expectation.ts';
import { passes } from '../expectation/expectation.ts';
import { wrongKind } from '../expectation/kinds.ts';
import { asOneAssertion, laterInThisAssertion } from '../value/hidden-state/answer-log.ts';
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

/**
 * @param expect Checks the call's arguments, which may read the expected value too.
 * @param headline Names the assertion, above its report.
 */
export function judge(received: unknown, expect: () => Expectation, headline?: string): Verdict {
  return asOneAssertion(() => {
    const expectation = expect();
    const pass = passes(received, expectation);
    const report = (): string => reportOn(received, expectation, pass, undefined, headline);
    return { pass, report: laterInThisAssertion(report) };
  });
}
