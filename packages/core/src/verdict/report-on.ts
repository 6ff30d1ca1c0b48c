// All that a verdict or a matcher can put into words. The adapters load it on first use.

import { ErrorStatistics } from '../diff/error-statistics.ts';
import type { Expectation } from '../expectation/expectation.ts';
import { wrongKind } from '../expectation/kinds.ts';
import { ReportContext, type RunnerDisplay } from '../report/context.ts';
import { report, wrongKindReport } from '../report/report.ts';

/** The report, below the call's `message` and the `headline` that names the assertion. */
export function reportOn(
  received: unknown,
  expectation: Expectation,
  pass: boolean,
  runner?: RunnerDisplay,
  headline?: string,
): string {
  const { expected, rules, settings } = expectation;
  // `raw` is for diff() alone: a report must be safe to print.
  const context = new ReportContext(received, expected, rules, { ...settings, raw: false }, runner);
  const complaint = pass ? undefined : wrongKind(received, expected, context.comparer);
  const lines = complaint ? wrongKindReport(context, complaint) : report(context, pass);
  return [settings.message, headline, lines.join('\n')].filter(Boolean).join('\n\n');
}

/** How many differences a report would name. The nearest of several values has the fewest. */
export function countDifferences(received: unknown, expectation: Expectation): number {
  const { expected, rules, settings } = expectation;
  const statistics = new ErrorStatistics(false);
  new ReportContext(received, expected, rules, settings).tour(statistics);
  return statistics.count;
}

/** The expected value on one line. */
export function expectedText({ expected, rules, settings }: Expectation, room: number): string {
  return new ReportContext(expected, expected, rules, settings).inline(expected, room);
}
