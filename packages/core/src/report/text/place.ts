import { max } from '../../engine/intrinsics.ts';
import { type Scanned, scan } from '../../text/numerals.ts';
import { cutNear } from '../../text/words.ts';
import type { Location } from '../../diff/location.ts';
import type { NumeralPair } from '../../diff/text/numeral-pairs.ts';
import type { Place } from '../../diff/leaf-numbers.ts';
import { bySide } from '../../diff/text/sides.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { positionOf } from './text-details.ts';

/** Enough for a short name or unit, in a table that must still fit its other columns. */
const AROUND = 10;
/** A longer numeral is left to the columns that show it. */
const LONGEST_REPEATED = 24;

const scanned = bySide(() => new WeakMap<Location, Scanned>());

/** A path, and for a numeral its line and column in the text that the reader can see. */
export function placeText(context: ReportContext, { location, numeral }: Place): string {
  if (numeral === undefined) return context.pathOf(location);
  // The diff of a snapshot shows the stored digits of the numerals that are near.
  const side = context.runner?.isSnapshot ? 'expected' : 'received';
  const { text, numerals } = numeralsAt(location, side);
  const position = positionOf(text, numerals[2 * numeral.index]);
  return location.parent ? `${context.pathOf(location)}, ${position}` : position;
}

/** A numeral, marked, with a little of its line on each side: `x="«1.5»" y=`. */
export function textAround(location: Location, { index, received }: NumeralPair): string {
  const { text, numerals } = numeralsAt(location, 'received');
  const [start, end] = [numerals[2 * index], numerals[2 * index + 1]];
  const before = text.slice(cutNear(text, max(start - AROUND, 0), 'end'), start);
  const after = text.slice(end, cutNear(text, end + AROUND, 'start'));
  const [open, close] = location.comparer.rules.settings.escapeUnicode ? ['<<', '>>'] : '«»';
  const numeral = open + (received.length > LONGEST_REPEATED ? '...' : received) + close;
  return before.replace(/^[^]*[\r\n]/, '') + numeral + after.replace(/[\r\n][^]*/, '');
}

/** Folding can join or part numerals. Only then is a place that of the folded text. */
function numeralsAt(location: Location, side: Side): Scanned {
  const found = scanned[side];
  if (!found.has(location)) {
    const { comparer } = location;
    const written = scan(comparer.operand(location[side]) as string);
    const folded = comparer.rules.fold ? scan(comparer.rules.fold(written.text)) : written;
    found.set(location, folded.numerals.length === written.numerals.length ? written : folded);
  }
  return found.get(location)!;
}
