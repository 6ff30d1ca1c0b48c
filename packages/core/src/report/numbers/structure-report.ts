import { type Column, grid } from '../../render/grid.ts';
import { type Fact, facts, prose } from '../../render/prose.ts';
import { counted, grouped } from '../../text/words.ts';
import { CHANGED_SINCE } from '../diff/diff.ts';
import { explain } from '../explain/distance.ts';
import { rounded } from '../explain/explanation.ts';
import { matcherReason } from '../explain/matcher-reason.ts';
import { mismatchRow } from '../explain/mismatch-row.ts';
import type { Scene } from '../context.ts';
import { type Mismatch, Survey } from '../../tour/error-statistics.ts';

/** For two structures that are not within tolerance: the figures, then the first mismatches. */
export function structureReport(scene: Scene): string[] {
  const { look } = scene;
  const survey = new Survey(scene.comparer, false);
  scene.tour(survey);
  const { count, numbers, numbersOff } = survey;
  if (count === 0) return prose(CHANGED_SINCE, look);

  const others = count - numbersOff;
  const headline = [
    numbersOff > 0 &&
      `${grouped(numbersOff)} of ${counted(numbers, 'number')} ${numbersOff === 1 ? 'is' : 'are'} off`,
    others > 0 && counted(others, numbersOff > 0 ? 'other difference' : 'difference'),
    numbersOff === 0 && numbers > 0 && `0 of ${counted(numbers, 'number')} off`,
  ];
  const shown = survey.first.slice(0, look.maxRows);
  const { table, notes } = tableOf(scene, shown);
  const more =
    count > shown.length
      ? [
          `The table shows the first ${shown.length}; ${grouped(count - shown.length)} more are left out.`,
        ]
      : [];
  return [
    ...prose(`${headline.filter(Boolean).join(', and ')}.`, look),
    ...facts(worstErrors(scene, survey), look),
    ...table,
    ...[...more, ...notes].flatMap((note) => prose(note, look)),
  ];
}

/** For two structures that are within tolerance: how near they are. */
export function closenessReport(scene: Scene): string[] {
  const { look } = scene;
  const survey = new Survey(scene.comparer, true);
  scene.tour(survey);
  const { numbers, absolute, near } = survey;
  const measured = [...(absolute.spot ? [absolute.spot] : []), ...near].filter((spot) =>
    explain(scene, spot),
  );
  if (measured.length === 0) return equalReport(scene);
  const rows = measured.slice(0, look.maxRows).map((spot) => ({ spot, inLength: false }));
  return [
    ...prose(
      `The values are within tolerance${numbers > 0 ? `: 0 of ${counted(numbers, 'number')} off` : ''}.`,
      look,
    ),
    ...facts(worstErrors(scene, survey), look),
    ...tableOf(scene, rows).table,
  ];
}

const ROOM = 200;

export function equalReport(scene: Scene): string[] {
  return [
    ...prose('The values are equal: there is no difference.', scene.look),
    ...facts(bothValues(scene), scene.look),
  ];
}

export function bothValues(scene: Scene): Fact[] {
  return (['received', 'expected'] as const).map((side) => [
    scene.look.labels[side],
    scene.inline(scene[side], ROOM),
    side,
  ]);
}

function worstErrors(scene: Scene, survey: Survey): Fact[] {
  return (['absolute', 'relative'] as const).flatMap((kind): Fact[] => {
    const { size, spot } = survey[kind];
    return spot ? [[`Worst ${kind} error`, `${rounded(size)} at ${scene.pathOf(spot)}`]] : [];
  });
}

function tableOf(
  scene: Scene,
  mismatches: readonly Mismatch[],
): { table: string[]; notes: string[] } {
  const { look } = scene;
  const rows = mismatches.map((mismatch) => mismatchRow(scene, mismatch));
  const insideMatchers = mismatches.flatMap(({ spot }) => {
    const reason = matcherReason(scene, spot);
    return reason === undefined ? [] : `${scene.pathOf(spot)}: ${reason}.`;
  });
  const columns: Column[] = [
    { title: 'Path' },
    { title: look.labels.received, ink: 'received' },
    { title: look.labels.expected, ink: 'expected' },
    { title: 'Difference' },
    ...(rows.some(({ cells }) => cells.at(-1)) ? [{ title: 'Allowed' }] : []),
  ];
  return {
    table: grid(
      columns,
      rows.map(({ cells }) => cells.slice(0, columns.length)),
      look,
    ),
    notes: [...new Set([...rows.flatMap(({ notes }) => notes), ...insideMatchers])],
  };
}
