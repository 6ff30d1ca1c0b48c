import { whole } from '../dump/printer.ts';
import { min } from '../engine/intrinsics.ts';
import { equalExpectation } from '../expectation/expectation.ts';
import { MAX_PRINTED_LINES } from '../limits.ts';
import type { Options } from '../options/types.ts';
import { ReportContext } from '../report/context.ts';
import { escapeNonAscii } from '../text/escape.ts';
import { counted } from '../text/words.ts';
import { asOneAssertion } from '../value/hidden-state/answer-log.ts';

/** Indenting every level of a very deep value would take quadratic space. */
const DEEPEST_INDENT = 64;

/**
 * One value as text, as a diff shows it: JavaScript syntax, one entry a line, keys sorted. Nothing
 * is wrapped, and lines are left out only past this call's `maxRows`, or a million.
 *
 * @example
 * dump({ b: [], a: 1n }); // '{\n  a: 1n,\n  b: [],\n}'
 */
export function dump(value: unknown, options?: Options): string {
  return asOneAssertion(() => dumpText(value, options));
}

function dumpText(value: unknown, options: Options | undefined): string {
  const { rules, settings } = equalExpectation(value, options);
  const { printer } = new ReportContext(value, value, rules, settings, undefined, 'diff');
  const limit = min(options?.maxRows ?? Infinity, MAX_PRINTED_LINES);
  const lines = printer
    .lines(whole(value), 0, limit)
    .map(
      ({ depth, text }) =>
        '  '.repeat(min(depth, DEEPEST_INDENT)) +
        (settings.escapeUnicode ? escapeNonAscii(text) : text),
    );
  const leftOut = printer.count(value) - lines.length;
  if (leftOut > 0) lines.push(`... ${counted(leftOut, 'more line')} left out`);
  return lines.join('\n');
}
