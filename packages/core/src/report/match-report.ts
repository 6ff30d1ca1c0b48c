import { isArray } from '../engine/intrinsics.ts';
import { type Fact, facts, prose } from '../render/prose.ts';
import { listed } from '../text/words.ts';
import type { ReportContext } from './context.ts';

/** Characters for each value: two or three lines. */
const ROOM = 200;

/** For two values that match, and have no distance to show. */
export function matchReport(context: ReportContext): string[] {
  const { settings, renderOptions } = context;
  const { leeway, numbersInText } = context.comparer.rules;
  const options = Object.entries({
    partial: settings.partial,
    ignore: settings.ignore?.length,
    unordered: isArray(settings.unordered) ? settings.unordered.length : settings.unordered,
    at: settings.at,
    ignoreText: leeway.ignoreText.length,
    numbersInText,
    parseText: leeway.parseText.length,
    upTo: settings.upTo,
  }).flatMap(([name, isSet]) => (isSet ? name : []));
  const verdict =
    options.length > 0
      ? `The values match under ${listed(options, 'and')}.`
      : 'The values are equal: there is no difference.';
  return [...prose(verdict, renderOptions), ...facts(bothValues(context), renderOptions)];
}

export function bothValues(context: ReportContext): Fact[] {
  return (['received', 'expected'] as const).map((side) => [
    context.renderOptions.labels[side],
    context.inline(context[side], ROOM),
    side,
  ]);
}
