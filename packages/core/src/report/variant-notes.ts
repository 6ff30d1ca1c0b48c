// Under `upTo`, a report shows a variant of the expected value, and must say which.

import { type Difference, differs, nodesOf } from '../diff/tree.ts';
import { writtenIndex } from '../compare/variants/symmetries.ts';
import { counted } from '../text/words.ts';
import type { ReportContext } from './context.ts';
import { NAMED } from './rows/summary.ts';

const AS_WRITTEN = 'as it is written';

/** For a failure, the variant of each part that differs. For a match, those that it took. */
export function variantNotes(context: ReportContext, root: Difference, pass: boolean): string[] {
  if (context.settings.upTo === undefined) return [];
  const parts = [...nodesOf(root, pass ? undefined : differs)].filter(
    (node) =>
      node.comparer.rules.isOneVariant && (pass ? wordsFor(node) !== AS_WRITTEN : differs(node)),
  );
  const title = `${pass ? 'Matching' : 'Nearest'} variant of ${context.renderOptions.labels.expected}`;
  const notes = parts
    .slice(0, NAMED)
    .map(
      (node) => `${title}${node.parent ? ` at ${context.pathOf(node)}` : ''}: ${wordsFor(node)}.`,
    );
  const rest = parts.length - notes.length;
  return rest > 0 ? [...notes, `Likewise for ${counted(rest, 'more part')}.`] : notes;
}

function wordsFor(node: Difference): string {
  const wasNegated = node.parent?.comparer.rules.isNegated ?? false;
  const words = node.comparer.rules.isNegated === wasNegated ? [] : ['with the opposite sign'];
  if (node.kind === 'branch' && node.order) {
    const { order, expectedShape } = node;
    if (order.isReversed) words.push('reversed');
    if (order.start > 0)
      words.push(`starting at its item [${writtenIndex(order, expectedShape.items.length, 0)}]`);
  }
  return words.join(', ') || AS_WRITTEN;
}
