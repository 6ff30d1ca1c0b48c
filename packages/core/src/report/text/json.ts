// Two strings that differ may both hold JSON. A report then names the paths inside, which it finds by
// comparing them again under `parseText`.

import { withoutLeeway } from '../../compare/leeway.ts';
import { type Rules, rulesFor } from '../../compare/rules.ts';
import { loneSide } from '../../diff/location.ts';
import { firstOf, type Mismatch, mismatchesIn } from '../../diff/mismatches.ts';
import { differenceCount } from '../../diff/tree.ts';
import { max } from '../../engine/intrinsics.ts';
import { LimitError } from '../../limits.ts';
import { abridged, counted } from '../../text/words.ts';
import { Shape } from '../../value/shape.ts';
import { ReportContext } from '../context.ts';
import { tableRow } from '../numbers/row.ts';
import { asNotes, type Finding, NAMED, type Summary } from '../rows/summary.ts';

/** The paths are an extra, which is not worth seconds of parsing. */
const LONGEST = 2_000_000;
/** A numeral is shown whole, short of the absurd. */
const ROOM_FOR_NUMERAL = 100;

/** What differs between the values that two texts hold, if both hold a JSON object or array. */
export function jsonDifferences(
  context: ReportContext,
  received: string,
  expected: string,
  { leeway, numbersInText }: Rules,
): Summary | undefined {
  if (max(received.length, expected.length) > LONGEST) return undefined;
  const settings = { ...context.settings, partial: false, unordered: [], sortKeys: false };
  const inText = numbersInText
    ? leeway
    : { ...withoutLeeway(leeway), ignoreText: leeway.ignoreText };
  const rules = rulesFor(
    settings,
    { ...inText, parseText: ['json'] },
    numbersInText,
    undefined,
    [],
  );
  if (!holdsJson(rules, received) || !holdsJson(rules, expected)) return undefined;
  const values = new ReportContext(received, expected, rules, settings);
  const first = firstOf(mismatchesIn(values.differences, values.shapes), NAMED);
  return {
    count: differenceCount(values.differences),
    first: first.map((each) => findingAt(values, each)),
  };
}

/** Nesting past the limit is an error only for a call that asked for the text to be parsed. */
function holdsJson(rules: Rules, text: string): boolean {
  try {
    return rules.parsed(text) !== undefined;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

/** The same in words; no lines unless both hold JSON. */
export function jsonLines(
  context: ReportContext,
  received: string,
  expected: string,
  rules: Rules,
): string[] {
  const summary =
    received === expected ? undefined : jsonDifferences(context, received, expected, rules);
  return summary ? jsonNotes(summary) : [];
}

export function jsonNotes(summary: Summary): string[] {
  if (summary.count === 0)
    return ['As JSON they are equal: only the formatting, or the order of keys, differs.'];
  const notes = asNotes(summary);
  if (summary.count === 1) return [`As JSON, at ${notes[0]}`];
  return [`As JSON, ${counted(summary.count, 'difference')}:`, ...notes.map((note) => `  ${note}`)];
}

/** `$` is the top of the JSON, which need not be that of the received value. */
function findingAt(context: ReportContext, mismatch: Mismatch): Finding {
  const { location } = mismatch;
  const { path, received: a, expected: b, difference: why } = tableRow(context, mismatch);
  const [got, expected] = [
    longNumeral(location.received) ?? a,
    longNumeral(location.expected) ?? b,
  ];
  const side = loneSide(location);
  return {
    place: location.parent ? `$${path}` : '$',
    detail: side ? `${side === 'received' ? got : expected} ${why}` : `${got} against ${expected}`,
  };
}

/** A number that no double holds, as the text spells it. */
function longNumeral(part: unknown): string | undefined {
  const numeral: unknown =
    part instanceof Shape ? part.source.valueOf() : typeof part === 'bigint' && `${part}`;
  return typeof numeral === 'string' ? abridged(numeral, ROOM_FOR_NUMERAL) : undefined;
}
