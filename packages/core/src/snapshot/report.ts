// What is said of a failed snapshot, above the runner's own diff.

import { rulesFor } from '../compare/rules.ts';
import { bySide } from '../diff/text/sides.ts';
import { TextDiff } from '../diff/text/text-diff.ts';
import { differs } from '../diff/tree.ts';
import type { Settings } from '../options/types.ts';
import { prose } from '../render/prose.ts';
import { findCause } from '../report/causes/index.ts';
import { ReportContext, type RunnerDisplay, renderOptionsOf } from '../report/context.ts';
import { structureReport } from '../report/numbers/structure-report.ts';
import { report } from '../report/report.ts';
import { SHORT_VALUE } from '../report/rows/excerpt.ts';
import { NAMED } from '../report/rows/summary.ts';
import { codePointsAt, lineAndColumn } from '../report/text/text-details.ts';
import { commonEnds, countCodePoints } from '../text/code-points.ts';
import { numeralsInPlace } from './pairing.ts';
import { skeletonsOf } from './skeleton.ts';
import { type StoredNumeral, Template } from './template.ts';

export interface SnapshotFailure {
  readonly template: Template;
  /** The two texts that the runner's diff shows. */
  readonly text: string;
  readonly stored: string;
  readonly numerals: readonly StoredNumeral[];
  readonly hasNumbersOff: boolean;
  /** Whether more than numbers changed. */
  readonly differsOtherwise: boolean;
  readonly settings: Settings;
}

/** A snapshot is text, so the options that say how to read a value do not apply to it. */
const FOR_SNAPSHOTS = {
  readers: [],
  ignoreText: [],
  parseText: [],
  nanEqual: true,
  sortKeys: false,
  raw: false,
  labels: { received: 'Received', expected: 'Snapshot' },
} satisfies Partial<Settings>;

/** Where more lines than this have changed, one odd character is not what the reader is missing. */
const MOST_LINES_SEARCHED = 100;

export function snapshotReport(failure: SnapshotFailure, display: RunnerDisplay): string {
  const { template, text, hasNumbersOff, differsOtherwise, settings } = failure;
  const linesOn = differsOtherwise ? (hasNumbersOff ? pairedNumbers : causeInStrings) : allNumbers;
  const lines = linesOn(failure, display);
  const notes = differsOtherwise ? characterNotes(failure) : [];
  if (lines.length === 0 && text !== template.text)
    notes.unshift('More than numbers changed. The diff marks no number that is within tolerance.');
  const options = renderOptionsOf({ ...settings, raw: false }, display);
  return [...lines, ...notes.flatMap((note) => prose(note, options))].join('\n');
}

/** The context of a matcher's report, on two values that are rebuilt from the texts. */
function contextOf(failure: SnapshotFailure, display: RunnerDisplay): ReportContext {
  const { received, expected } = skeletonsOf(failure.template, failure.numerals);
  const settings = { ...failure.settings, ...FOR_SNAPSHOTS };
  const limit = { epsilon: settings.epsilon };
  const leeway = { ...settings, limit, rulePath: undefined, limitPath: undefined };
  const rules = rulesFor(settings, leeway, true, undefined);
  const runner = { ...display, isSnapshot: true };
  return new ReportContext(received, expected, rules, settings, runner);
}

/** When only numbers changed: a matcher's report, without a table that would repeat a short diff. */
function allNumbers(failure: SnapshotFailure, display: RunnerDisplay): readonly string[] {
  const context = contextOf(failure, display);
  if (failure.text.split('\n').length <= SHORT_VALUE) {
    const { lines = [], differences = context.differences } = findCause(context) ?? {};
    // Items that have moved, come or gone have no distance for a table to add.
    if (differences.counts.numbersOff === 0) return lines;
  }
  return report(context, false);
}

/** The table alone. The skeletons lack the other changes, so no cause or advice could be confirmed. */
function pairedNumbers(failure: SnapshotFailure, display: RunnerDisplay): string[] {
  const context = contextOf(failure, display);
  const root = context.diffAt(context.newRoot(), { lists: 'by position' });
  const note = 'More than numbers changed, so only the numbers that the diff pairs were compared.';
  if (!differs(root)) return [];
  return [...structureReport(context, root, true), ...prose(note, context.renderOptions)];
}

/** If only the numerals in strings changed, a cause may say that `numbersInText` would allow it. */
function causeInStrings(failure: SnapshotFailure, display: RunnerDisplay): readonly string[] {
  const template = new Template(failure.template.text, failure.template.outline, true);
  const numerals = numeralsInPlace(template, failure.stored);
  return (
    (numerals && findCause(contextOf({ ...failure, template, numerals }, display))?.lines) ?? []
  );
}

/** The runner's diff escapes nothing, so two lines that differ beyond ASCII may look alike in it. */
function characterNotes({ text, stored }: SnapshotFailure): string[] {
  const diff = new TextDiff({ received: text.trim(), expected: stored.trim() }, {});
  const notes = diff.changesByLine(MOST_LINES_SEARCHED).flatMap(([change]) => {
    if (!change.received || !change.expected) return [];
    const { received, expected } = bySide((side) => diff.lines[side].all[change[side]!.line]);
    const { start } = commonEnds(received, expected);
    const codePoints = codePointsAt([received, expected], [start, start]);
    const column = countCodePoints(expected.slice(0, start)) + 1;
    const place = lineAndColumn(change.expected.line + 1, column);
    return codePoints ? `At ${place} of the snapshot: ${codePoints}.` : [];
  });
  return notes.slice(0, NAMED);
}
