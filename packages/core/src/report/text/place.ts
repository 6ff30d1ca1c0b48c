import { max } from '../../engine/intrinsics.ts';
import { splitsPair } from '../../text/code-points.ts';
import { numeralsIn } from '../../text/numerals.ts';
import { abridged } from '../../text/words.ts';
import type { Location } from '../../diff/location.ts';
import type { NumeralPair } from '../../diff/text/numeral-pairs.ts';
import type { Place } from '../../diff/worst-errors.ts';
import type { ReportContext } from '../context.ts';
import { lineAndColumn, positionOf } from './text-details.ts';

const AROUND = 8;
const ROOM_FOR_NUMERAL = 12;

interface Numerals {
  readonly text: string;
  readonly offsets: readonly number[];
}

const found = new WeakMap<Location, Numerals>();

/** A path, and for a numeral its line and column in the received text. */
export function placeText(context: ReportContext, { location, numeral }: Place): string {
  if (numeral === undefined) return context.pathOf(location);
  const { text, offsets } = numeralsAt(location);
  const { line, column } = positionOf(text, offsets[2 * numeral.index]);
  const position = lineAndColumn(line, column);
  return location.parent ? `${context.pathOf(location)}, ${position}` : position;
}

/** A numeral with a little of its line on each side. */
export function textAround(location: Location, { index, received }: NumeralPair): string {
  const { text, offsets } = numeralsAt(location);
  const [start, end] = [offsets[2 * index], offsets[2 * index + 1]];
  const [from, to] = [max(start - AROUND, 0), end + AROUND].map((cut) =>
    splitsPair(text, cut) ? cut + 1 : cut,
  );
  const before = text.slice(from, start).replace(/^[^]*[\r\n]/, '');
  const after = text.slice(end, to).replace(/[\r\n][^]*/, '');
  return before + abridged(received, ROOM_FOR_NUMERAL) + after;
}

function numeralsAt(location: Location): Numerals {
  let numerals = found.get(location);
  if (numerals === undefined) {
    const { comparer, received } = location;
    const text = comparer.operand(received) as string;
    const folded = comparer.rules.fold?.(text) ?? text;
    numerals = { text, offsets: numeralsIn(text) };
    // Folding can join or part numerals. Only then is a place that of the folded text.
    const offsets = folded === text ? numerals.offsets : numeralsIn(folded);
    if (offsets.length !== numerals.offsets.length) numerals = { text: folded, offsets };
    found.set(location, numerals);
  }
  return numerals;
}
