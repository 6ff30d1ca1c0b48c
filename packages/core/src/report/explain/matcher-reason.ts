// A matcher prints on one line, however much it holds. For those that hold values, a report looks
// inside and names the first mismatch.

import { isArray, isObject } from '../../engine/intrinsics.ts';
import { isUnreadable, read } from '../../engine/read.ts';
import type { Expectation } from '../../expectation/expectation.ts';
import { MATCHERS } from '../../expectation/matcher-definitions.ts';
import { ErrorStatistics } from '../../tour/error-statistics.ts';
import { type Location, loneSide } from '../../tour/location.ts';
import { askMatcher, type ForeignMatcher, isMatcher, WHY_NOT } from '../../value/matchers.ts';
import { ReportContext } from '../context.ts';
import { mismatchRow } from './mismatch-row.ts';

const ROOM = 60;

/** `2.5 against 2 at [1]: off by 0.5, allowed less than 0.1`. */
export function firstMismatch(received: unknown, expectation: Expectation): string | undefined {
  const context = new ReportContext(
    received,
    expectation.expected,
    expectation.rules,
    expectation.settings,
  );
  const statistics = new ErrorStatistics(false);
  context.tour(statistics);
  if (statistics.count === 0) return undefined;
  const [mismatch] = statistics.first;
  const [path, got, expected, difference, allowed] = mismatchRow(context, mismatch).cells;
  const place = mismatch.location.parent ? ` at ${path}` : '';
  const why = allowed ? `off by ${difference}, allowed ${allowed}` : difference;
  return `${got} against ${expected}${place}: ${matcherReason(context, mismatch.location) ?? why}`;
}

export function matcherReason(context: ReportContext, location: Location): string | undefined {
  const { received, expected } = location;
  if (!isMatcher(expected) || loneSide(location) || isUnreadable(received)) return undefined;
  const whyNot = read(expected, WHY_NOT);
  if (typeof whyNot === 'function') return whyNot(received) as string | undefined;

  const [sample, toString] = [read(expected, 'sample'), read(expected, 'toString')];
  if (!isObject(sample) || typeof toString !== 'function' || read(expected, 'inverse'))
    return undefined;
  const name = String(toString.call(expected));
  if (name.endsWith('Containing')) return missingPart(context, received, expected, sample);
  // `expect.toBeWithinDelta(…)` and its kin keep their arguments as the sample.
  const definition = MATCHERS.get(name);
  if (definition === undefined || !isArray(sample)) return undefined;
  return firstMismatch(received, definition.expect(sample, context.comparer.rules.runner));
}

/** The runner has its own equality, so its matcher is asked about each part of the sample alone. */
function missingPart(
  context: ReportContext,
  received: unknown,
  matcher: ForeignMatcher,
  sample: object,
): string | undefined {
  const {
    settings,
    comparer: { rules },
  } = context;
  const rejects = (part: object): boolean =>
    !askMatcher(
      { __proto__: matcher, sample: part } as never,
      received,
      rules.runner?.matcherTesters,
    );
  if (!isObject(received)) return undefined;
  if (isArray(sample)) {
    const index = isArray(received) ? sample.findIndex((item) => rejects([item])) : -1;
    return index < 0 ? undefined : `no element equals ${context.inline(sample[index], ROOM)}`;
  }
  const only = (object: object, key: string): object =>
    key in object ? { [key]: read(object, key) } : {};
  const key = Object.keys(sample).find((each) => rejects(only(sample, each)));
  if (key === undefined) return undefined;
  return firstMismatch(only(received, key), {
    expected: only(sample, key),
    rules: rules.forMapKeys,
    settings,
  });
}
