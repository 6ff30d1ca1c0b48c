import { withoutLeeway } from '../../compare/leeway.ts';
import { type Rules, rulesFor } from '../../compare/rules.ts';
import { abridged, counted } from '../../text/words.ts';
import { Decimal } from '../../tolerance/decimal.ts';
import { numeralsMatch } from '../../tolerance/numbers-in-text.ts';
import { type Location, loneSide } from '../../diff/location.ts';
import { type Mismatch, mismatchesIn } from '../../diff/mismatches.ts';
import { ReportContext } from '../context.ts';
import { tableRow } from '../numbers/row.ts';
import { numeralOf, parsed, withoutMarks } from './parsed-json.ts';
import { asNotes, type Finding, NAMED, type Summary } from '../rows/summary.ts';

const ROOM_FOR_NUMERAL = 100;

/** What differs between the values that two texts hold, if both hold a JSON object or array. */
export function jsonDifferences(
  context: ReportContext,
  received: string,
  expected: string,
  rules: Rules,
): Summary | undefined {
  const a = parsed(received);
  const b = a && parsed(expected);
  if (!a || !b) return undefined;
  const settings = { ...context.settings, partial: false, unordered: [], sortKeys: false };
  const { leeway } = rules;
  const inText = rules.numbersInText
    ? leeway
    : { ...withoutLeeway(leeway), ignoreText: leeway.ignoreText };
  const values = new ReportContext(
    a.value,
    b.value,
    rulesFor(settings, inText, false, undefined, []),
    settings,
  );
  const summary = differencesIn(values);
  // Parsing hides a repeated key.
  return summary.count === 0 && (a.repeatsKeys || b.repeatsKeys) ? undefined : summary;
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

function differencesIn(context: ReportContext): Summary {
  const all = [...mismatchesIn(context.differences, context.shapes)].filter(
    ({ location }) => !areSameNumber(location),
  );
  return { count: all.length, first: all.slice(0, NAMED).map((each) => findingAt(context, each)) };
}

/** A numeral that is too long for a double may still be the other side's number, or near enough. */
function areSameNumber({ received, expected, comparer }: Location): boolean {
  if (typeof received !== 'string' && typeof expected !== 'string') return false;
  const [a, b] = [numeralOf(received), numeralOf(expected)];
  if (a === undefined || b === undefined) return false;
  const { leaves } = comparer.rules;
  if (leaves) return numeralsMatch(leaves, a, b);
  const [x, y] = [Decimal.parse(a), Decimal.parse(b)];
  return x !== undefined && y !== undefined && x.compare(y) === 0;
}

/** `$` is the top of the JSON, which need not be that of the received value. */
function findingAt(context: ReportContext, mismatch: Mismatch): Finding {
  const { location } = mismatch;
  const { path, received: a, expected: b, difference: why } = tableRow(context, mismatch);
  const [got, expected] = [asWritten(location.received, a), asWritten(location.expected, b)];
  const side = loneSide(location);
  return {
    place: location.parent ? `$${path}` : '$',
    detail: side ? `${side === 'received' ? got : expected} ${why}` : `${got} against ${expected}`,
  };
}

function asWritten(part: unknown, printed: string): string {
  const numeral = typeof part === 'string' ? numeralOf(part) : undefined;
  return numeral === undefined ? withoutMarks(printed) : abridged(numeral, ROOM_FOR_NUMERAL);
}
