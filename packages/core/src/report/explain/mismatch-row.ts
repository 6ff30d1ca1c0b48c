import { NO_OPERAND } from '../../compare/leaves.ts';
import { abs, isObject, max } from '../../engine/intrinsics.ts';
import { splitsPair } from '../../text/code-points.ts';
import { escapeNonAscii } from '../../text/escape.ts';
import { shortened } from '../../text/words.ts';
import type { Mismatch } from '../../diff/shortlist.ts';
import { type Branch, type Location, loneSide } from '../../diff/location.ts';
import type { Shape } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { explain, explainNumerals } from './distance.ts';
import { differenceText, type Explanation } from './explanation.ts';
import { firstDifference } from '../../diff/text/first-difference.ts';
import { placeText, textAround } from '../text/place.ts';
import { hiddenReason, onlyIn, reasonForAlike } from './reasons.ts';
import { stringDetail } from '../text/text-details.ts';

export interface MismatchRow {
  /** Path, received, expected, difference, allowed. */
  readonly cells: readonly string[];
  /** What is allowed, without this row's figures. */
  readonly rule?: string | undefined;
  /** For a numeral, a little of the text around it. */
  readonly surroundings?: string | undefined;
  readonly notes: readonly string[];
}

const ROOM = 24;
/** Numbers are shown whole, short of the absurd. */
const ROOM_FOR_NUMBER = 400;
const ROOM_SEARCHED = 100_000;
const BEFORE_CHANGE = 8;

export function mismatchRow(context: ReportContext, mismatch: Mismatch): MismatchRow {
  const { location, inLength, hasMoved, numeral } = mismatch;
  const path = placeText(context, mismatch);
  if (numeral) {
    const { difference, allowed, rule, notes } = explainNumerals(location.comparer.rules, numeral);
    const numerals = [numeral.received, numeral.expected].map((text) =>
      shortened(text, ROOM_FOR_NUMBER),
    );
    const surroundings = textAround(location, numeral);
    return { cells: [path, ...numerals, difference, allowed], rule, surroundings, notes };
  }
  if (hasMoved) {
    const items = [location.receivedIndex, location.expectedIndex].map((at) => `item [${at}]`);
    return { cells: [path, ...items, 'moved', ''], notes: [] };
  }
  const side = loneSide(location);
  if (side && location.parent!.sample?.missing) {
    // The index of an item of `arrayContaining` is no place in the value.
    const item = context.inline(location.expected, ROOM);
    const cells = [context.pathOf(location.parent!), '(missing)', item, 'no element equals it', ''];
    return { cells, notes: [] };
  }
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
    const { receivedShape, expectedShape } = location as Branch;
    const lengths = [receivedShape.items.length, expectedShape.items.length];
    return {
      cells: [path, ...lengths.map((length) => `length ${length}`), 'the lengths differ', ''],
      notes: [],
    };
  }

  const shapes = [location.received, location.expected].map((value) =>
    isObject(value) ? context.shapes.shapeOf(value).tensor?.dimensions.join(', ') : undefined,
  );
  if (!shapes.includes(undefined) && shapes[0] !== shapes[1]) {
    const cells = [path, ...shapes.map((shape) => `shape [${shape}]`), 'the shapes differ', ''];
    return { cells, notes: [] };
  }

  const [received, expected] = previews(context, location);
  const measured = explain(context, location) ?? explainExact(location);
  const detail =
    areStrings(location) &&
    location.received !== location.expected &&
    stringDetail(location.received, location.expected, location.comparer.rules);
  const notes = [...(measured?.notes ?? []), ...(detail ? [`${path}: ${detail}.`] : [])];
  const why =
    received === expected ? reasonForAlike(context, location) : hiddenReason(context, location);
  const difference = measured?.difference ?? why ?? kindReason(context, location);
  const cells = [path, received, expected, difference, measured?.allowed ?? ''];
  return { cells, rule: measured?.rule, notes };
}

/** For two doubles in a part that a rule makes exact. */
function explainExact({ comparer, received, expected }: Location): Explanation | undefined {
  const { leaves, leeway } = comparer.rules;
  if (leaves || leeway.rulePath === undefined) return undefined;
  if (typeof received !== 'number' || typeof expected !== 'number') return undefined;
  const size = abs(received - expected);
  if (!(size > 0)) return undefined;
  const difference = differenceText(size, max(abs(received), abs(expected)));
  return { difference, allowed: 'none', notes: [] };
}

function areStrings(
  location: Location,
): location is Location & { received: string; expected: string } {
  return typeof location.received === 'string' && typeof location.expected === 'string';
}

/** Both values on a line each. Long ones are shown from just before their first difference. */
function previews(context: ReportContext, location: Location): string[] {
  if (areStrings(location)) {
    const texts = [location.received, location.expected];
    const starts = firstDifference(location.received, location.expected, location.comparer.rules);
    return fromOffsets(texts, starts, (text) => context.inline(text, ROOM));
  }
  const values = [location.received, location.expected];
  const isNumber = (value: unknown): boolean =>
    typeof value !== 'function' && context.comparer.operand(value) !== NO_OPERAND;
  const short = values.map((value) =>
    context.inline(value, isNumber(value) ? ROOM_FOR_NUMBER : ROOM),
  );
  if (short[0] !== short[1]) return short;
  const [received, expected] = values.map((value) => context.inline(value, ROOM_SEARCHED));
  if (received === expected) return short;
  const starts = firstDifference(received, expected);
  return fromOffsets([received, expected], starts, (text) => shortened(text, ROOM));
}

function fromOffsets(
  whole: readonly string[],
  starts: readonly number[],
  show: (text: string) => string,
): string[] {
  const texts = whole.map((text, side) => {
    let from = starts[side] > ROOM - BEFORE_CHANGE ? starts[side] - BEFORE_CHANGE : 0;
    if (splitsPair(text, from)) from--;
    return (from > 0 ? '...' : '') + show(text.slice(from));
  });
  return texts[0].normalize() === texts[1].normalize() ? texts.map(escapeNonAscii) : texts;
}

function kindReason(context: ReportContext, { received, expected }: Location): string {
  const [a, b] = [received, expected].map((value) => kindName(context, value));
  // A reader makes an atom of a number that is a code or a name, such as a response's status.
  const shape = isObject(expected) ? context.shapes.shapeOf(expected) : undefined;
  if (a === b && shape?.kind === 'atom' && typeof shape.value === 'number')
    return 'not equal, and takes no tolerance';
  return a === b ? 'not equal' : `${a} against ${b}`;
}

function kindName({ shapes }: ReportContext, value: unknown): string {
  if (isObject(value)) return nameOf(shapes.shapeOf(value));
  return value === null ? 'null' : typeof value;
}

function nameOf({ kind, name, value }: Shape): string {
  return name || (kind === 'atom' ? typeof value : 'unreadable');
}
