// All that a verdict or a matcher can put into words. The adapters load it on first use.

import { differenceCount, differs, nodesOf } from '../diff/tree.ts';
import { max } from '../engine/intrinsics.ts';
import type { Expectation } from '../expectation/expectation.ts';
import { wrongKind } from '../expectation/kinds.ts';
import { ReportContext, type RunnerDisplay } from '../report/context.ts';
import { report, wrongKindReport } from '../report/report.ts';
import { type EditorForm, type EditorValues, editorValues } from './editor-values.ts';

/** What can be told of one comparison. Both parts come from the same tree of differences. */
export interface Account {
  /** The report, below the call's `message` and the `headline` that names the assertion. */
  report(headline?: string): string;
  editorValues(form: EditorForm): EditorValues;
}

export function accountOf(
  received: unknown,
  { expected, rules, settings, options }: Expectation,
  pass: boolean,
  runner?: RunnerDisplay,
): Account {
  // `raw` is for diff() alone: a report must be safe to print.
  const context = new ReportContext(received, expected, rules, { ...settings, raw: false }, runner);
  return {
    report(headline) {
      const complaint = pass ? undefined : wrongKind(received, expected, context.comparer);
      const lines = complaint
        ? wrongKindReport(context, complaint)
        : report(context, pass, options);
      return [settings.message, headline, lines.join('\n')].filter(Boolean).join('\n\n');
    },
    editorValues: (form) => editorValues(context, form),
  };
}

/**
 * How much two values differ, for picking the nearest of several. A part that is missing or replaced
 * whole counts by its lines, so that a value with a few wrong fields is nearer than an unrelated one.
 */
export function countDifferences(received: unknown, expectation: Expectation): number {
  const { expected, rules, settings } = expectation;
  const { differences, printer } = new ReportContext(received, expected, rules, settings);
  let count = differenceCount(differences);
  for (const node of nodesOf(differences, differs)) {
    if (node.kind !== 'changed' && node.kind !== 'only') continue;
    count += max(printer.count(node.received), printer.count(node.expected)) - 1;
  }
  return count;
}

/** The expected value on one line. */
export function expectedText({ expected, rules, settings }: Expectation, room: number): string {
  return new ReportContext(expected, expected, rules, settings, undefined, 'diff').inline(
    expected,
    room,
  );
}
