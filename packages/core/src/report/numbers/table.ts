import { type Column, grid } from '../../render/grid.ts';
import { facts, prose } from '../../render/prose.ts';
import { quote } from '../../text/escape.ts';
import { grouped, listed } from '../../text/words.ts';
import type { Mismatch } from '../../diff/shortlist.ts';
import { type Location, loneSide } from '../../diff/location.ts';
import type { ReportContext } from '../context.ts';
import { jsonLines } from '../text/json.ts';
import { matcherReason } from '../explain/matcher-reason.ts';
import { type MismatchRow, mismatchRow } from '../explain/mismatch-row.ts';

const ALLOWED = 4;
const PATHS_NAMED = 3;

export interface Table {
  readonly lines: readonly string[];
  /** Sentences to go below it. */
  readonly notes: readonly string[];
}

/**
 * A row for each mismatch. Where that is too wide, what is allowed is said once, above it.
 *
 * @param diffed One that gets a diff of its own, and so needs no note.
 */
export function tableOf(
  context: ReportContext,
  mismatches: readonly Mismatch[],
  diffed?: Mismatch,
): Table {
  const rows = mismatches.map((mismatch) => mismatchRow(context, mismatch));
  const insideMatchers = mismatches.flatMap(({ location, hasMoved, inLength }) => {
    const reason = hasMoved || inLength ? undefined : matcherReason(context, location);
    return reason === undefined ? [] : `${context.pathOf(location)}: ${reason}.`;
  });
  const notes = [
    ...rows.flatMap((row, at) => (mismatches[at] === diffed ? [] : row.notes)),
    ...insideMatchers,
    ...mismatches.flatMap(({ location }) => nearestElement(context, location)),
  ];
  return {
    lines: fitted(context, rows),
    notes: [
      ...new Set(notes),
      ...insideJson(
        context,
        mismatches.filter((each) => each !== diffed && !each.hasMoved),
      ),
      ...ownRules(context, mismatches),
    ],
  };
}

/** `arrayContaining` asks for no index, so a path through one needs a word. */
function nearestElement(context: ReportContext, location: Location): string[] {
  for (let at = location; at.parent; at = at.parent) {
    if (at.parent.sample?.missing && !loneSide(at))
      return [`No element matches, and ${context.pathOf(at)} is the nearest element.`];
  }
  return [];
}

/** Once for each two strings that hold JSON, however many of their numerals have rows. */
function insideJson(context: ReportContext, mismatches: readonly Mismatch[]): string[] {
  return [...new Set(mismatches.map(({ location }) => location))].flatMap((location) => {
    const { parent, received, expected, comparer } = location;
    if (typeof received !== 'string' || typeof expected !== 'string') return [];
    const [first, ...rest] = jsonLines(context, received, expected, comparer.rules);
    if (first === undefined) return [];
    return [parent ? `${context.pathOf(location)}: ${first}` : first, ...rest];
  });
}

function fitted({ renderOptions }: ReportContext, rows: readonly MismatchRow[]): string[] {
  const columns: Column[] = [
    { title: 'Path' },
    { title: renderOptions.labels.received, ink: 'received' },
    { title: renderOptions.labels.expected, ink: 'expected' },
    { title: 'Difference' },
    { title: 'Allowed' },
    { title: 'In' },
  ];
  const cells = rows.map((row) => [...row.cells, row.surroundings ?? '']);
  const draw = (without: readonly number[], width: number = renderOptions.width): string[] => {
    const isKept = (_: unknown, at: number): boolean =>
      !without.includes(at) && (at < ALLOWED || cells.some((row) => row[at] !== ''));
    const kept = cells.map((row) => row.filter(isKept));
    return grid(columns.filter(isKept), kept, { ...renderOptions, width });
  };
  const fits = (without: readonly number[]): boolean =>
    draw(without, Infinity)[0].length <= renderOptions.width;
  if (fits([])) return draw([]);

  const limited = rows.filter((row) => row.cells[ALLOWED] !== '');
  const [limits, rules] = [
    new Set(limited.map((row) => row.cells[ALLOWED])),
    new Set(limited.map((row) => row.rule ?? row.cells[ALLOWED])),
  ];
  const [allowed, ...others] = limits.size === 1 ? limits : rules;
  const saysOnce = allowed !== undefined && others.length === 0;
  const above = saysOnce ? facts([['Allowed', allowed]], renderOptions) : [];
  if (saysOnce && fits([ALLOWED])) return [...above, ...draw([ALLOWED])];
  return [...above, ...rows.flatMap((row) => prose(sentence(row, !saysOnce), renderOptions))];
}

/** A row that no table has room for. */
function sentence({ cells, surroundings }: MismatchRow, withAllowed: boolean): string {
  const [path, received, expected, difference, allowed] = cells;
  return [
    `${path}: ${received} against ${expected}`,
    allowed ? `off by ${difference}` : difference,
    allowed && withAllowed && `allowed ${allowed}`,
    surroundings && `in ${quote(surroundings)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Which entry of `at` gave each part its rule. */
function ownRules(context: ReportContext, mismatches: readonly Mismatch[]): string[] {
  const parts = new Map<string, Set<string>>();
  for (const { location } of mismatches) {
    const { rulePath, limitPath } = location.comparer.rules.leeway;
    for (const path of [limitPath, rulePath]) {
      if (path !== undefined)
        parts.set(path, (parts.get(path) ?? new Set<string>()).add(context.pathOf(location)));
    }
  }
  return Array.from(parts, ([path, paths]) => {
    const more = paths.size > PATHS_NAMED ? [`${grouped(paths.size - PATHS_NAMED)} more`] : [];
    const named = listed([...[...paths].slice(0, PATHS_NAMED), ...more], 'and');
    const exact = context.settings.at?.[path] === 'exact' ? ", 'exact'," : '';
    return `The rule at ${quote(path)}${exact} applies to ${named}.`;
  });
}
