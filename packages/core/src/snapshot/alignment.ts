import { align, newBudget } from '../sequence/align.ts';
import { wholeRegion, withGaps } from '../sequence/runs.ts';
import { numeralsIn } from '../text/numerals.ts';
import type { DeltaRule } from '../tolerance/delta-rule.ts';
import { bounds, isNear, type Pair } from './pairs.ts';
import type { Template } from './template.ts';

interface Token {
  readonly start: number;
  readonly text: string;
  readonly isNumeral: boolean;
}

/** Numerals, and the lines or parts of lines between them. */
function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let [start, last] = bounds(text);
  [...numeralsIn(text), last].forEach((end, index) => {
    const isNumeral = index % 2 === 1;
    for (const piece of text.slice(start, end).split(/(?=\n)/)) {
      tokens.push({ start, text: piece, isNumeral });
      start += piece.length;
    }
  });
  return tokens;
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
    return slot && expected[j].isNumeral ? { slot, stored: expected[j].text } : undefined;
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
  for (const [gap, run] of withGaps(runs, wholeRegion(received.length, expected.length))) {
    if (gap.receivedEnd - gap.received === 1 && gap.expectedEnd - gap.expected === 1) {
      pairs.push(pairAt(gap.received, gap.expected));
    }
    for (let step = 0; step < run.length; step++) {
      pairs.push(pairAt(run.received + step, run.expected + step));
    }
  }
  return pairs.filter((pair) => pair !== undefined);
}
