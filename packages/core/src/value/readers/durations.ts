// Lengths of time. Each stands for its milliseconds, and is spelled in the units that it was given.

import { abs, trunc } from '../../engine/intrinsics.ts';
import { withValue } from '../make-shape.ts';
import type { Shape } from '../shape.ts';
import {
  type BuiltInReader,
  callOriginal,
  libraryClass,
  type Marked,
  withSettings,
} from './reader.ts';
import { isTemporalKey, luxonLocale, type LuxonInvalid } from './time.ts';

/** Each unit's length in milliseconds. Months vary, so a duration that has any has no length. */
const UNITS = {
  years: NaN,
  quarters: NaN,
  months: NaN,
  weeks: 604_800_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
  // These are kept apart, in `nanoseconds`, since a double has too few digits for both.
  microseconds: 0,
  nanoseconds: 0,
};

type Unit = keyof typeof UNITS;
type Counts = Readonly<Partial<Record<Unit, number>>>;

interface LuxonDuration {
  readonly values?: Counts;
  readonly invalid: LuxonInvalid | null;
  readonly loc: Marked;
  readonly conversionAccuracy: string;
}

interface MomentDuration {
  readonly _months: number;
  readonly _days: number;
  readonly _milliseconds: number;
  readonly _isValid: boolean;
  readonly _locale?: { readonly _abbr: string };
}

interface DayjsDuration {
  readonly $d: Counts;
  readonly $ms: number;
  readonly $l: string;
}

/** The spelling of a duration that its library could not make sense of. */
const INVALID = 'invalid';

export const DURATIONS: readonly BuiltInReader[] = [
  libraryClass({
    name: 'Duration',
    members: 'shiftTo mapUnits toMillis',
    test: (value) => value.isLuxonDuration === true,
    internals: 'values loc conversionAccuracy invalid matrix isLuxonDuration',
    read: readLuxon,
  }),
  libraryClass({
    name: 'Moment.Duration',
    members: '_bubble humanize asMilliseconds',
    internals: '_isValid _milliseconds _days _months _data _locale',
    read: readMoment,
  }),
  libraryClass({
    name: 'Dayjs.Duration',
    members: 'calMilliseconds parseFromMilliseconds humanize',
    internals: '$d $l $ms',
    read: readDayjs,
  }),
  {
    readsClass: ({ builtIn }) => builtIn === 'Temporal.Duration',
    read: (value, { name }) => readTemporal(value, name),
    isInternal: isTemporalKey,
    subclassLayers: ({ layers }) => layers,
  },
];

/** Whether a shape is that of a duration with months or years. */
export function hasMonths({ kind, value, spelling }: Shape): boolean {
  return kind === 'duration' && Number.isNaN(value) && spelling !== INVALID;
}

/** `undefined` for the counts makes an invalid duration. */
function duration(name: string, source: object, counts: Counts | undefined): Shape {
  const shape = withValue('duration', name, source, NaN);
  shape.spelling = INVALID;
  if (counts === undefined) return shape;
  const used = (Object.keys(UNITS) as Unit[]).flatMap((unit) => {
    const count = counts[unit];
    return count ? [{ unit, count }] : [];
  });
  shape.value = used.reduce((total, { unit, count }) => total + count * UNITS[unit], 0);
  shape.nanoseconds = (counts.microseconds ?? 0) * 1000 + (counts.nanoseconds ?? 0);
  const words = used.map(({ unit, count }) => `${count} ${count === 1 ? unit.slice(0, -1) : unit}`);
  shape.spelling = words.join(' ') || '0 seconds';
  return shape;
}

function readLuxon(source: LuxonDuration, name: string, ignoresTypes: boolean): Shape {
  const { values, invalid, loc, conversionAccuracy } = source;
  const shape = duration(name, source, invalid ? undefined : values);
  // A custom matrix may say that a day has 8 hours, so the library is asked for the length.
  if (!invalid && !Number.isNaN(shape.value)) shape.value = callOriginal(source, 'toMillis');
  if (ignoresTypes) return shape;
  return withSettings(shape, {
    ...luxonLocale(loc),
    conversionAccuracy: conversionAccuracy === 'casual' ? undefined : conversionAccuracy,
    invalidReason: invalid?.reason,
    invalidExplanation: invalid?.explanation,
  });
}

/** Moment keeps three sums, so 60 minutes are an hour, but 24 hours are not a day. */
function readMoment(source: MomentDuration, name: string, ignoresTypes: boolean): Shape {
  const { _months: months, _days: days, _milliseconds: time, _isValid, _locale } = source;
  const counts = {
    months,
    days,
    hours: trunc(time / UNITS.hours),
    minutes: trunc((time % UNITS.hours) / UNITS.minutes),
    seconds: trunc((time % UNITS.minutes) / UNITS.seconds),
    milliseconds: time % UNITS.seconds,
  };
  const isValid = _isValid && !Number.isNaN(months + days + time);
  const shape = duration(name, source, isValid ? counts : undefined);
  return ignoresTypes ? shape : withSettings(shape, { locale: _locale?._abbr });
}

function readDayjs(source: DayjsDuration, name: string, ignoresTypes: boolean): Shape {
  const shape = duration(name, source, Number.isFinite(source.$ms) ? source.$d : undefined);
  return ignoresTypes ? shape : withSettings(shape, { locale: source.$l });
}

function readTemporal(source: Counts, name: string): Shape {
  const shape = duration(name, source, source);
  // Its own text is the familiar one, but that would spell 1,000 milliseconds as it does a second.
  const { milliseconds = 0, microseconds = 0, nanoseconds = 0 } = source;
  if ([milliseconds, microseconds, nanoseconds].every((count) => abs(count) < 1000)) {
    shape.spelling = callOriginal(source, 'toString') as string;
  }
  return shape;
}
