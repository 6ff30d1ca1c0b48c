// Instants. Each stands for a Date, and has its zone and locale as fields where classes count.

import { abs, floor, hasOwn, timeOfDate } from '../../engine/intrinsics.ts';
import { withValue } from '../make-shape.ts';
import type { Shape, Zone } from '../shape.ts';
import {
  type BuiltInReader,
  callOriginal,
  defines,
  keysAmong,
  libraryClass,
  type Marked,
  withSettings,
} from './reader.ts';

export interface LuxonInvalid {
  readonly reason: string;
  readonly explanation?: string;
}

interface LuxonDateTime {
  readonly ts: number;
  /** The offset in minutes. */
  readonly o: number;
  readonly invalid: LuxonInvalid | null;
  readonly _zone: { readonly type: string; readonly name: string };
  readonly loc: Marked;
}

interface Dayjs {
  readonly $d: object;
  readonly $L: string;
  readonly $u?: boolean;
  readonly $offset?: number;
  readonly $x?: { readonly $timezone?: string };
}

interface Moment {
  readonly _d: object;
  readonly _isValid?: boolean;
  readonly _isUTC?: boolean;
  readonly _offset?: number;
  readonly _z?: { readonly name: string } | null;
  readonly _locale?: { readonly _abbr: string };
}

interface TemporalInstant {
  readonly epochNanoseconds: bigint;
  readonly offsetNanoseconds?: number;
  readonly timeZoneId?: string;
  readonly calendarId?: string;
  /** In the drafts that some engines still have. */
  readonly timeZone?: { toString(): string };
  readonly calendar?: { toString(): string };
}

/** date-fns's subclass of Date. `internal` holds the wall-clock time, as if that were UTC. */
interface TZDate {
  readonly timeZone?: string;
  readonly internal: object;
}

const MINUTE = 60_000;

/** Temporal's polyfills keep a text for debuggers under these keys. */
export const isTemporalKey: (key: string | symbol) => boolean = keysAmong('_str_ _repr_');

export const TIME: readonly BuiltInReader[] = [
  libraryClass({
    name: 'DateTime',
    members: 'toMillis setZone toJSDate',
    test: (value) => value.isLuxonDateTime === true,
    internals: 'ts _zone loc invalid weekData localWeekData c o wasHole _wasHole isLuxonDateTime',
    read: readLuxon,
  }),
  libraryClass({
    name: 'Dayjs',
    members: '$utils $set $locale',
    internals: '$d $L $u $x $offset $y $M $D $W $H $m $s $ms $isDayjsObject',
    read: readDayjs,
  }),
  libraryClass({
    name: 'Moment',
    members: 'creationData parsingFlags utcOffset',
    test: (value) => value._isAMomentObject === true,
    internals: `_isAMomentObject _d _isValid _isUTC _useUTC _offset _z _locale _i _f _l _a _w _pf _strict
      _tzm _dayOfYear _meridiem _nextDay _changeInProgress _isDSTShifted`,
    read: readMoment,
  }),
  {
    readsClass: ({ builtIn }) =>
      builtIn === 'Temporal.Instant' || builtIn === 'Temporal.ZonedDateTime',
    read: (value, { name }, ignoresTypes) => readTemporal(value, name, ignoresTypes),
    isInternal: isTemporalKey,
    subclassLayers: ({ layers }) => layers,
  },
  {
    readsClass: ({ builtIn }, prototype) =>
      builtIn === 'Date' && defines(prototype, 'withTimeZone'),
    test: (value) => hasOwn(value, 'internal'),
    read: (value, { name }, ignoresTypes) => readTZDate(value, name, ignoresTypes),
    isInternal: keysAmong('timeZone internal'),
    // TZDate and the TZDateMini that it extends each have this method.
    subclassLayers: ({ layers }) => layers.filter((layer) => !hasOwn(layer, 'withTimeZone')),
  },
];

interface Instant {
  readonly time: number;
  /** Nothing means the machine's own zone. */
  readonly zone?: Zone | undefined;
  /** What counts only where classes do. */
  readonly settings: Marked;
}

