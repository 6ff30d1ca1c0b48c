import type { Rules } from '../../compare/rules.ts';
import { numeralAt, pairNumerals, scan } from '../../text/numerals.ts';
import { Folded } from './folded.ts';
import { textRulesOf } from './text-diff.ts';

/** Where the diff of two texts starts in each. That takes no aligning, so it is quick. */
export function firstDifference(received: string, expected: string, rules?: Rules): number[] {
  const { fold, isNear } = rules ? textRulesOf(rules) : {};
  const folded = [received, expected].map((text) => new Folded(text, fold));
  const [a, b] = folded.map(({ text }) => (isNear ? scan(text) : { text, numerals: [] }));
  const offsets = pairNumerals(a, b, (index) => isNear!(numeralAt(a, index), numeralAt(b, index)));
  return folded.map((side, at) => side.startOf(offsets?.[at] ?? side.text.length));
}
