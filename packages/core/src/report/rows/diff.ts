import { prose } from '../../render/prose.ts';
import { renderDiff } from '../../render/render-diff.ts';
import type { ReportContext } from '../context.ts';
import { dataDiff } from './data.ts';
import { recordsDiff } from './records.ts';
import { type Diff, summaryLines } from './summary.ts';
import { textDiff } from '../text/text.ts';

/** Below a diff of more lines than this, a summary would be out of sight. */
const SCREEN = 30;

export const CHANGED_SINCE =
  'The values differed when they were compared, but not when they were read again for this report: ' +
  'one was changed since, or a getter or matcher gives another answer each time.';

function diffOf(context: ReportContext): Diff {
  const { received, expected, settings } = context;
  const { dataType = 'text' } = settings;
  if (typeof received === 'string' && typeof expected === 'string' && dataType !== 'data') {
    // Equal strings get here when an equality tester says that they differ.
    if (received !== expected) return textDiff(context, received, expected);
  }
  const records = dataType === 'records' ? recordsDiff(context) : undefined;
  return records?.excerpt.rows.length ? records : dataDiff(context);
}

/** The diff of two values that are known to differ. */
export function diffLines(context: ReportContext): string[] {
  const { excerpt, differs } = diffOf(context);
  return differs
    ? renderDiff(excerpt, context.renderOptions)
    : prose(CHANGED_SINCE, context.renderOptions);
}

/** The diff, and where the differences are. */
export function diffReport(context: ReportContext): string[] {
  const { renderOptions } = context;
  const diff = diffOf(context);
  if (!diff.differs) return prose(CHANGED_SINCE, renderOptions);
  const drawing = renderDiff(diff.excerpt, renderOptions);
  const summary = summaryLines(diff.summary(), renderOptions);
  return drawing.length > SCREEN ? [...summary, ...drawing] : [...drawing, ...summary];
}
