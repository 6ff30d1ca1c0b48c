// Strings that stand for a value, which the option `parseText` compares as that value.

import { startsAsJson } from '../../compare/variants/json.ts';
import { LimitError } from '../../limits.ts';
import type { TextKind } from '../../options/types.ts';
import { parseTimestamp } from '../../text/timestamp.ts';
import type { ReportContext } from '../context.ts';
import { passesWith } from './advice/advice.ts';
import type { Proposal } from './cause.ts';
import type { Scope } from './search/scope.ts';

const READINGS: readonly { kinds: readonly TextKind[]; words: string }[] = [
  { kinds: ['dates'], words: 'timestamps were read as dates' },
  { kinds: ['json'], words: 'JSON text were parsed' },
  { kinds: ['dates', 'json'], words: 'JSON text were parsed, and timestamps read as dates' },
];

export function mayStandForValue(value: unknown): boolean {
  return typeof value === 'string' && (startsAsJson(value) || parseTimestamp(value) !== undefined);
}

export function parsedText({ failure }: Scope): Proposal[] {
  const { context } = failure;
  const [first] = failure.leaves();
  if (context.runner?.isSnapshot || ![first?.received, first?.expected].some(mayStandForValue))
    return [];
  const given = context.settings.parseText;
  return READINGS.filter(({ kinds }) => kinds.some((kind) => !given.includes(kind))).map(
    ({ kinds, words }) => {
      const parseText = [...new Set([...given, ...kinds])];
      return {
        statement: `the values would match if ${words}`,
        confirm: () => matchWhenParsed(context, parseText),
        options: [{ parseText }],
        provesOptions: true,
      };
    },
  );
}

function matchWhenParsed(context: ReportContext, parseText: TextKind[]): boolean {
  // `toBeWithinDelta` looks for numbers in a whole value that is a string, but not once it is parsed.
  const { numbersInText } = context.comparer.rules.leeway;
  const inText = numbersInText && context.settings.numbersInText;
  try {
    return passesWith(context, { parseText, numbersInText: inText });
  } catch (error) {
    // Nesting past the limit is an error only for a call that asked for the text to be parsed.
    if (error instanceof LimitError) return false;
    throw error;
  }
}
