import type { RenderOptions } from '../../render/model.ts';
import { prose } from '../../render/prose.ts';
import { characterChanges } from '../../diff/text/spans.ts';
import { quote } from '../../text/escape.ts';
import { firstDifference } from '../../diff/text/text-diff.ts';
import { Folded } from '../../diff/text/folded.ts';
import type { Fold } from '../../text/foldings.ts';
import { shortened } from '../../text/words.ts';
import { codePointsAt, positionOf, QUOTED } from './text-details.ts';
import { NAMED } from '../rows/summary.ts';

/** The first edits that would turn the received text into the expected one, in words. */
export function editLines(
  received: string,
  expected: string,
  renderOptions: RenderOptions,
  fold?: Fold,
): string[] {
  const [a, b] = [new Folded(received, fold), new Folded(expected, fold)];
  const changes = characterChanges(a.text, b.text, false);
  const lines = changes.slice(0, NAMED).map((change) => {
    const [start, end] = a.originOf(change.received, change.receivedEnd);
    const removed = received.slice(start, end);
    const added = expected.slice(...b.originOf(change.expected, change.expectedEnd));
    const [from, to] = [removed, added].map((text) => quote(shortened(text, QUOTED)));
    const edit =
      removed === '' ? `insert ${to}` : added === '' ? `delete ${from}` : `change ${from} to ${to}`;
    const codePoints =
      removed && added && codePointsAt([removed, added], firstDifference(removed, added));
    return `  ${positionOf(received, start)}: ${edit}${codePoints ? ` (${codePoints})` : ''}`;
  });
  const title = `${changes.length > NAMED ? 'First edits' : 'Edits'} to ${renderOptions.labels.received}:`;
  return [title, ...lines].flatMap((line) => prose(line, renderOptions));
}
