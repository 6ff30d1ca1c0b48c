import { equalExpectation } from '../expectation/expectation.ts';
import { passes } from '../expectation/passes.ts';
import type { Options } from '../options/types.ts';
import { ReportContext } from '../report/context.ts';
import { diffLines } from '../report/rows/diff.ts';
import { asOneAssertion } from '../value/hidden-state/answer-log.ts';

/**
 * The diff of two values, ending in a newline, or `''` if they are equal. It asserts nothing.
 *
 * @example
 * diff('one\n', 'two\n', { style: 'oldstyle' }); // '1c1\n< one\n---\n> two\n'
 */
export function diff(received: unknown, expected: unknown, options?: Options): string {
  return asOneAssertion(() => {
    const expectation = equalExpectation(expected, options);
    if (passes(received, expectation)) return '';
    const { rules, settings } = expectation;
    const context = new ReportContext(received, expected, rules, settings, undefined, 'diff');
    const heading = settings.message ? `${settings.message}\n\n` : '';
    return `${heading}${diffLines(context).join('\n')}\n`;
  });
}
