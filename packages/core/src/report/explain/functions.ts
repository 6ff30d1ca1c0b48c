import { keyText } from '../../dump/syntax.ts';
import { Differences } from '../../diff/differences.ts';
import { ErrorStatistics } from '../../diff/error-statistics.ts';
import { type Location, loneSide, rootLocation } from '../../diff/location.ts';
import { CLOSURE } from '../../value/closures.ts';
import { tellingSource } from '../../value/functions.ts';
import type { Shape } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';

const ROOM = 60;
export const CLOSES_OVER = 'closes over ';
/** How many functions deep a difference is followed. */
const DEEPEST = 8;
/** The counter that Istanbul puts before each statement. */
const COVERAGE_COUNTER = /\bcov_\w+\(\)\.[bfs]\[/;

export const SOURCES_DIFFER = 'the sources differ';

/** Why two functions differ. */
export function functionReason(context: ReportContext, location: Location): string {
  return reasonFor(context, location, []);
}

type Pair = Pick<Location, 'comparer' | 'received' | 'expected'>;

function reasonFor(context: ReportContext, pair: Pair, around: readonly unknown[]): string {
  const { comparer, received, expected } = pair;
  const [a, b] = [received, expected].map((fn) => tellingSource(fn as object));
  if (comparer.rules.settings.functions !== 'source' || !a || !b) return 'not the same function';
  if (a === b) return contentReason(context, pair, around);
  if (COVERAGE_COUNTER.test(a) || COVERAGE_COUNTER.test(b)) {
    return 'coverage added counters to the source: compare the function with itself';
  }
  return a.replace(/\s/g, '') === b.replace(/\s/g, '')
    ? 'the sources differ in white space'
    : SOURCES_DIFFER;
}

/** `closes over n: 1 against 2`. */
function contentReason(context: ReportContext, pair: Pair, around: readonly unknown[]): string {
  const { comparer } = pair;
  const [a, b] = [pair.received, pair.expected].map((fn) =>
    namedParts(comparer.reader.shapeOf(fn as object)),
  );
  const inside = [...around, pair.received];
  // A function that names itself differs there too, but that says nothing.
  const names = [...new Set([...a.keys(), ...b.keys()])].toSorted(
    (x, y) => Number(typeof a.get(x) === 'function') - Number(typeof a.get(y) === 'function'),
  );
  const forParts = comparer.under(comparer.rules.forOther);
  for (const name of names) {
    const [received, expected] = [a.get(name), b.get(name)];
    if (a.has(name) !== b.has(name))
      return `${name} in ${context.renderOptions.labels[a.has(name) ? 'received' : 'expected']} only`;
    if (inside.includes(received) || forParts.equal(received, expected)) continue;
    const difference = differenceIn(context, { comparer: forParts, received, expected }, inside);
    // What a helper closes over, so does the function that calls it.
    const isThroughHelper =
      name.startsWith(CLOSES_OVER) && difference.startsWith(`: ${CLOSES_OVER}`);
    return isThroughHelper ? difference.slice(': '.length) : name + difference;
  }
  return 'not the same function';
}

function namedParts({ keys, fields }: Shape): Map<string, unknown> {
  return new Map(
    keys.flatMap((key, index): [string, unknown][] => {
      if (key !== CLOSURE)
        return [[typeof key === 'object' ? key.call : `has ${keyText(key)}`, fields[index]]];
      return Array.from(fields[index] as Map<string, unknown>, ([name, value]) => [
        CLOSES_OVER + name,
        value,
      ]);
    }),
  );
}

/** `[0]: 1 against 2`: the first difference between two values, after its path. */
function differenceIn(context: ReportContext, pair: Pair, around: readonly unknown[]): string {
  const statistics = new ErrorStatistics(false);
  new Differences(pair.comparer, context.shapes, statistics).tour(pair.received, pair.expected);
  const location =
    statistics.rows(1).at(0)?.mismatch.location ??
    rootLocation(pair.comparer, pair.received, pair.expected);
  const { parent, received, expected } = location;
  const path = parent ? context.pathOf(location) : '';
  if (typeof received === 'function' && typeof expected === 'function' && around.length < DEEPEST) {
    return `${path}: ${reasonFor(context, location, around)}`;
  }
  const [a, b] = (['received', 'expected'] as const).map((side) =>
    (loneSide(location) ?? side) === side ? context.inline(location[side], ROOM) : 'nothing',
  );
  return `${path}: ${a} against ${a === b ? 'another' : b}`;
}
