// Instants. Each stands for a Date, and has its zone and locale as fields where classes count.

import { abs, floor, stringKeys, timeOfDate } from '../../engine/intrinsics.ts';
import { withValue } from '../make-shape.ts';
import type { Shape } from '../shape.ts';
import { type BuiltInReader, callOriginal, libraryClass, type Marked } from './reader.ts';

interface LuxonDateTime {
  readonly ts: number;
  readonly invalid: { readonly reason: string; readonly explanation?: string } | null;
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
  readonly timeZoneId?: string;
  readonly calendarId?: string;
  /** In the drafts that some engines still have. */
  readonly timeZone?: { toString(): string };
  readonly calendar?: { toString(): string };
}

const MINUTE = 60_000;
const SETTINGS = ['zone', 'locale', 'calendar'];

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
    test: (_, { builtIn }) =>
      builtIn === 'Temporal.Instant' || builtIn === 'Temporal.ZonedDateTime',
    read: (value, { name }, ignoresTypes) => readTemporal(value, name, ignoresTypes),
    // Polyfills keep a text for debuggers there.
    isInternal: (key) => key === '_str_' || key === '_repr_',
    subclassLayers: ({ layers }) => layers,
  },
];

/** Of `settings`, those that are set become fields. */
function instant(name: string, source: object, time: number, settings: Marked | false): Shape {
  const shape = withValue('date', name, source, time);
  if (!settings) return shape;
  const keys = stringKeys(settings).filter((key) => settings[key]);
  shape.keys = keys;
  shape.fields = keys.map((key) => settings[key]);
  shape.exactKeys = SETTINGS;
  return shape;
}

/** From its fields, as its getters fill caches and ask `Intl` for the local zone's name. */
function readLuxon(date: LuxonDateTime, name: string, ignoresTypes: boolean): Shape {
  const { ts, invalid, _zone: zone, loc } = date;
  if (invalid) {
    const { reason: invalidReason, explanation: invalidExplanation } = invalid;
    return instant(name, date, NaN, !ignoresTypes && { invalidReason, invalidExplanation });
  }
  const settings = !ignoresTypes && {
    zone: zone.type === 'system' ? 'local' : zone.name,
    locale: loc.locale,
    calendar: loc.outputCalendar,
    numberingSystem: loc.numberingSystem,
    weekSettings: loc.weekSettings,
  };
  return instant(name, date, ts, settings);
}

function readDayjs(date: Dayjs, name: string, ignoresTypes: boolean): Shape {
  const { $d, $L: locale, $u, $offset, $x } = date;
  // With an offset, its Date is shifted to show that zone's clock.
  const time = $offset === undefined ? timeOfDate($d) : (callOriginal(date, 'valueOf') as number);
  const offset = zoneAt($u ? 0 : $offset);
  const zone = $x?.$timezone ? `${$x.$timezone} (${offset})` : offset;
  return instant(name, date, time, !ignoresTypes && { zone, locale });
}

function readMoment(date: Moment, name: string, ignoresTypes: boolean): Shape {
  const { _d, _isValid, _isUTC, _offset, _z, _locale } = date;
  const time = _isValid === false ? NaN : timeOfDate(_d) - (_offset || 0) * MINUTE;
  const zone = _z?.name ?? zoneAt(_isUTC ? _offset || 0 : undefined);
  return instant(name, date, time, !ignoresTypes && { zone, locale: _locale?._abbr });
}

function readTemporal(date: TemporalInstant, name: string, ignoresTypes: boolean): Shape {
  const { epochNanoseconds } = date;
  const rest = ((epochNanoseconds % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const settings = !ignoresTypes && {
    zone: date.timeZoneId ?? date.timeZone?.toString(),
    calendar: date.calendarId ?? date.calendar?.toString(),
  };
  const shape = instant(name, date, Number((epochNanoseconds - rest) / 1_000_000n), settings);
  shape.nanoseconds = Number(rest);
  return shape;
}

/** The name of a fixed offset in minutes, or without one, of the machine's zone. */
function zoneAt(offset: number | undefined): string {
  if (offset === undefined) return 'local';
  if (offset === 0) return 'UTC';
  const parts = [floor(abs(offset) / 60), abs(offset) % 60];
  return `UTC${offset < 0 ? '-' : '+'}${parts.map((part) => `${part}`.padStart(2, '0')).join(':')}`;
}
