import { NO_OPERAND } from '../../compare/leaves.ts';
import { isObject } from '../../engine/intrinsics.ts';
import { commonEnds, splitsPair } from '../../text/code-points.ts';
import { escapeNonAscii } from '../../text/escape.ts';
import { shortened } from '../../text/words.ts';
import type { Mismatch } from '../../tour/error-statistics.ts';
import { type Location, loneSide } from '../../tour/location.ts';
import type { ReportContext } from '../context.ts';
import { explain } from './distance.ts';
import { hiddenReason, onlyIn, reasonForAlike } from './reasons.ts';
import { stringDetail } from './text-details.ts';

export interface MismatchRow {
  /** Path, received, expected, difference, allowed. */
  readonly cells: readonly string[];
  readonly notes: readonly string[];
}

const ROOM = 24;
/** Numbers are shown whole, short of the absurd. */
const ROOM_FOR_NUMBER = 400;
const ROOM_SEARCHED = 100_000;
const BEFORE_CHANGE = 8;

export function mismatchRow(context: ReportContext, { location, inLength }: Mismatch): MismatchRow {
  const path = context.pathOf(location);
  const side = loneSide(location);
  if (side) {
    const [received, expected] = (['received', 'expected'] as const).map((each) =>
      each === side ? context.inline(location[side], ROOM) : '(missing)',
    );
    return {
      cells: [path, received, expected, onlyIn(context, location), ''],
      notes: [],
    };
  }
  if (inLength) {
    const lengths = [location.received, location.expected].map(
      (list) => context.shapes.shapeOf(list as object).items.length,
    );
    return {
      cells: [path, ...lengths.map((length) => `length ${length}`), 'the lengths differ', ''],
      notes: [],
    };
  }

  const [received, expected] = previews(context, location);
  const measured = explain(context, location);
  const detail =
    areStrings(location) &&
    location.received !== location.expected &&
    stringDetail(location.received, location.expected);
  const notes = [...(measured?.notes ?? []), ...(detail ? [`${path}: ${detail}.`] : [])];
  const why =
    received === expected ? reasonForAlike(context, location) : hiddenReason(context, location);
  const difference = measured?.difference ?? why ?? kindReason(context, location);
  return { cells: [path, received, expected, difference, measured?.allowed ?? ''], notes };
}

function areStrings(
  location: Location,
): location is Location & { received: string; expected: string } {
  return typeof location.received === 'string' && typeof location.expected === 'string';
}

/** Both values on a line each. Long ones are shown from just before their first difference. */
function previews(context: ReportContext, location: Location): string[] {
  if (areStrings(location)) {
    return fromFirstDifference(location.received, location.expected, (text) =>
      context.inline(text, ROOM),
    );
  }
  const values = [location.received, location.expected];
  const isNumber = (value: unknown): boolean =>
    typeof value !== 'function' && context.comparer.operand(value) !== NO_OPERAND;
  const short = values.map((value) =>
    context.inline(value, isNumber(value) ? ROOM_FOR_NUMBER : ROOM),
  );
  if (short[0] !== short[1]) return short;
  const [received, expected] = values.map((value) => context.inline(value, ROOM_SEARCHED));
  return received === expected
    ? short
    : fromFirstDifference(received, expected, (text) => shortened(text, ROOM));
}

function fromFirstDifference(
  received: string,
  expected: string,
  show: (text: string) => string,
): string[] {
  const { start } = commonEnds(received, expected);
  let from = start > ROOM - BEFORE_CHANGE ? start - BEFORE_CHANGE : 0;
  if (splitsPair(received, from)) from--;
  const texts = [received, expected].map(
    (text) => (from > 0 ? '...' : '') + show(text.slice(from)),
  );
  return texts[0].normalize() === texts[1].normalize() ? texts.map(escapeNonAscii) : texts;
}

function kindReason(context: ReportContext, { received, expected }: Location): string {
  const [a, b] = [received, expected].map((value) => kindName(context, value));
  return a === b ? 'not equal' : `${a} against ${b}`;
}

function kindName({ shapes }: ReportContext, value: unknown): string {
  if (isObject(value)) return shapes.shapeOf(value).name || 'unreadable';
  return value === null ? 'null' : typeof value;
}
