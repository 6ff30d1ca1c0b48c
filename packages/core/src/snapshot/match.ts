// Holds a stored snapshot against a template. Nothing here knows of a runner.

import { once } from '../engine/once.ts';
import { numeralsIn } from '../text/numerals.ts';
import type { DeltaRule } from '../tolerance/delta-rule.ts';
import { pairByAlignment } from './alignment.ts';
import { isNumber } from './marking.ts';
import { bounds, isNear, type Pair } from './pairs.ts';
import { endOfNumber } from './printing.ts';
import type { Template } from './template.ts';

export interface Match {
  /** The printed text, in which each number within tolerance is spelled as it is stored. */
  readonly text: string;
  /** The numbers that are so spelled, if any is off. */
  readonly near: readonly Pair[];
  readonly off: readonly Pair[];
  /** Whether more than numbers changed. */
  readonly differsOtherwise: boolean;
}

export function matchTemplate(template: Template, stored: string, rule: DeltaRule): Match {
  const isAllNear = (text: string): boolean =>
    everyPairInPlace(template, text, (pair) => isNear(template, pair, rule));
  if (isAllNear(stored)) {
    return { text: withEndsOf(template.text, stored), near: [], off: [], differsOtherwise: false };
  }

  const inPlace: Pair[] = [];
  const differsOtherwise = !everyPairInPlace(template, stored, (pair) => inPlace.push(pair) > 0);
  const near: Pair[] = [];
  const off: Pair[] = [];
  for (const pair of differsOtherwise ? pairByAlignment(template, stored, rule) : inPlace) {
    (isNear(template, pair, rule) ? near : off).push(pair);
  }
  const text = respelled(template.text, near);
  // Numerals that touch, as in an SVG path, can run together when one is spelled another way.
  return isAllNear(text)
    ? { text, near, off, differsOtherwise }
    : { text: template.text, near: [], off, differsOtherwise };
}

function withEndsOf(text: string, stored: string): string {
  const [start, end] = bounds(text);
  return text.slice(0, start) + stored.trim() + text.slice(end);
}

/** Whether all the text between the slots is as stored, and `accepts` what is stored in each. */
function everyPairInPlace(
  template: Template,
  padded: string,
  accepts: (pair: Pair) => boolean,
): boolean {
  const { text } = template;
  const stored = padded.trim();
  const numerals = once(() => numeralsIn(stored));
  let next = 0;
  const endOfNumeral = (start: number): number => {
    const offsets = numerals();
    while (offsets[next] < start) next += 2;
    return offsets[next] === start ? offsets[next + 1] : -1;
  };

  let [from, to] = bounds(text);
  let at = 0;
  for (let index = 0; index < template.size; index++) {
    const slot = template.slot(index);
    while (from < slot.start) {
      if (text.charCodeAt(from++) !== stored.charCodeAt(at++)) return false;
    }
    const end = isNumber(slot.kind) ? endOfNumber(stored, at) : endOfNumeral(at);
    if (end < 0 || !accepts({ slot, stored: stored.slice(at, end) })) return false;
    from = slot.end;
    at = end;
  }
  return stored.slice(at) === text.slice(from, to);
}

function respelled(text: string, pairs: readonly Pair[]): string {
  let result = '';
  let from = 0;
  for (const { slot, stored } of pairs) {
    result += text.slice(from, slot.start) + stored;
    from = slot.end;
  }
  return result + text.slice(from);
}
