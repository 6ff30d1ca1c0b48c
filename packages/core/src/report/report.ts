import { unmatchedPaths } from '../expectation/unmatched-paths.ts';
import { type Fact, facts, prose } from '../render/prose.ts';
import { renderDiff } from '../render/render-diff.ts';
import { quote } from '../text/escape.ts';
import { ApproxRule } from '../tolerance/approx-rule.ts';
import { rootLocation } from '../diff/location.ts';
import { numeralPairs } from '../diff/text/numeral-pairs.ts';
import { causeLines } from './causes/index.ts';
import type { ReportContext } from './context.ts';
import { diffReport } from './rows/diff.ts';
import { editLines } from './text/edits.ts';
import { jsonLines } from './text/json.ts';
import { textDiff } from './text/text.ts';
import { explain } from './explain/distance.ts';
import type { Explanation } from './explain/explanation.ts';
import { bothValues, matchReport } from './match-report.ts';
import { pictureOfDiff } from './numbers/picture.ts';
import { closenessReport, structureReport } from './numbers/structure-report.ts';

/** Why two values do not match or, if they `pass`, how near they are. */
export function report(context: ReportContext, pass: boolean): string[] {
  const cause = pass ? [] : causeLines(context);
  const body = pass ? passReport(context) : failureReport(context, cause.length > 0);
  return [...cause, ...body, ...unmatchedPathLines(context)];
}

function failureReport(context: ReportContext, hasCause: boolean): string[] {
  const { received, expected, comparer } = context;
  if (!comparer.rules.ignoresTypes)
    return [...(hasCause ? [] : pictureOfDiff(context)), ...diffReport(context)];
  const root = rootLocation(comparer, received, expected);
  const measured = explain(context, root);
  if (measured) return leafReport(context, measured, !hasCause);
  const differInWords =
    typeof received === 'string' && typeof expected === 'string' && !numeralPairs(root);
  return differInWords ? diffReport(context) : structureReport(context, hasCause);
}

function passReport(context: ReportContext): string[] {
  const { received, expected, comparer } = context;
  if (!comparer.rules.tolerant) return matchReport(context);
  const measured = explain(context, rootLocation(comparer, received, expected));
  if (measured && comparer.equal(received, expected)) return leafReport(context, measured, false);
  return closenessReport(context) ?? matchReport(context);
}

function leafReport(
  context: ReportContext,
  { difference, allowed, derivation, notes }: Explanation,
  advises: boolean,
): string[] {
  const { comparer, renderOptions } = context;
  const limit: Fact = ['Allowed', derivation ? `${allowed} (${derivation})` : allowed];
  const { leaves, fold = String } = comparer.rules;
  const reading =
    leaves instanceof ApproxRule &&
    leaves.read(comparer.operand(context.received), comparer.operand(context.expected));
  if (!reading || reading.as !== 'string') {
    const advice = advises ? notes.flatMap((note) => prose(note, renderOptions)) : [];
    return [
      ...facts([...bothValues(context), ['Difference', difference], limit], renderOptions),
      ...advice,
    ];
  }

  const { received, expected } = reading;
  const figures: Fact[] = [['Distance', difference], limit];
  if (fold(received) === fold(expected))
    return facts([...bothValues(context), ...figures], renderOptions);
  const inJson = jsonLines(context, received, expected, comparer.rules);
  return [
    ...facts(figures, renderOptions),
    ...renderDiff(textDiff(context, received, expected).excerpt, renderOptions),
    ...editLines(received, expected, renderOptions, comparer.rules.fold),
    ...inJson.flatMap((line) => prose(line, renderOptions)),
  ];
}

/** A path that leads nowhere may be a typing error, and so the reason for the failure. */
function unmatchedPathLines(context: ReportContext): string[] {
  const { received, expected, comparer, renderOptions } = context;
  return unmatchedPaths([expected, received], comparer.rules).flatMap(({ option, path }) =>
    prose(
      `The path ${quote(path)} of ${option} matched nothing${option === 'unordered' ? ' that is a list' : ''}.`,
      renderOptions,
    ),
  );
}

export function wrongKindReport(context: ReportContext, complaint: string): string[] {
  return [
    ...prose(complaint, context.renderOptions),
    ...facts(bothValues(context), context.renderOptions),
  ];
}
