import { loneSide, type Spot } from '../../tour/location.ts';
import { isObject } from '../../engine/intrinsics.ts';
import { commonEnds, splitsPair } from '../../text/code-points.ts';
import { escapeNonAscii } from '../../text/escape.ts';
import { shortened } from '../../text/words.ts';
import { explain } from './distance.ts';
import { hiddenReason, onlyIn, reasonForAlike } from './reasons.ts';
import type { Scene } from '../context.ts';
import type { Mismatch } from '../../tour/error-statistics.ts';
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

export function mismatchRow(scene: Scene, { spot, inLength }: Mismatch): MismatchRow {
  const path = scene.pathOf(spot);
  const side = loneSide(spot);
  if (side) {
    const [received, expected] = (['received', 'expected'] as const).map((each) =>
      each === side ? scene.inline(spot[side], ROOM) : '(missing)',
    );
    return {
      cells: [path, received, expected, onlyIn(scene, spot), ''],
      notes: [],
    };
  }
  if (inLength) {
    const lengths = [spot.received, spot.expected].map(
      (list) => scene.shapes.shapeOf(list as object).items.length,
    );
    return {
      cells: [path, ...lengths.map((length) => `length ${length}`), 'the lengths differ', ''],
      notes: [],
    };
  }

  const [received, expected] = previews(scene, spot);
  const measured = explain(scene, spot);
  const detail =
    areStrings(spot) &&
    spot.received !== spot.expected &&
    stringDetail(spot.received, spot.expected);
  const notes = [...(measured?.notes ?? []), ...(detail ? [`${path}: ${detail}.`] : [])];
  const why = received === expected ? reasonForAlike(scene, spot) : hiddenReason(scene, spot);
  const difference = measured?.difference ?? why ?? kindReason(scene, spot);
  return { cells: [path, received, expected, difference, measured?.allowed ?? ''], notes };
}

function areStrings(spot: Spot): spot is Spot & { received: string; expected: string } {
  return typeof spot.received === 'string' && typeof spot.expected === 'string';
}

/** Both values on a line each. Long ones are shown from just before their first difference. */
function previews(scene: Scene, spot: Spot): string[] {
  if (areStrings(spot)) {
    return fromFirstDifference(spot.received, spot.expected, (text) => scene.inline(text, ROOM));
  }
  const values = [spot.received, spot.expected];
  const isNumber = (value: unknown): boolean =>
    typeof value !== 'function' && scene.comparer.operand(value) !== undefined;
  const short = values.map((value) =>
    scene.inline(value, isNumber(value) ? ROOM_FOR_NUMBER : ROOM),
  );
  if (short[0] !== short[1]) return short;
  const [received, expected] = values.map((value) => scene.inline(value, ROOM_SEARCHED));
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

function kindReason(scene: Scene, { received, expected }: Spot): string {
  const [a, b] = [received, expected].map((value) => kindName(scene, value));
  return a === b ? 'not equal' : `${a} against ${b}`;
}

function kindName({ shapes }: Scene, value: unknown): string {
  if (isObject(value)) return shapes.shapeOf(value).name || 'unreadable';
  return value === null ? 'null' : typeof value;
}
