import fc from 'fast-check';
import { after, load, majors, oneOf, testAgreement } from './agreement';

/** The last two are the same time on New York's clocks, which were put back between them. */
const time = oneOf(0, 1, -1, Date.UTC(2024, 10, 3, 5, 30), Date.UTC(2024, 10, 3, 6, 30));
const zone = oneOf('UTC', 'America/New_York', 'America/Toronto');
const units = fc.record(
  {
    months: fc.nat(1),
    days: fc.nat(1),
    hours: oneOf(0, 24),
    seconds: fc.nat(1),
    milliseconds: oneOf(0, 1000),
  },
  { requiredKeys: ['days'], noNullPrototype: true },
);
const countsOf = (count) =>
  ['months', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'].map((unit) => count(unit) || 0);
const equals = (a, b) => a.equals(b);

testAgreement('dates', majors('luxon'), {
  content: fc.tuple(time, zone, oneOf('en', 'fr')),
  ways: ({ DateTime, IANAZone }) => [
    ([at, name, locale]) => DateTime.fromMillis(at, { zone: name, locale }),
    ([at, name, locale]) => DateTime.fromMillis(at, { zone: IANAZone.create(name), locale }),
    ([at, name, locale]) =>
      after(DateTime.fromMillis(at).setZone(name).setLocale(locale), (date) => date.weekNumber),
  ],
  shows: (date) => [date.toISO(), date.zoneName, date.zone.type, date.locale],
  equals,
});

testAgreement('durations', majors('luxon'), {
  content: fc.tuple(units, oneOf('en', 'fr')),
  ways: ({ Duration }) => [
    ([counts, locale]) => Duration.fromObject(counts, { locale }),
    ([counts, locale]) => Duration.fromMillis(0, { locale }).plus(counts),
  ],
  shows: (duration) => [countsOf((unit) => duration.get(unit)), duration.locale],
  equals,
});

testAgreement('dates', ['moment'], {
  content: fc.tuple(time, oneOf(0, 90, -300)),
  ways: (moment) => [
    ([at]) => moment(at),
    ([at, offset]) => moment(at).utcOffset(offset),
    ([at, offset]) =>
      moment.utc(new Date(at).toISOString()).add(1, 'hour').subtract(1, 'hour').utcOffset(offset),
  ],
  shows: (date) => [+date, date.isLocal(), date.format()],
  equals: (a, b) => a.isSame(b),
});

testAgreement('durations', majors('moment'), {
  content: units,
  ways: (moment) => [
    (counts) => moment.duration(counts),
    (counts) => moment.duration(moment.duration(counts)),
  ],
  // A day is not 24 hours where the clocks change, so adding it to a date shows its days apart.
  shows: (duration) => [countsOf((unit) => duration[unit]()), duration._days],
});

testAgreement('dates', ['dayjs'], {
  content: fc.tuple(time, oneOf(90, -300)),
  ways: (dayjs) => {
    dayjs.extend(load('dayjs/plugin/utc'));
    return [
      ([at]) => dayjs(at),
      ([at]) => dayjs(at - 1).add(1, 'millisecond'),
      ([at]) => dayjs.utc(at),
      ([at, offset]) => dayjs(at).utcOffset(offset),
      ([at, offset]) => dayjs.utc(at).utcOffset(offset),
    ];
  },
  shows: (date) => [+date, date.isUTC(), date.utcOffset()],
  equals: (a, b) => a.isSame(b),
});

testAgreement('durations', ['dayjs'], {
  content: units,
  ways: (dayjs) => {
    dayjs.extend(load('dayjs/plugin/duration'));
    return [(counts) => dayjs.duration(counts), (counts) => dayjs.duration(counts).add(0)];
  },
  shows: (duration) => [countsOf((unit) => duration.$d[unit]), duration.asMilliseconds()],
});

testAgreement('zoned dates', majors('temporal-polyfill'), {
  content: fc.tuple(time, fc.nat(1), zone),
  ways: ({ Temporal }) => {
    const zoned = ([at, nanoseconds, name]) =>
      Temporal.Instant.fromEpochMilliseconds(at).add({ nanoseconds }).toZonedDateTimeISO(name);
    return [
      zoned,
      (parts) => Temporal.ZonedDateTime.from(String(zoned(parts))),
      (parts) => zoned(parts).toInstant(),
    ];
  },
  shows: String,
  equals,
});

testAgreement('durations', majors('temporal-polyfill'), {
  content: units,
  ways: ({ Temporal }) => [
    (counts) => Temporal.Duration.from(counts),
    (counts) => Temporal.Duration.from(String(Temporal.Duration.from(counts))),
  ],
  shows: (duration) => countsOf((unit) => duration[unit]),
});

testAgreement('dates', ['@date-fns/tz'], {
  content: fc.tuple(time, zone),
  ways: ({ TZDate }) => [
    ([at, name]) => new TZDate(at, name),
    ([at, name]) => after(new TZDate(5, name), (date) => date.setTime(at)),
  ],
  shows: (date) => [+date, date.timeZone, date.getHours()],
});
