import { inline } from '../../dump/inline.ts';
import { keyInPath } from '../../dump/path.ts';
import { functionLines } from '../../dump/syntax.ts';
import { isObject } from '../../engine/intrinsics.ts';
import { commonEnds, countCodePoints } from '../../text/code-points.ts';
import { quote } from '../../text/escape.ts';
import { grouped, shortened } from '../../text/words.ts';
import { type Location, loneSide } from '../../diff/location.ts';
import { isMatcher } from '../../value/matchers.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { isShownWhole } from '../path-text.ts';
import { explain } from './distance.ts';
import { functionReason, SOURCES_DIFFER } from './functions.ts';
import { intervalReason } from './interval.ts';

const FROM_DIFFERENCE = 12;
const ROOM_COMPARED = 10_000;

/** Why two values differ, when looking at them would not tell. */
export function hiddenReason(context: ReportContext, location: Location): string | undefined {
  const { received, expected, comparer } = location;
  const { shapes } = context;
  if (isMatcher(expected)) return 'does not satisfy the matcher';
  if (comparer.askTesters(received, expected) === false)
    return 'an equality tester says that they differ';
  if (typeof received === 'symbol' && typeof expected === 'symbol') return 'not the same symbol';
  if (typeof received === 'function' && typeof expected === 'function') {
    return functionReason(context, location);
  }
  const [a, b] = [received, expected].map((value) =>
    isObject(value) ? shapes.shapeOf(value) : undefined,
  );
  if (a?.kind === 'unreadable' || b?.kind === 'unreadable')
    return 'a value that throws equals nothing';
  if (a?.kind === 'opaque' && b?.kind === 'opaque') return `not the same ${a.name}`;
  if (a && a.name === b?.name && a.lineage !== b.lineage && !comparer.rules.ignoresTypes) {
    return `class ${a.lineage} against ${b.lineage}`;
  }
  return undefined;
}

/** Whether printing two values in full would show no difference: their reason is all there is to tell. */
export function printAlike({ shapes }: ReportContext, { received, expected }: Location): boolean {
  if (typeof received === 'function' && typeof expected === 'function')
    return functionLines(received).join('\n') === functionLines(expected).join('\n');
  if (!isObject(received) || !isObject(expected) || isMatcher(expected)) return false;
  const [a, b] = [shapes.shapeOf(received), shapes.shapeOf(expected)];
  if (a.kind !== 'opaque' || b.kind !== 'opaque') return false;
  return inline(received, shapes, ROOM_COMPARED) === inline(expected, shapes, ROOM_COMPARED);
}

export function reasonForAlike(context: ReportContext, location: Location): string {
  return hiddenReason(context, location) ?? 'not the same, though they print alike';
}

/** A key on one side only may have a twin on the other that prints the same. */
export function loneKeyReason(location: Location): string | undefined {
  const { key, isMapKey, lacking } = loneKey(location);
  if (typeof key === 'symbol') return `${lacking} lacks this symbol`;
  return isMapKey && (isObject(key) || typeof key === 'function')
    ? `${lacking} has no equal key`
    : undefined;
}

function loneKey(location: Location): { key: unknown; isMapKey: boolean; lacking: Side } {
  const side = loneSide(location)!;
  const { items, itemKeys, keys } = location.parent![`${side}Shape`];
  const index = location[`${side}Index`];
  const isMapKey = index < items.length;
  const key = isMapKey ? itemKeys[index] : keys[index - items.length];
  return { key, isMapKey, lacking: side === 'received' ? 'expected' : 'received' };
}

/** `only in Got`. A path leaves out the middle of a long key, so if its twin differs there, it says how. */
export function onlyIn(context: ReportContext, location: Location): string {
  const words = `only in ${context.renderOptions.labels[loneSide(location)!]}`;
  const { key, isMapKey, lacking } = loneKey(location);
  if (typeof key !== 'string' || isShownWhole(key)) return words;
  const shown = keyInPath(quote(key));
  const other = location.parent![`${lacking}Shape`];
  const twin = (isMapKey ? other.itemKeys : other.keys).find(
    (each): each is string => typeof each === 'string' && keyInPath(quote(each)) === shown,
  );
  if (twin === undefined) return words;
  const { start } = commonEnds(key, twin);
  const rest = quote(shortened(key.slice(start), FROM_DIFFERENCE));
  return `${words}, whose key has ${rest} from character ${grouped(countCodePoints(key.slice(0, start)) + 1)}`;
}

/** What to say after a difference's path, below a diff. */
export function detailOf(context: ReportContext, location: Location): string | undefined {
  if (loneSide(location)) return onlyIn(context, location);
  const measured = explain(context, location);
  if (measured) return `off by ${measured.difference}, allowed ${measured.allowed}`;
  const reason = isMatcher(location.expected) ? undefined : hiddenReason(context, location);
  return reason === SOURCES_DIFFER ? undefined : (reason ?? intervalReason(context, location));
}
