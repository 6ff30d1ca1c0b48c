// The table of a tolerant report, and the notes below it.

import type { Mismatch } from '../../diff/mismatches.ts';
import { type Column, grid } from '../../render/grid.ts';
import type { RenderOptions } from '../../render/model.ts';
import { facts, prose } from '../../render/prose.ts';
import { quote } from '../../text/escape.ts';
import { grouped, listed } from '../../text/words.ts';
import type { ReportContext } from '../context.ts';
import { jsonLines } from '../text/json.ts';
import { type TableRow, tableRow } from './row.ts';

/** A note on a rule names so many of the parts that it applies to. */
const PATHS_NAMED = 3;

export interface Table {
  readonly lines: readonly string[];
  /** Sentences to go below it. */
  readonly notes: readonly string[];
}

/** @param diffed A difference that gets a diff of its own, and so needs no note. */
export function tableOf(
  context: ReportContext,
  mismatches: readonly Mismatch[],
  diffed?: Mismatch,
): Table {
  const rows = mismatches.map((mismatch) => tableRow(context, mismatch));
  const notes = rows.flatMap((row, at) => (mismatches[at] === diffed ? [] : (row.notes ?? [])));
  const changes = mismatches.filter((each) => each !== diffed && each.node.kind === 'changed');
  return {
    lines: drawTable(rows, context.renderOptions),
    notes: [...new Set(notes), ...insideJson(context, changes), ...ownRules(context, mismatches)],
  };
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

/** Where all columns are too wide, what is allowed is said once, above. The last resort is sentences. */
function drawTable(rows: readonly TableRow[], options: RenderOptions): string[] {
  const columns: (Column & { cell: Exclude<keyof TableRow, 'notes'> })[] = [
    { cell: 'path', title: 'Path' },
    { cell: 'received', title: options.labels.received, ink: 'received' },
    { cell: 'expected', title: options.labels.expected, ink: 'expected' },
    { cell: 'difference', title: 'Difference' },
    { cell: 'allowed', title: 'Allowed' },
    { cell: 'within', title: 'In' },
  ];
  const ifFits = (withAllowed: boolean): string[] | undefined => {
    const kept = columns.filter(
      ({ cell }) => (withAllowed || cell !== 'allowed') && rows.some((row) => row[cell]),
    );
    const cells = rows.map((row) => kept.map(({ cell }) => row[cell] ?? ''));
    const lines = grid(kept, cells, { ...options, width: Infinity });
    return lines[0].length <= options.width ? lines : undefined;
  };
  const whole = ifFits(true);
  if (whole) return whole;

  const limited = rows.filter((row) => row.allowed);
  const limits = new Set(limited.map((row) => row.allowed));
  const [allowed, ...others] =
    limits.size === 1 ? limits : new Set(limited.map((row) => row.rule ?? row.allowed));
  const saysOnce = allowed !== undefined && others.length === 0;
  const above = saysOnce ? facts([['Allowed', allowed]], options) : [];
  const narrower = saysOnce ? ifFits(false) : undefined;
  return [
    ...above,
    ...(narrower ?? rows.flatMap((row) => prose(sentence(row, !saysOnce), options))),
  ];
}

function sentence(row: TableRow, withAllowed: boolean): string {
  const { path, received, expected, difference, allowed, within } = row;
  return [
    `${path}: ${received} against ${expected}`,
    allowed ? `off by ${difference}` : difference,
    allowed && withAllowed && `allowed ${allowed}`,
    within && `in ${within}`,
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
