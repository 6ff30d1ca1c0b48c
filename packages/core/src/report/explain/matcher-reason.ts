import { isUnreadable } from '../../engine/read.ts';
import { type Location, loneSide, type Observer } from '../../diff/location.ts';
import { isMatcher } from '../../value/matchers.ts';
import { ReportContext } from '../context.ts';
import { mismatchRow } from './mismatch-row.ts';
import { expectationOf, MatcherOpener } from './open-matcher.ts';

const ROOM = 60;

/** The first mismatch inside a matcher: `2.5 against 2 at [1]: off by 0.5, allowed less than 0.1`. */
export function matcherReason(context: ReportContext, location: Location): string | undefined {
  const { received, expected, comparer } = location;
  if (!isMatcher(expected) || loneSide(location) || isUnreadable(received)) return undefined;
  const own = expectationOf(expected, comparer.rules);
  const inside = own
    ? new ReportContext(received, own.expected, own.rules, own.settings)
    : new ReportContext(received, expected, comparer.rules, context.settings);
  const first = firstDifference(inside);
  if (first === undefined || (!first.parent && first.expected === expected)) return undefined;

  const missing = missingElement(inside, first);
  if (missing)
    return first.parent?.parent ? `${missing} at ${inside.pathOf(first.parent)}` : missing;
  const [path, got, wanted, difference, allowed] = mismatchRow(inside, {
    location: first,
    inLength: false,
  }).cells;
  const why = allowed ? `off by ${difference}, allowed ${allowed}` : difference;
  const place = first.parent ? ` at ${path}` : '';
  return `${got} against ${wanted}${place}: ${matcherReason(inside, first) ?? why}`;
}

/** For an item of `arrayContaining` that no element is even like. Its index is no place in the value. */
export function missingElement(context: ReportContext, location: Location): string | undefined {
  if (!location.parent?.sample?.missing || !loneSide(location)) return undefined;
  return `no element equals ${context.inline(location.expected, ROOM)}`;
}

function firstDifference(context: ReportContext): Location | undefined {
  let first: Location | undefined;
  let count = 0;
  const differ = (location: Location): void => {
    first ??= location;
    count++;
  };
  const opener = new MatcherOpener(context.shapes);
  const observer: Observer = {
    reading: 'aligned',
    get count() {
      return count;
    },
    open: (location, depth) => opener.open(location, depth),
    enter: (branch) => (branch.sameTypeAndValue ? undefined : differ(branch)),
    differ,
    takeItems: () => false,
    leave() {},
    match() {},
    matchRun() {},
    repeat() {},
  };
  context.tour(observer);
  return first;
}
