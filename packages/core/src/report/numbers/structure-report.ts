import { isFiniteNumber } from '../../engine/intrinsics.ts';
import { type Fact, facts, prose } from '../../render/prose.ts';
import { counted, grouped } from '../../text/words.ts';
import { ErrorStatistics } from '../../diff/error-statistics.ts';
import type { ReportContext } from '../context.ts';
import { CHANGED_SINCE } from '../rows/diff.ts';
import { explain } from '../explain/distance.ts';
import { differenceText, rounded } from '../explain/explanation.ts';
import { MatcherOpener } from '../explain/open-matcher.ts';
import { placeText } from '../text/place.ts';
import { type Allowance, allowanceOf, neverOutliers, numbersOffText } from './allowance.ts';
import { innerTextDiff, needsDiff } from './inner-text.ts';
import { pictureOf } from './picture.ts';
import { tableOf } from './table.ts';

/**
 * For two structures that are not within tolerance: the figures, then the first mismatches.
 *
 * @param hasCause Whether a cause is named, which says more than an insertion or a picture would.
 */
export function structureReport(context: ReportContext, hasCause: boolean): string[] {
  const { renderOptions } = context;
  const allowance = allowanceOf(context);
  const opener = new MatcherOpener(context.shapes);
  const statistics = new ErrorStatistics(false, {
    alignment: hasCause ? 'moves' : 'insertions and moves',
    open: (location, depth) => opener.open(location, depth),
    excusesOutliers: allowance?.coversAll ?? false,
  });
  context.tour(statistics);
  const { count, numbersOff, worst } = statistics;
  if (count === 0) return prose(CHANGED_SINCE, renderOptions);

  const rows = statistics.rows(renderOptions.maxRows);
  const shown = rows.map(({ mismatch }) => mismatch);
  const areFirst = rows.every(({ order }, at) => order === at);
  const rest = count - shown.length;
  const diffed = hasCause ? undefined : shown.find(needsDiff);
  const table = tableOf(context, shown, diffed);
  const wantsPicture = !hasCause && !statistics.hasSlips && numbersOff > 1;
  const pictured = worst.absolute.place ?? shown[0];
  const notes = [
    ...(rest > 0
      ? [
          `These are ${areFirst ? `the first ${shown.length}` : `${shown.length} of them`}; ${grouped(rest)} more ${rest === 1 ? 'is' : 'are'} left out.`,
        ]
      : []),
    ...table.notes,
    ...(allowance ? neverOutliers(shown) : []),
    ...(allowance?.coversAll && allowance.off > 0
      ? [`Besides, ${allowance.count}, and ${allowance.limit}.`]
      : []),
  ];
  return [
    ...prose(headline(statistics, allowance), renderOptions),
    ...facts(worstErrors(context, statistics, numbersOff === 1 && rest === 0), renderOptions),
    ...(wantsPicture ? pictureOf(context, pictured.location) : []),
    ...table.lines,
    ...notes.flatMap((note) => prose(note, renderOptions)),
    ...(diffed ? innerTextDiff(context, diffed) : []),
  ];
}

function headline(statistics: ErrorStatistics, allowance: Allowance | undefined): string {
  const { count, numbers, numbersOff } = statistics;
  if (numbersOff === 0 || allowance?.coversAll) return `${counted(count, 'difference')}.`;
  const others =
    count > numbersOff ? `, and ${counted(count - numbersOff, 'other difference')}` : '';
  return `${numbersOffText(numbersOff, numbers)}${others}${allowance ? `; ${allowance.limit}` : ''}.`;
}

/** For two structures that are within tolerance: how near they are. Nothing if no distance is left. */
export function closenessReport(context: ReportContext): string[] | undefined {
  const { renderOptions } = context;
  const statistics = new ErrorStatistics(true);
  context.tour(statistics);
  const { worst, near } = statistics;
  const first = statistics.rows(renderOptions.maxRows).map(({ mismatch }) => mismatch);
  const allowance = allowanceOf(context);
  const nearest = [
    ...(worst.absolute.place ? [worst.absolute.place] : []),
    ...near.map((location) => ({ location })),
  ].filter((place) => 'numeral' in place || explain(context, place.location));
  const rows = (allowance?.off ? first : nearest).slice(0, renderOptions.maxRows);
  if (rows.length === 0) return undefined;
  const verdict = allowance?.off
    ? `The values match: ${allowance.count}, and ${allowance.limit}.`
    : 'The values are within tolerance.';
  return [
    ...prose(verdict, renderOptions),
    ...facts(worstErrors(context, statistics, false), renderOptions),
    ...tableOf(context, rows).lines,
  ];
}

/** @param isOnly Whether one number is off, so that its row tells the rest. */
function worstErrors(context: ReportContext, { worst }: ErrorStatistics, isOnly: boolean): Fact[] {
  const { absolute, relative } = worst;
  if (isOnly) {
    return relative.place && isFiniteNumber(relative.size)
      ? [['Relative error', rounded(relative.size)]]
      : [];
  }
  const sizes = {
    absolute: differenceText(absolute.size, absolute.scale),
    relative: rounded(relative.size),
  };
  return (['absolute', 'relative'] as const).flatMap((kind): Fact[] => {
    const { place } = worst[kind];
    return place ? [[`Worst ${kind} error`, `${sizes[kind]} at ${placeText(context, place)}`]] : [];
  });
}
