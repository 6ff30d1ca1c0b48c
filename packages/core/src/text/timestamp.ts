// Reads an ISO 8601 date and time that has a zone. `Date.parse` will not do: it takes February 30 for
// a day in March, drops the digits below a millisecond, and accepts other texts in each engine.

import { abs, floor, max, NativeDate } from '../engine/intrinsics.ts';

export interface Instant {
  readonly milliseconds: number;
  /** What it has beyond the whole milliseconds. */
  readonly nanoseconds: number;
}

const YEAR = String.raw`(?:\d{4}|[+-]\d{6})`;
/** A fraction of over 18 digits is refused, since `nanoseconds` could not tell all of those apart. */
const SECONDS = String.raw`\d\d(?:[.,]\d{1,18})?`;
const WITH_SEPARATORS = String.raw`-\d\d-\d\dT\d\d:\d\d(?::${SECONDS})?`;
const WITHOUT_SEPARATORS = String.raw`\d{4}T\d{4}(?:${SECONDS})?`;
const ZONE = String.raw`(?:Z|[+-]\d\d(?::?\d\d)?)`;
const TIMESTAMP = new RegExp(`^${YEAR}(?:${WITH_SEPARATORS}|${WITHOUT_SEPARATORS})${ZONE}$`);

const CODE_OF_ZERO = 48;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** The calendar repeats every 400 years. */
const CYCLE = { years: 400, milliseconds: 146_097 * 86_400_000 };
/** No Date is further from 1970 than this many milliseconds. */
const FURTHEST = 8.64e15;

/**
 * Nothing for any other text, and for a date or a time that does not exist. The fields are read where
 * they lie, which is faster than to capture them. Benchmark row: "20,000 records with timestamps".
 */
export function parseTimestamp(text: string): Instant | undefined {
  if (!TIMESTAMP.test(text)) return undefined;
  const hasSign = text[0] === '+' || text[0] === '-';
  const yearEnd = hasSign ? 7 : 4;
  const year = hasSign ? +text.slice(0, yearEnd) : twoDigits(text, 0) * 100 + twoDigits(text, 2);
  // From one field to the next: two digits, and perhaps a separator.
  const step = text[yearEnd] === '-' ? 3 : 2;
  const month = yearEnd + step - 2;
  const hours = month + step + 3;
  const seconds = hours + 2 * step;
  const zone = text.endsWith('Z')
    ? text.length - 1
    : max(text.lastIndexOf('+'), text.lastIndexOf('-'));
  const fraction = text.slice(seconds + 3, zone).padEnd(3, '0');
  const milliseconds =
    startOfDay(year, twoDigits(text, month), twoDigits(text, month + step)) +
    timeOfDay(
      twoDigits(text, hours),
      twoDigits(text, hours + step),
      seconds < zone ? twoDigits(text, seconds) : 0,
    ) -
    offsetAt(text, zone) +
    +fraction.slice(0, 3);
  if (!(abs(milliseconds) <= FURTHEST)) return undefined;
  return { milliseconds, nanoseconds: fraction.length > 3 ? +`.${fraction.slice(3)}e6` : 0 };
}

function twoDigits(text: string, index: number): number {
  return (text.charCodeAt(index) - CODE_OF_ZERO) * 10 + text.charCodeAt(index + 1) - CODE_OF_ZERO;
}

/** How many milliseconds the zone that ends a text is ahead of UTC. */
function offsetAt(text: string, zone: number): number {
  if (text[zone] === 'Z') return 0;
  const minutes = text.length > zone + 3 ? twoDigits(text, text.length - 2) : 0;
  return timeOfDay(twoDigits(text, zone + 1), minutes, 0) * (text[zone] === '-' ? -1 : 1);
}

/** In milliseconds since 1970; NaN if there is no such day. */
function startOfDay(year: number, month: number, day: number): number {
  const hasLeapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (!(day >= 1 && day <= DAYS_IN_MONTH[month - 1] + (hasLeapDay ? 1 : 0))) return Number.NaN;
  // `Date.UTC` takes the years below 100 for those from 1900, so it is asked about one from 2000 on.
  const cycles = floor((year - 2000) / CYCLE.years);
  return NativeDate.UTC(year - cycles * CYCLE.years, month - 1, day) + cycles * CYCLE.milliseconds;
}

/** In milliseconds; NaN if no clock shows it. */
function timeOfDay(hours: number, minutes: number, seconds: number): number {
  if (hours > 23 || minutes > 59 || seconds > 59) return Number.NaN;
  return ((hours * 60 + minutes) * 60 + seconds) * 1000;
}
