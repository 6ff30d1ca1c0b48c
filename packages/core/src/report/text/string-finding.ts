import type { Rules } from '../../compare/rules.ts';
import { max } from '../../engine/intrinsics.ts';
import { counted, grouped } from '../../text/words.ts';
import type { ReportContext } from '../context.ts';
import { foldingsBetween } from '../../diff/text/foldings-between.ts';
import { lineAndColumn, SHORT_TEXT, stringDetail } from './text-details.ts';
import { jsonDifferences, jsonNotes } from './json.ts';
import { diffTexts } from '../../diff/text/text-diff.ts';
import { asNotes, type Finding, findingText } from '../rows/summary.ts';
import { textFindings } from './text-findings.ts';

/** Where two strings inside data differ, and in what, if a reader could miss it. */
export function stringFinding(
  context: ReportContext,
  received: string,
  expected: string,
  rules: Rules,
): Partial<Finding> {
  const json = jsonDifferences(context, received, expected, rules);
  if (json) return { notes: jsonNotes(json) };
  const isLenient = rules.fold !== undefined || rules.numbersInText;
  const isShort = !isLenient && max(received.length, expected.length) <= SHORT_TEXT;
  if (
    isShort ||
    received === '' ||
    expected === '' ||
    foldingsBetween(received, expected, rules.leeway.ignoreText)
  )
    return { detail: stringDetail(received, expected, rules) };
  const texts = diffTexts({ received, expected }, rules);
  const isMultiline = max(texts.lines.received.all.length, texts.lines.expected.all.length) > 1;
  const summary = textFindings(
    context,
    texts,
    rules,
    isMultiline ? lineAndColumn : (_, column) => `column ${grouped(column)}`,
  );
  if (summary.count > 1)
    return {
      detail: (summary.isLowerBound ? 'at least ' : '') + counted(summary.count, 'change'),
      notes: asNotes(summary),
    };
  return { detail: findingText(summary.first[0]) };
}
