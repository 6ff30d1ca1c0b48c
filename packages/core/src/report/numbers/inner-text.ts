import { max, min } from '../../engine/intrinsics.ts';
import { prose } from '../../render/prose.ts';
import type { Mismatch } from '../../diff/shortlist.ts';
import { ReportContext } from '../context.ts';
import { diffReport } from '../rows/diff.ts';

/** A row of the table shows enough of a line this short. */
const SHORT_TEXT = 60;
const MOST_ROWS = 30;

/** Whether it is two texts that differ in words, and are too long for a row to show how. */
export function needsDiff({ location: { received, expected }, numeral }: Mismatch): boolean {
  if (numeral || typeof received !== 'string' || typeof expected !== 'string') return false;
  const isLong = max(received.length, expected.length) > SHORT_TEXT;
  return received !== expected && (isLong || /\n./s.test(received) || /\n./s.test(expected));
}

export function innerTextDiff(context: ReportContext, text: Mismatch): string[] {
  const { received, expected, comparer } = text.location;
  const { renderOptions, settings } = context;
  const { width, color, maxRows } = renderOptions;
  const display = { width, color, maxRows: min(maxRows, MOST_ROWS), dataType: 'text' } as const;
  return [
    ...prose(`The text of ${context.pathOf(text.location)}:`, renderOptions),
    ...diffReport(
      new ReportContext(received, expected, comparer.rules, { ...settings, ...display }),
    ),
  ];
}
