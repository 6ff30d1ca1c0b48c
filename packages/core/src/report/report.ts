import type { Options } from '../options/types.ts';
import { type Fact, facts, prose } from '../render/prose.ts';
import { renderDiff } from '../render/render-diff.ts';
import { ApproxRule } from '../tolerance/approx-rule.ts';
import { holdsTexts, type Location, rootLocation } from '../diff/location.ts';
import { type ChangedNode, type Difference, differs } from '../diff/tree.ts';
import { findCause } from './causes/index.ts';
import { mayStandForValue } from './causes/parsed-text.ts';
import type { ReportContext } from './context.ts';
import { diffReport } from './rows/diff.ts';
import { editLines } from './text/edits.ts';
import { jsonLines } from './text/json.ts';
import { textDiff } from './text/text.ts';
import { explain } from './explain/distance.ts';
import type { Explanation } from './explain/explanation.ts';
import { reasonFor } from './explain/reason.ts';
import { isPlainToSee, wordsFor } from './explain/wording.ts';
import { bothValues, matchReport } from './match-report.ts';
import { pictureOfDiff } from './numbers/picture.ts';
import { closenessReport, structureReport } from './numbers/structure-report.ts';
import { unmatchedPathNotes, unusedOptionNotes } from './unused-options.ts';
import { variantNotes } from './variant-notes.ts';

/**
 * Why two values do not match or, if they `pass`, how near they are.
 *
 * @param given The options of the call itself.
 */
export function report(context: ReportContext, pass: boolean, given?: Options): string[] {
  const body = pass ? passReport(context) : failureReport(context);
  const notes = [...unusedOptionNotes(context, given), ...unmatchedPathNotes(context)];
  return [...body, ...notes.flatMap((note) => prose(note, context.renderOptions))];
}

function failureReport(context: ReportContext): string[] {
  const cause = findCause(context);
  const root = cause?.differences ?? context.differences;
  return [
    ...variantNotes(context, root, false).flatMap((note) => prose(note, context.renderOptions)),
    ...(cause?.lines ?? []),
    ...differencesReport(context, root, cause !== undefined),
  ];
}

function differencesReport(context: ReportContext, root: Difference, hasCause: boolean): string[] {
  const { received, comparer, settings } = context;
  const areTexts = holdsTexts(root);
  if (!comparer.rules.ignoresTypes) {
    const isOneLine = root.kind === 'changed' && !areTexts && typeof received !== 'function';
    if (isOneLine && settings.style === 'table' && !context.showsAll)
      return valuesReport(context, root);
    return [...(hasCause ? [] : pictureOfDiff(context, root)), ...diffReport(context, root)];
  }
  // Two dates may be near enough, and differ in a field.
  const isAboutValue =
    root.kind === 'changed' || (root.kind === 'branch' && !root.children.some(differs));
  const measured = isAboutValue ? explain(context, root) : undefined;
  if (measured) return leafReport(context, measured, !hasCause);
  return areTexts && root.counts.numbersOff === 0
    ? diffReport(context, root)
    : structureReport(context, root, hasCause);
}

/** For two values that differ as a whole, which a line each says better than a table. */
function valuesReport(context: ReportContext, node: ChangedNode): string[] {
  const { renderOptions } = context;
  const values = bothValues(context);
  const reason = reasonFor(context, { node, location: node, offset: 0 });
  const printAlike = values[0][1] === values[1][1];
  // Long values may differ past the end of their lines.
  if (printAlike && isPlainToSee(reason)) return diffReport(context, node);
  const why: Fact[] = isPlainToSee(reason) ? [] : [['Reason', wordsFor(context, reason)]];
  return facts([...values, ...why], renderOptions);
}

function passReport(context: ReportContext): string[] {
  const { received, expected, comparer, settings, renderOptions } = context;
  if (settings.upTo === undefined)
    return nearnessReport(context, rootLocation(comparer, received, expected));
  const root = context.diffAt(context.newRoot(), { lists: 'by position', opensMatches: true });
  const notes = variantNotes(context, root, true).flatMap((note) => prose(note, renderOptions));
  return [...notes, ...nearnessReport(context, root)];
}

function nearnessReport(context: ReportContext, root: Location): string[] {
  const { received, expected, comparer } = context;
  if (!comparer.rules.tolerant) return matchReport(context);
  const measured = explain(context, root);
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
    leaves.read(...comparer.operands(context.received, context.expected));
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

export function wrongKindReport(context: ReportContext, complaint: string): string[] {
  const mayBeParsed = [context.received, context.expected].some(mayStandForValue);
  return [
    ...prose(complaint, context.renderOptions),
    ...((mayBeParsed && findCause(context)?.lines) || []),
    ...facts(bothValues(context), context.renderOptions),
  ];
}
