import { type Fact, facts, prose } from '../render/prose.ts';
import { renderDiff } from '../render/render-diff.ts';
import { ApproxRule } from '../tolerance/approx-rule.ts';
import { rootLocation } from '../tour/location.ts';
import type { ReportContext } from './context.ts';
import { causeLines, diffReport } from './diff/diff.ts';
import { editLines } from './diff/edits.ts';
import { textDiff } from './diff/text.ts';
import { explain } from './explain/distance.ts';
import type { Explanation } from './explain/explanation.ts';
import {
  bothValues,
  closenessReport,
  equalReport,
  structureReport,
} from './numbers/structure-report.ts';

/** Why two values do not match or, if they `pass`, how near they are. */
export function report(context: ReportContext, pass: boolean): string[] {
  const { received, expected, comparer } = context;
  const { loose, tolerant } = comparer.rules;
  if (!pass && !loose) return diffReport(context);
  if (!tolerant) return equalReport(context);

  const measured = explain(context, rootLocation(comparer, received, expected));
  if (measured) return leafReport(context, measured, pass);
  return pass ? closenessReport(context) : structureReport(context);
}

function leafReport(
  context: ReportContext,
  { difference, allowed, derivation, notes }: Explanation,
  pass: boolean,
): string[] {
  const { comparer, renderOptions } = context;
  const limit: Fact = ['Allowed', derivation ? `${allowed} (${derivation})` : allowed];
  const { leaves } = comparer.rules;
  const reading =
    leaves instanceof ApproxRule &&
    leaves.read(comparer.operand(context.received), comparer.operand(context.expected));
  if (!reading || reading.as !== 'string') {
    const advice = pass ? [] : notes.flatMap((note) => prose(note, renderOptions));
    return [
      ...facts([...bothValues(context), ['Difference', difference], limit], renderOptions),
      ...advice,
    ];
  }

  const { received, expected } = reading;
  const figures: Fact[] = [['Distance', difference], limit];
  if (received === expected) return facts([...bothValues(context), ...figures], renderOptions);
  return [
    ...facts(figures, renderOptions),
    ...renderDiff(textDiff(context, received, expected).excerpt, renderOptions),
    ...editLines(received, expected, renderOptions),
    ...causeLines(context, received, expected),
  ];
}

export function wrongKindReport(context: ReportContext, complaint: string): string[] {
  return [
    ...prose(complaint, context.renderOptions),
    ...facts(bothValues(context), context.renderOptions),
  ];
}
