import { align, newBudget } from '../sequence/align.ts';
import { wholeRegion, withGaps } from '../sequence/runs.ts';
import { numeralsIn } from '../text/numerals.ts';
import type { DeltaRule } from '../tolerance/delta-rule.ts';
import { isNumber } from './marking.ts';
import { bounds, isNear, type Pair } from './pairs.ts';
import type { Template } from './template.ts';

interface Token {
  readonly start: number;
  readonly text: string;
  readonly isNumeral: boolean;
}

/** What stands between all items alike, and so says nothing of where they belong. */
const SEPARATOR = /^[\s,]*$/;

/** Numerals, and the lines or parts of lines between them. */
function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let [start, last] = bounds(text);
  [...numeralsIn(text), last].forEach((end, index) => {
    const isNumeral = index % 2 === 1;
    for (const piece of text.slice(start, end).split(/(?=\n)/)) {
      if (!SEPARATOR.test(piece)) tokens.push({ start, text: piece, isNumeral });
      start += piece.length;
    }
  });
  return tokens;
}

function isAsPrinted(numeral: string): boolean {
  return numeral === '-0' || `${+numeral}` === numeral;
}

/** When more than numbers changed: the slots that a diff of the two texts finds a numeral for. */
export function pairByAlignment(template: Template, stored: string, rule: DeltaRule): Pair[] {
  const sides = { received: tokensOf(template.text), expected: tokensOf(stored) };
  const { received, expected } = sides;
  const slotAt = new Map(
    Array.from({ length: template.size }, (_, index) => template.slot(index)).map((slot) => [
      slot.start,
      slot,
    ]),
  );
  const slots = received.map(({ start, text }) => {
    const slot = slotAt.get(start);
    return slot?.end === start + text.length ? slot : undefined;
  });
  const pairAt = (i: number, j: number): Pair | undefined => {
    const slot = slots[i];
    const { text, isNumeral } = expected[j];
    if (!slot || !isNumeral) return undefined;
    // A number must not be stored with a spelling from a string, such as `1.50`.
    const fits = !isNumber(slot.kind) || isAsPrinted(text) || !isAsPrinted(received[i].text);
    return fits ? { slot, stored: text } : undefined;
  };

  const runs = align(
    {
      receivedLength: received.length,
      expectedLength: expected.length,
      same(i, j) {
        const pair = pairAt(i, j);
        return pair ? isNear(template, pair, rule) : received[i].text === expected[j].text;
      },
      keyOf(side, index) {
        const { text, isNumeral } = sides[side][index];
        // Near numbers mostly agree in their first digits.
        return isNumeral ? (+text).toPrecision(6) : text;
      },
    },
    newBudget(),
  );

  const pairs: (Pair | undefined)[] = [];
  const addPairs = (from: { received: number; expected: number }, length: number): void => {
    for (let step = 0; step < length; step++)
      pairs.push(pairAt(from.received + step, from.expected + step));
  };
  for (const [gap, run] of withGaps(runs, wholeRegion(received.length, expected.length))) {
    // Where the two sides of a change differ in length, nothing says which numerals belong together.
    const length = gap.receivedEnd - gap.received;
    if (length === gap.expectedEnd - gap.expected) addPairs(gap, length);
    addPairs(run, run.length);
  }
  return pairs.filter((pair) => pair !== undefined);
}
