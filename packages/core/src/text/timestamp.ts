// Reads an ISO 8601 date and time that has a zone. `Date.parse` will not do: it takes February 30 for
// a day in March, drops the digits below a millisecond, and accepts other texts in each engine.

import { floor, isNotANumber, NativeDate } from '../engine/intrinsics.ts';

export interface Instant {
  readonly milliseconds: number;
  /** What it has beyond the whole milliseconds. */
  readonly nanoseconds: number;
}

/** A fraction of over 18 digits is refused, since `nanoseconds` could not tell all of those apart. */
const TIMESTAMP =
  /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)T(\d\d)(:?)(\d\d)(?:\6(\d\d)(?:[.,](\d{1,18}))?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)$/;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** The calendar repeats every 400 years. */
const CYCLE = { years: 400, milliseconds: 146_097 * 86_400_000 };
/** No Date is further from 1970 than this many milliseconds. */
const FURTHEST = 8.64e15;

/** Nothing for any other text, and for a date or a time that does not exist. */
export function parseTimestamp(text: string): Instant | undefined {
  const match = TIMESTAMP.exec(text);
  if (match === null) return undefined;
  // A date with hyphens goes with a time with colons.
  if (match[2].length !== match[6].length) return undefined;
  const day = startOfDay(+match[1], +match[3], +match[4]);
  const time = timeOfDay(match[5], match[7], match[8]);
  const offset = timeOfDay(match[11], match[12]) * (match[10] === '-' ? -1 : 1);
  const fraction = (match[9] ?? '').padEnd(3, '0');
  const milliseconds = day + (time - offset) + +fraction.slice(0, 3);
  if (isNotANumber(milliseconds) || milliseconds > FURTHEST || milliseconds < -FURTHEST)
    return undefined;
  return { milliseconds, nanoseconds: fraction.length > 3 ? +`.${fraction.slice(3)}e6` : 0 };
}

/** In milliseconds since 1970; NaN if there is no such day. */
function startOfDay(year: number, month: number, day: number): number {
  const isLeapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (!(day >= 1 && day <= DAYS_IN_MONTH[month - 1] + (isLeapDay ? 1 : 0))) return Number.NaN;
  // `Date.UTC` takes the years below 100 for those from 1900, so it is asked about one from 2000 on.
  const cycles = floor((year - 2000) / CYCLE.years);
  return NativeDate.UTC(year - cycles * CYCLE.years, month - 1, day) + cycles * CYCLE.milliseconds;
}

/** In milliseconds; NaN if no clock shows it. */
function timeOfDay(hours: string = '0', minutes: string = '0', seconds: string = '0'): number {
  if (+hours > 23 || +minutes > 59 || +seconds > 59) return Number.NaN;
  return ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
}
