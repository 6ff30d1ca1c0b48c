// The report of the tolerant matchers on two structures: the figures, then a table.

import { firstOf, type Mismatch, mismatchesIn } from '../../diff/mismatches.ts';
import { type Difference, differenceCount, nodesOf } from '../../diff/tree.ts';
import { type WorstErrors, worstErrorsIn } from '../../diff/worst-errors.ts';
import { isFiniteNumber, max, min } from '../../engine/intrinsics.ts';
import { type Fact, facts, prose } from '../../render/prose.ts';
import { counted, grouped } from '../../text/words.ts';
import { ReportContext } from '../context.ts';
import { explain } from '../explain/distance.ts';
import { differenceText, rounded } from '../explain/explanation.ts';
import { whichMember } from '../explain/member.ts';
import { CHANGED_SINCE, diffReport } from '../rows/diff.ts';
import { placeText } from '../text/place.ts';
import {
  type Allowance,
  allowanceOf,
  besideOutliers,
  neverOutliers,
  numbersOffText,
} from './allowance.ts';
import { pictureOf } from './picture.ts';
import { isSameMismatch, shortlist, TABLE_ROWS } from './shortlist.ts';
import { tableOf } from './table.ts';

/** A row of the table shows enough of a text this short. */
const SHORT_TEXT = 60;
/** The diff of a text inside a structure is an aside, and must not bury the table. */
const ROWS_FOR_TEXT = 30;

/** @param hasCause Whether a cause is named, which says more than a picture or a text's diff would. */
export function structureReport(
  context: ReportContext,
  root: Difference,
  hasCause: boolean,
): string[] {
  const { renderOptions, shapes } = context;
  const allowance = allowanceOf(context);
  const unexcused = allowance?.coversAll ? besideOutliers(context, root) : undefined;
  const count = unexcused?.length ?? differenceCount(root);
  if (count === 0) return prose(CHANGED_SINCE, renderOptions);

  const worst = unexcused ? undefined : worstErrorsIn(root, 'off', shapes);
  const shown = unexcused?.slice(0, mostRows(context)) ?? shortlist(context, root, worst?.absolute);
  const first = unexcused ?? firstOf(mismatchesIn(root, shapes), shown.length);
  const areFirst = shown.every((each, at) => isSameMismatch(each, first[at]));
  const rest = count - shown.length;
  const diffed = hasCause ? undefined : shown.find(isLongText);
  const table = tableOf(context, shown, diffed);
  const notes = [
    rest > 0 &&
      `These are ${areFirst ? `the first ${shown.length}` : `${shown.length} of them`}; ${grouped(rest)} more ${rest === 1 ? 'is' : 'are'} left out.`,
    ...table.notes,
    ...(allowance ? neverOutliers(shown) : []),
    allowance?.coversAll &&
      allowance.off > 0 &&
      `Besides, ${allowance.count}, and ${allowance.limit}.`,
  ];
  const isOnly = root.counts.numbersOff === 1 && rest === 0;
  return [
    ...prose(
      unexcused ? `${counted(count, 'difference')}.` : headline(root, allowance),
      renderOptions,
    ),
    ...(worst
      ? facts(isOnly ? relativeError(worst) : worstErrors(context, worst), renderOptions)
      : []),
    ...(worst && !hasCause ? pictureOf(context, (worst.absolute ?? shown[0]).location) : []),
    ...table.lines,
    ...notes.flatMap((note) => (note ? prose(note, renderOptions) : [])),
    ...(diffed ? innerTextDiff(context, diffed) : []),
  ];
}

function mostRows({ renderOptions }: ReportContext): number {
  return min(renderOptions.maxRows, TABLE_ROWS);
}

function headline({ counts }: Difference, allowance: Allowance | undefined): string {
  const { numbers, numbersOff, others } = counts;
  if (numbersOff === 0) return `${counted(others, 'difference')}.`;
  const more = others > 0 ? `, and ${counted(others, 'other difference')}` : '';
  return `${numbersOffText(numbersOff, numbers)}${more}${allowance ? `; ${allowance.limit}` : ''}.`;
}

/** Where one number is off, its row tells the rest. */
function relativeError({ relative }: WorstErrors): Fact[] {
  return relative && isFiniteNumber(relative.relative)
    ? [['Relative error', rounded(relative.relative)]]
    : [];
}

function worstErrors(context: ReportContext, worst: WorstErrors): Fact[] {
  return (['absolute', 'relative'] as const).flatMap((kind): Fact[] => {
    const error = worst[kind];
    if (error === undefined) return [];
    const size =
      kind === 'absolute' ? differenceText(error.absolute, error.scale) : rounded(error.relative);
    const member = whichMember(context, error.location);
    return [
      [
        `Worst ${kind} error`,
        `${size} at ${placeText(context, error)}${member ? ` (${member})` : ''}`,
      ],
    ];
  });
}

/** Whether it is two texts that differ in words, and are too long for a row to show how. */
function isLongText({ node, numeral }: Mismatch): boolean {
  const { kind, received, expected } = node;
  if (kind !== 'changed' || numeral || typeof received !== 'string' || typeof expected !== 'string')
    return false;
  const isLong = max(received.length, expected.length) > SHORT_TEXT;
  return received !== expected && (isLong || /\n./s.test(received) || /\n./s.test(expected));
}

function innerTextDiff(context: ReportContext, { node }: Mismatch): string[] {
  const { settings, runner } = context;
  const display = {
    ...settings,
    maxRows: min(settings.maxRows, ROWS_FOR_TEXT),
    dataType: 'text',
  } as const;
  const inner = new ReportContext(
    node.received,
    node.expected,
    node.comparer.rules,
    display,
    runner,
  );
  return [
    ...prose(`The text of ${context.pathOf(node)}:`, context.renderOptions),
    ...diffReport(inner, node),
  ];
}

/** For two structures that are within tolerance: how near they are. Nothing if no distance is left. */
export function closenessReport(context: ReportContext): string[] | undefined {
  const { renderOptions, shapes } = context;
  const root = context.diffAt(context.newRoot(), { lists: 'by position', opensMatches: true });
  const worst = worstErrorsIn(root, 'all', shapes);
  const allowance = allowanceOf(context);
  const rows = firstOf(
    allowance?.off ? mismatchesIn(root, shapes) : nearMatches(context, root, worst),
    mostRows(context),
  );
  if (rows.length === 0) return undefined;
  const verdict = allowance?.off
    ? `The values match: ${allowance.count}, and ${allowance.limit}.`
    : 'The values are within tolerance.';
  return [
    ...prose(verdict, renderOptions),
    ...facts(worstErrors(context, worst), renderOptions),
    ...tableOf(context, rows).lines,
  ];
}

/** The worst number, then the texts and dates that are near without being the same. */
function* nearMatches(
  context: ReportContext,
  root: Difference,
  worst: WorstErrors,
): Generator<Mismatch> {
  if (worst.absolute) yield worst.absolute;
  for (const node of nodesOf(root)) {
    const isNear =
      node.kind === 'same' && node.counts.numbers === 0 && node.received !== node.expected;
    if (isNear && explain(context, node)) yield { node, location: node, offset: 0 };
  }
}
