import type { Expectation } from '../expectation/expectation.ts';
import { passes } from '../expectation/passes.ts';
import { asOneAssertion, laterInThisAssertion } from '../value/hidden-state/answer-log.ts';
import { accountOf } from './report-on.ts';

/** The outcome of a comparison. */
export interface Verdict {
  readonly pass: boolean;
  /** Says how the values differ or, if they pass, how near they are. Text is built only now. */
  report(this: void): string;
}

/** @param expect Checks the call's arguments, which may read the expected value too. */
export function judge(received: unknown, expect: () => Expectation): Verdict {
  return asOneAssertion(() => {
    const expectation = expect();
    const pass = passes(received, expectation);
    const report = (): string => accountOf(received, expectation, pass).report();
    return { pass, report: laterInThisAssertion(report) };
  });
}
