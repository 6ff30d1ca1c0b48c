import { type Column, grid } from '../../render/grid.ts';
import { type Fact, facts, prose } from '../../render/prose.ts';
import { counted, grouped } from '../../text/words.ts';
import { ErrorStatistics, type Mismatch } from '../../tour/error-statistics.ts';
import type { ReportContext } from '../context.ts';
import { CHANGED_SINCE } from '../diff/diff.ts';
import { explain } from '../explain/distance.ts';
import { rounded } from '../explain/explanation.ts';
import { matcherReason } from '../explain/matcher-reason.ts';
import { mismatchRow } from '../explain/mismatch-row.ts';

/** For two structures that are not within tolerance: the figures, then the first mismatches. */
export function structureReport(context: ReportContext): string[] {
  const { renderOptions } = context;
  const statistics = new ErrorStatistics(false);
  context.tour(statistics);
  const { count, numbers, numbersOff } = statistics;
  if (count === 0) return prose(CHANGED_SINCE, renderOptions);

  const others = count - numbersOff;
  const headline = [
    numbersOff > 0 &&
      `${grouped(numbersOff)} of ${counted(numbers, 'number')} ${numbersOff === 1 ? 'is' : 'are'} off`,
    others > 0 && counted(others, numbersOff > 0 ? 'other difference' : 'difference'),
    numbersOff === 0 && numbers > 0 && `0 of ${counted(numbers, 'number')} off`,
  ];
  const shown = statistics.first.slice(0, renderOptions.maxRows);
  const { table, notes } = tableOf(context, shown);
  const more =
    count > shown.length
      ? [
          `The table shows the first ${shown.length}; ${grouped(count - shown.length)} more are left out.`,
        ]
      : [];
  return [
    ...prose(`${headline.filter(Boolean).join(', and ')}.`, renderOptions),
    ...facts(worstErrors(context, statistics), renderOptions),
    ...table,
    ...[...more, ...notes].flatMap((note) => prose(note, renderOptions)),
  ];
}

/** For two structures that are within tolerance: how near they are. */
export function closenessReport(context: ReportContext): string[] {
  const { renderOptions } = context;
  const statistics = new ErrorStatistics(true);
  context.tour(statistics);
  const { numbers, absolute, near } = statistics;
  const measured = [...(absolute.location ? [absolute.location] : []), ...near].filter((location) =>
    explain(context, location),
  );
  if (measured.length === 0) return equalReport(context);
  const rows = measured
    .slice(0, renderOptions.maxRows)
    .map((location) => ({ location, inLength: false }));
  return [
    ...prose(
      `The values are within tolerance${numbers > 0 ? `: 0 of ${counted(numbers, 'number')} off` : ''}.`,
      renderOptions,
    ),
    ...facts(worstErrors(context, statistics), renderOptions),
    ...tableOf(context, rows).table,
  ];
}

const ROOM = 200;

export function equalReport(context: ReportContext): string[] {
  return [
    ...prose('The values are equal: there is no difference.', context.renderOptions),
    ...facts(bothValues(context), context.renderOptions),
  ];
}

export function bothValues(context: ReportContext): Fact[] {
  return (['received', 'expected'] as const).map((side) => [
    context.renderOptions.labels[side],
    context.inline(context[side], ROOM),
    side,
  ]);
}

function worstErrors(context: ReportContext, statistics: ErrorStatistics): Fact[] {
  return (['absolute', 'relative'] as const).flatMap((kind): Fact[] => {
    const { size, location } = statistics[kind];
    return location
      ? [[`Worst ${kind} error`, `${rounded(size)} at ${context.pathOf(location)}`]]
      : [];
  });
}

function tableOf(
  context: ReportContext,
  mismatches: readonly Mismatch[],
): { table: string[]; notes: string[] } {
  const { renderOptions } = context;
  const rows = mismatches.map((mismatch) => mismatchRow(context, mismatch));
  const insideMatchers = mismatches.flatMap(({ location }) => {
    const reason = matcherReason(context, location);
    return reason === undefined ? [] : `${context.pathOf(location)}: ${reason}.`;
  });
  const columns: Column[] = [
    { title: 'Path' },
    { title: renderOptions.labels.received, ink: 'received' },
    { title: renderOptions.labels.expected, ink: 'expected' },
    { title: 'Difference' },
    ...(rows.some(({ cells }) => cells.at(-1)) ? [{ title: 'Allowed' }] : []),
  ];
  return {
    table: grid(
      columns,
      rows.map(({ cells }) => cells.slice(0, columns.length)),
      renderOptions,
    ),
    notes: [...new Set([...rows.flatMap(({ notes }) => notes), ...insideMatchers])],
  };
}