function instant(
  name: string,
  source: object,
  { time, zone, settings }: Instant,
  ignoresTypes: boolean,
): Shape {
  const shape = withValue('date', name, source, time);
  if (zone?.name !== 'UTC' && !Number.isNaN(time)) shape.zone = zone;
  return ignoresTypes ? shape : withSettings(shape, settings);
}

export function luxonLocale(loc: Marked): Marked {
  const { locale, outputCalendar: calendar, numberingSystem, weekSettings } = loc;
  return { locale, calendar, numberingSystem, weekSettings };
}

/** From its fields, as its getters fill caches and ask `Intl` for the local zone's name. */
function readLuxon(date: LuxonDateTime, name: string, ignoresTypes: boolean): Shape {
  const { ts: time, o: offset, invalid, _zone, loc } = date;
  if (invalid) {
    const settings = { invalidReason: invalid.reason, invalidExplanation: invalid.explanation };
    return instant(name, date, { time: NaN, settings }, ignoresTypes);
  }
  const zone = _zone.type === 'system' ? undefined : { name: _zone.name, offset };
  // Luxon's `equals` tells the IANA zone of this name from the fixed one.
  const zoneName = _zone.type === 'iana' && _zone.name === 'UTC' ? 'UTC (IANA)' : zone?.name;
  const settings = { zone: zoneName ?? 'local', ...luxonLocale(loc) };
  return instant(name, date, { time, zone, settings }, ignoresTypes);
}

function readDayjs(date: Dayjs, name: string, ignoresTypes: boolean): Shape {
  const { $d, $L: locale, $u, $offset, $x } = date;
  // With an offset, its Date is shifted to show that zone's clock.
  const time = $offset === undefined ? timeOfDate($d) : (callOriginal(date, 'valueOf') as number);
  const offset = $u ? 0 : $offset;
  const fixedName = offset === undefined ? 'local' : nameOfOffset(offset);
  const zone = offset === undefined ? undefined : { name: $x?.$timezone ?? fixedName, offset };
  const settings = { zone: $x?.$timezone ? `${$x.$timezone} (${fixedName})` : fixedName, locale };
  return instant(name, date, { time, zone, settings }, ignoresTypes);
}

function readMoment(date: Moment, name: string, ignoresTypes: boolean): Shape {
  const { _d, _isValid, _isUTC, _offset, _z, _locale } = date;
  const offset = _offset || 0;
  const time = _isValid === false ? NaN : timeOfDate(_d) - offset * MINUTE;
  const zone = _z || _isUTC ? { name: _z?.name ?? nameOfOffset(offset), offset } : undefined;
  const settings = { zone: zone?.name ?? 'local', locale: _locale?._abbr };
  return instant(name, date, { time, zone, settings }, ignoresTypes);
}

function readTemporal(date: TemporalInstant, name: string, ignoresTypes: boolean): Shape {
  const { epochNanoseconds, offsetNanoseconds = 0 } = date;
  const rest = ((epochNanoseconds % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const time = Number((epochNanoseconds - rest) / 1_000_000n);
  const zoneName = date.timeZoneId ?? date.timeZone?.toString();
  const zone = { name: zoneName ?? 'UTC', offset: offsetNanoseconds / 1e6 / MINUTE };
  const settings = { zone: zoneName, calendar: date.calendarId ?? date.calendar?.toString() };
  const shape = instant(name, date, { time, zone, settings }, ignoresTypes);
  shape.nanoseconds = Number(rest);
  return shape;
}

function readTZDate(date: TZDate, name: string, ignoresTypes: boolean): Shape {
  const { timeZone, internal } = date;
  const time = timeOfDate(date);
  const zone = timeZone
    ? { name: timeZone, offset: (timeOfDate(internal) - time) / MINUTE }
    : undefined;
  return instant(name, date, { time, zone, settings: { timeZone, internal } }, ignoresTypes);
}

/** `UTC+05:30`, for an offset in minutes. */
function nameOfOffset(offset: number): string {
  if (offset === 0) return 'UTC';
  const parts = [floor(abs(offset) / 60), abs(offset) % 60];
  return `UTC${offset < 0 ? '-' : '+'}${parts.map((part) => `${part}`.padStart(2, '0')).join(':')}`;
}
