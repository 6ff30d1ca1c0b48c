import { withoutLeeway } from '../../compare/leeway.ts';
import { type Rules, rulesFor } from '../../compare/rules.ts';
import { isArray, isObject, parseJson, stringKeys } from '../../engine/intrinsics.ts';
import { counted } from '../../text/words.ts';
import { type Location, loneSide, type Observer } from '../../tour/location.ts';
import { ReportContext } from '../context.ts';
import { mismatchRow } from '../explain/mismatch-row.ts';
import { asNotes, type Finding, NAMED, type Summary } from './summary.ts';

const LONGEST = 2_000_000;
const STARTS_AS_JSON = /^\s*[[{]/;
/** A string, with its colon if it is a key; or a numeral. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|(-?\d[\d.eE+-]*)/g;
const DIGITS_OF_DOUBLE = 15;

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
  // Parsing hides a repeated key and a long numeral's last digits.
  const mayHide = a.repeatsKeys || b.repeatsKeys || a.longNumerals !== b.longNumerals;
  return summary.count === 0 && mayHide ? undefined : summary;
}

export function jsonNotes(summary: Summary): string[] {
  if (summary.count === 0)
    return ['As JSON they are equal: only the formatting, or the order of keys, differs.'];
  const notes = asNotes(summary);
  if (summary.count === 1) return [`As JSON, at ${notes[0]}`];
  return [`As JSON, ${counted(summary.count, 'difference')}:`, ...notes.map((note) => `  ${note}`)];
}

interface Parsed {
  readonly value: unknown;
  readonly repeatsKeys: boolean;
  readonly longNumerals: string;
}

function parsed(text: string): Parsed | undefined {
  if (text.length > LONGEST || !STARTS_AS_JSON.test(text)) return undefined;
  let keys = 0;
  const longNumerals: string[] = [];
  try {
    const value: unknown = parseJson(text, (_, part: unknown) => {
      if (isObject(part) && !isArray(part)) keys += stringKeys(part).length;
      return part;
    });
    for (const { 1: colon, 2: numeral } of text.matchAll(TOKEN)) {
      if (colon) keys--;
      if (numeral && (numeral.length > DIGITS_OF_DOUBLE || /e[-+]?\d{3}/i.test(numeral)))
        longNumerals.push(numeral);
    }
    return { value, repeatsKeys: keys !== 0, longNumerals: longNumerals.toSorted().join() };
  } catch {
    return undefined;
  }
}

function differencesIn(context: ReportContext): Summary {
  const first: Finding[] = [];
  let count = 0;
  const observer: Observer = {
    reading: 'aligned',
    get count() {
      return count;
    },
    differ(location) {
      if (count++ < NAMED) first.push(findingAt(context, location));
    },
    takeItems: () => false,
    enter() {},
    leave() {},
    match() {},
    matchRun() {},
    repeat() {},
  };
  context.tour(observer);
  return { count, first };
}

/** `$` is the top of the JSON, which need not be that of the received value. */
function findingAt(context: ReportContext, location: Location): Finding {
  const [path, got, expected, why] = mismatchRow(context, { location, inLength: false }).cells;
  const side = loneSide(location);
  return {
    place: location.parent ? `$${path}` : '$',
    detail: side ? `${side === 'received' ? got : expected} ${why}` : `${got} against ${expected}`,
  };
}
