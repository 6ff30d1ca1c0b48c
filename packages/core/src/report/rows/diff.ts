import type { Difference } from '../../diff/tree.ts';
import { prose } from '../../render/prose.ts';
import { renderDiff } from '../../render/render-diff.ts';
import type { ReportContext } from '../context.ts';
import { textDiff } from '../text/text.ts';
import { dataDiff } from './data.ts';
import { recordsDiff } from './records.ts';
import { type Diff, summaryLines } from './summary.ts';

/** Below a diff of more lines than this, a summary would be out of sight. */
const SCREEN = 30;

export const CHANGED_SINCE =
  'The values differed when they were compared, but not when they were read again for this report: ' +
  'one was changed since, or a getter or matcher gives another answer each time.';

function diffOf(context: ReportContext, root: Difference): Diff {
  const { received, expected, comparer } = root;
  const { dataType = 'text' } = context.settings;
  // Equal strings get here when an equality tester says that they differ.
  const areTexts =
    typeof received === 'string' && typeof expected === 'string' && received !== expected;
  if (areTexts && dataType !== 'data') return textDiff(context, received, expected, comparer.rules);
  const records = dataType === 'records' ? recordsDiff(context, root) : undefined;
  return records?.excerpt.rows.length ? records : dataDiff(context, root);
}

/** The text of `diff()`, for two values that are known to differ. */
export function diffLines(context: ReportContext): string[] {
  const { excerpt, differs } = diffOf(context, context.differences);
  return differs
    ? renderDiff(excerpt, context.renderOptions)
    : prose(CHANGED_SINCE, context.renderOptions);
}

/** The diff, and where the differences are. */
export function diffReport(context: ReportContext, root: Difference): string[] {
  const { renderOptions } = context;
  const diff = diffOf(context, root);
  if (!diff.differs) return prose(CHANGED_SINCE, renderOptions);
  const drawing = renderDiff(diff.excerpt, renderOptions);
  const summary = summaryLines(diff.summary(), renderOptions);
  const footnote = diff.footnote ? prose(diff.footnote, renderOptions) : [];
  return drawing.length > SCREEN
    ? [...summary, ...drawing, ...footnote]
    : [...drawing, ...summary, ...footnote];
}
