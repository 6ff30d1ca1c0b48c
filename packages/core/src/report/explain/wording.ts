// The words for each kind of reason.

import { keyInPath } from '../../dump/path.ts';
import { keyText } from '../../dump/syntax.ts';
import { type Location, loneSide, otherSide, SIDES } from '../../diff/location.ts';
import { abs, isObject } from '../../engine/intrinsics.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { commonEnds, countCodePoints } from '../../text/code-points.ts';
import { quote } from '../../text/escape.ts';
import { counted, grouped, shortened } from '../../text/words.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { isShownWhole, stepText } from '../path-text.ts';
import { inMilliseconds } from './explanation.ts';
import type { FunctionReason } from '../../diff/functions.ts';
import { previews } from './previews.ts';
import { type Reason, reasonFor } from './reason.ts';

/** Characters for a value inside a sentence. */
const ROOM = 60;
/** Enough of a long key to tell it from its twin. */
const ROOM_FOR_KEY = 12;
/** A whole number of hours or days points to a time zone. */
const TIME_UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

const FIXED_WORDS = {
  tester: 'an equality tester says that they differ',
  symbol: 'not the same symbol',
  throws: 'a value that throws equals nothing',
  timestamp: 'only one is a date: a timestamp needs a real date, a T, and Z or an offset',
  units: 'the same length of time, in other units',
  code: 'not equal, and takes no tolerance',
  value: 'not equal',
  matcher: 'does not satisfy the matcher',
  identity: 'not the same function',
  coverage: 'coverage added counters to the source: compare the function with itself',
  whitespace: 'the sources differ in white space',
  source: 'the sources differ',
  dimensions: 'the shapes differ',
} as const;

export function wordsFor(context: ReportContext, reason: Reason): string {
  const { labels } = context.renderOptions;
  switch (reason.kind) {
    case 'only':
      return `only in ${labels[reason.side]}${twinKeyWords(reason.location, reason.side)}`;
    case 'noElement':
      return `no element equals ${context.inline(reason.item, ROOM)}`;
    case 'moved':
      return `moved; ${labels.expected} has it at ${context.pathOf({ ...reason.location, receivedIndex: UNPAIRED })}`;
    case 'wrapper':
      return `only ${labels[reason.side]} has the wrapper around ${stepText(reason.content, context.shapes)}`;
    case 'matcher': {
      if (reason.inner === undefined) return FIXED_WORDS.matcher;
      const why = wordsFor(context, reasonFor(context, reason.inner));
      return `${previews(context, reason.inner).join(' against ')}: ${why}`;
    }
    case 'distance':
      return `off by ${reason.explanation.difference}, allowed ${reason.explanation.allowed}`;
    case 'interval':
      return `${labels.received} is ${intervalWords(reason.milliseconds, reason.of)}`;
    case 'function':
      return functionWords(context, reason.why);
    case 'class':
      return `${reason.isAll ? 'only the classes differ:' : 'class'} ${reason.names.join(' against ')}`;
    case 'type':
      return reason.names.join(' against ');
    case 'opaque':
      return `not the same ${reason.name}`;
    default:
      return FIXED_WORDS[reason.kind];
  }
}

/** Whether the two values, as a diff shows them, leave nothing for the reason to add. */
export function isPlainToSee(reason: Reason): boolean {
  if (reason.kind === 'function') return reason.why.kind === 'source';
  if (reason.kind === 'matcher') return reason.inner === undefined;
  return ['value', 'type', 'code', 'dimensions'].includes(reason.kind);
}

/** The comment beside two values that print alike. It is part of the text of `diff()`. */
export function commentFor(context: ReportContext, reason: Reason): string {
  if (reason.kind === 'matcher') return FIXED_WORDS.matcher;
  if (reason.kind === 'class') return wordsFor(context, { ...reason, isAll: false });
  return ['tester', 'symbol', 'function', 'throws', 'opaque'].includes(reason.kind)
    ? wordsFor(context, reason)
    : 'not the same, though they print alike';
}

/** The comment beside a key on one side only, which may have a twin on the other that prints the same. */
export function commentOnLoneKey(location: Location): string | undefined {
  const side = loneSide(location)!;
  const { key, isMapKey } = loneKey(location, side);
  if (typeof key === 'symbol') return `${otherSide(side)} lacks this symbol`;
  const isObjectKey = isMapKey && (isObject(key) || typeof key === 'function');
  return isObjectKey ? `${otherSide(side)} has no equal key` : undefined;
}

function loneKey(location: Location, side: Side): { key: unknown; isMapKey: boolean } {
  const { items, itemKeys, keys } = location.parent![`${side}Shape`];
  const index = location[`${side}Index`];
  const isMapKey = index < items.length;
  return { key: isMapKey ? itemKeys[index] : keys[index - items.length], isMapKey };
}

/** A path leaves out the middle of a long key, so if its twin differs there, this says how. */
function twinKeyWords(location: Location, side: Side): string {
  const { key, isMapKey } = loneKey(location, side);
  if (typeof key !== 'string' || isShownWhole(key)) return '';
  const shown = keyInPath(quote(key));
  const other = location.parent![`${otherSide(side)}Shape`];
  const twin = (isMapKey ? other.itemKeys : other.keys).find(
    (each): each is string => typeof each === 'string' && keyInPath(quote(each)) === shown,
  );
  if (twin === undefined) return '';
  const { start } = commonEnds(key, twin);
  const rest = quote(shortened(key.slice(start), ROOM_FOR_KEY));
  return `, whose key has ${rest} from character ${grouped(countCodePoints(key.slice(0, start)) + 1)}`;
}

function intervalWords(milliseconds: number, of: 'date' | 'duration'): string {
  const size = abs(milliseconds);
  const unit = TIME_UNITS.find(([, length]) => size % length === 0);
  const span = unit ? counted(size / unit[1], unit[0]) : inMilliseconds(size);
  const [more, less] = of === 'date' ? ['later', 'earlier'] : ['longer', 'shorter'];
  return `${span} ${milliseconds > 0 ? more : less}`;
}

/** `closes over n[0]: 1 against 2`. */
function functionWords(context: ReportContext, reason: FunctionReason): string {
  if (!('part' in reason)) return FIXED_WORDS[reason.kind];
  const { key, isVariable } = reason.part;
  const name =
    typeof key === 'object' ? key.call : `${isVariable ? 'closes over' : 'has'} ${keyText(key)}`;
  if (reason.kind === 'lonePart')
    return `${name} in ${context.renderOptions.labels[reason.side]} only`;
  const { first, inner } = reason;
  const place = name + (first.parent ? context.pathOf(first) : '');
  if (inner) return `${place}: ${functionWords(context, inner)}`;
  const [a, b] = SIDES.map((side) =>
    loneSide(first) === otherSide(side) ? 'nothing' : context.inline(first[side], ROOM),
  );
  return `${place}: ${a} against ${a === b ? 'another' : b}`;
}
