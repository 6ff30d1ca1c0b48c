import { settingsFor } from '../options/configure.ts';
import type { RunnerDisplay } from '../report/context.ts';
import { DeltaRule } from '../tolerance/delta-rule.ts';
import { matchTemplate } from './match.ts';
import type { Outline } from './outline.ts';
import { snapshotReport } from './report.ts';
import { Template } from './template.ts';
import type { TolerantValue } from './wrapper.ts';

/** What the runner should take for the printed value, and what to say if it then fails. */
export interface Reconciled {
  readonly text: string;
  readonly report?: ((display: RunnerDisplay) => string) | undefined;
}

const UNSTEADY =
  'Numbers got no tolerance: a second print of the value failed or gave another text. A serializer ' +
  'may count its calls, or edit the text of the values inside it.';

/** Spells each number of a printed value as it is stored, where the two are near enough. */
export function reconcile(
  { value, epsilon, numbersInText = typeof value === 'string' }: TolerantValue,
  text: string,
  stored: string,
  outline: Outline | undefined,
): Reconciled {
  if (outline === undefined) return { text, report: () => UNSTEADY };

  const settings = settingsFor(undefined);
  // A snapshot's NaN matches NaN without a tolerance, and so it must with one.
  const rule = new DeltaRule(epsilon ?? settings.epsilon, true);
  const template = new Template(text, outline, numbersInText);
  // A snapshot in a file of its own may have been checked out with CRLF, which Vitest allows.
  const match = matchTemplate(
    template,
    text.includes('\r\n') ? stored : stored.replaceAll('\r\n', '\n'),
    rule,
  );
  if (match.off.length === 0 && match.text === text) return { text };
  return {
    text: match.text,
    report: (display) => snapshotReport(template, match, rule, settings, display),
  };
}
