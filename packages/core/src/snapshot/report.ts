import { abs, INFINITY, isNotANumber, max } from '../engine/intrinsics.ts';
import type { Settings } from '../options/types.ts';
import { grid } from '../render/grid.ts';
import { type Fact, facts, prose } from '../render/prose.ts';
import { type RunnerDisplay, renderOptionsOf } from '../report/context.ts';
import { explainDelta } from '../report/explain/delta.ts';
import { type Explanation, rounded } from '../report/explain/explanation.ts';
import { plainNumeral } from '../text/numerals.ts';
import { counted, grouped } from '../text/words.ts';
import type { DeltaRule } from '../tolerance/delta-rule.ts';
import { parseNumeric } from '../tolerance/numeric.ts';
import type { Match } from './match.ts';
import { precisionOf } from './marking.ts';
import type { Pair } from './pairs.ts';
import { pathsIn } from './paths.ts';
import type { Template } from './template.ts';

const ERRORS = {
  absolute: (a: number, b: number) => abs(a - b),
  relative: (a: number, b: number) =>
    abs(a - b) === INFINITY ? INFINITY : abs(a - b) / max(abs(a), abs(b)),
};

const SHORT_NUMERAL = /^[-\d.]{1,15}(?:e[-+]?\d\d?)?$/i;

function fitsDouble(numeral: string): boolean {
  return SHORT_NUMERAL.test(numeral) || `${+numeral}` === numeral;
}

/** How many numbers are off, the worst of them, and a row for each. The runner adds the diff. */
export function snapshotReport(
  template: Template,
  { near, off, differsOtherwise }: Match,
  rule: DeltaRule,
  settings: Settings,
  display: RunnerDisplay,
): string {
  const options = renderOptionsOf({ ...settings, raw: false }, display);
  if (off.length === 0) {
    const news = 'More than numbers changed. The diff marks no number that is within tolerance.';
    return prose(news, options).join('\n');
  }

  const pathOf = pathsIn(template, near);
  const { text } = template;
  const numeralsOf = ({ slot, stored }: Pair): string[] => [
    text.slice(slot.start, slot.end),
    stored,
  ];
  const explain = (pair: Pair): Explanation => {
    const numerals = numeralsOf(pair).map(plainNumeral);
    const [a, b] = numerals.map(numerals.every(fitsDouble) ? Number : parseNumeric);
    return explainDelta(rule, a, b, precisionOf(pair.slot.kind));
  };

  const values = off.map((pair) => numeralsOf(pair).map((numeral) => +plainNumeral(numeral)));
  const worst = Object.entries(ERRORS).flatMap(([kind, errorOf]): Fact[] => {
    const errors = values.map(([a, b]) => errorOf(a, b));
    const size = errors.reduce((most, error) => (isNotANumber(error) ? most : max(most, error)), 0);
    if (size === 0) return [];
    return [
      [`Worst ${kind} error`, `${rounded(size)} at ${pathOf(off[errors.indexOf(size)].slot)}`],
    ];
  });

  const shown = off.slice(0, options.maxRows).map((pair) => ({ pair, ...explain(pair) }));
  const table = grid(
    [
      { title: 'Path' },
      { title: 'Received', ink: 'received' },
      { title: 'Snapshot', ink: 'expected' },
      { title: 'Difference' },
      { title: 'Allowed' },
    ],
    shown.map(({ pair, difference, allowed }) => [
      pathOf(pair.slot),
      ...numeralsOf(pair),
      difference,
      allowed,
    ]),
    options,
  );
  const left = off.length - shown.length;
  const notes = new Set([
    ...(left > 0
      ? [`The table shows the first ${shown.length}; ${grouped(left)} more are left out.`]
      : []),
    ...shown.flatMap((row) => row.notes),
  ]);
  const headline =
    `${grouped(off.length)} of ${counted(template.size, 'number')} ` +
    `${off.length === 1 ? 'is' : 'are'} off${differsOtherwise ? ', and more than numbers changed' : ''}.`;
  return [
    ...prose(headline, options),
    ...facts(worst, options),
    ...table,
    ...[...notes].flatMap((note) => prose(note, options)),
  ].join('\n');
}
