// The two sides of a difference, each on one short line.

import { NO_OPERAND } from '../../compare/leaves.ts';
import type { Place } from '../../diff/leaf-numbers.ts';
import { holdsTexts, loneSide, shownValue, SIDES } from '../../diff/location.ts';
import { firstDifference } from '../../diff/text/text-diff.ts';
import { escapeNonAscii } from '../../text/escape.ts';
import { cutNear, shortened } from '../../text/words.ts';
import type { ReportContext } from '../context.ts';

/** Two cells of this width leave room for the rest of a table's row. */
const ROOM = 24;
/** Numbers are shown whole, short of the absurd. */
const ROOM_FOR_NUMBER = 400;
/** How much of two values is printed to find where they differ. */
const ROOM_SEARCHED = 100_000;
/** Characters shown before the first difference of two long values. */
const BEFORE_CHANGE = 8;

/** Long values are shown from just before their first difference. */
export function previews(context: ReportContext, { location, numeral }: Place): string[] {
  if (numeral) return SIDES.map((side) => shortened(numeral[side], ROOM_FOR_NUMBER));
  const { received, comparer } = location;
  const expected = shownValue(location, 'expected');
  const lone = loneSide(location);
  if (lone)
    return SIDES.map((side) =>
      side === lone ? context.inline(location[side], ROOM) : '(missing)',
    );
  if (holdsTexts(location)) {
    const texts = [location.received, location.expected] as const;
    const starts = firstDifference(...texts, comparer.rules);
    return fromOffsets(texts, starts, (text) => context.inline(text, ROOM));
  }
  const short = [received, expected].map((value) => {
    // A timestamp is shown whole, as a number is.
    if (comparer.rules.parsed(value)) return context.inline(value, ROOM_FOR_NUMBER);
    const isNumber = typeof value !== 'function' && comparer.operand(value) !== NO_OPERAND;
    return context.inline(value, isNumber && typeof value !== 'string' ? ROOM_FOR_NUMBER : ROOM);
  });
  if (short[0] !== short[1]) return short;
  const [a, b] = [received, expected].map((value) => context.inline(value, ROOM_SEARCHED));
  return a === b
    ? short
    : fromOffsets([a, b], firstDifference(a, b), (text) => shortened(text, ROOM));
}

function fromOffsets(
  whole: readonly string[],
  starts: readonly number[],
  show: (text: string) => string,
): string[] {
  const texts = whole.map((text, side) => {
    const wanted = starts[side] > ROOM - BEFORE_CHANGE ? starts[side] - BEFORE_CHANGE : 0;
    // A number at the cut is left out, unless the difference is in it.
    const after = cutNear(text, wanted, 'end');
    const from = after < starts[side] ? after : cutNear(text, wanted, 'start');
    return (from > 0 ? '...' : '') + show(text.slice(from));
  });
  return texts[0].normalize() === texts[1].normalize() ? texts.map(escapeNonAscii) : texts;
}
