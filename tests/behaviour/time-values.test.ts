import { TZDate } from '@date-fns/tz';
import { dump } from '@nearmatch/core';
import dayjs from 'dayjs';
import durationPlugin from 'dayjs/plugin/duration';
import { Duration } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { failure } from './failure';

dayjs.extend(durationPlugin);

const DURATIONS = [
  ['Luxon', (units) => Duration.fromObject(units)],
  ['Moment', (units) => moment.duration(units)],
  ['Day.js', (units) => dayjs.duration(units)],
  ['Temporal', (units) => Temporal.Duration.from(units)],
];

describe.each(DURATIONS)('a duration of %s', (_library, of) => {
  test('takes a tolerance in milliseconds', () => {
    expect(of({ hours: 1 })).toBeWithinDelta(of({ minutes: 60, milliseconds: 999 }), 1000);
    expect(of({ hours: 1 })).not.toBeWithinDelta(of({ minutes: 60, seconds: 1 }), 1000);
    expect(of({ hours: 1 })).not.toBeWithinDelta(of({ hours: 9 }), 1000);
    expect([of({ days: 1 })]).not.toBeApprox([of({ days: 2 })], 1000);
    expect([of({ weeks: 1 })]).toBeApprox([of({ hours: 168, seconds: 1 })], 1000);
    expect(of({ hours: 1 })).toEqualOrDiff(of({ hours: 1, seconds: 1 }), { epsilon: 1001 });
  });

  test("meets another library's, but only where classes are ignored", () => {
    for (const [, other] of DURATIONS.filter(([, each]) => each !== of)) {
      expect(of({ seconds: 5 })).toBeWithinDelta(other({ seconds: 5 }));
      expect(of({ seconds: 5 })).not.toEqualOrDiff(other({ seconds: 5 }));
    }
  });

  test('is no date and no number', () => {
    expect([of({ seconds: 5 })]).not.toBeWithinDelta([new Date(5000)]);
    expect(failure(() => expect(5000).toBeWithinDelta(of({ seconds: 5 })))).toContain('a duration');
  });

  test('is exact if it has months or years', () => {
    expect(of({ months: 1 })).toBeWithinDelta(of({ months: 1 }), 1000);
    expect(of({ years: 1 })).not.toBeWithinDelta(of({ years: 2 }), 1e15);
    expect(of({ months: 1 })).not.toBeWithinDelta(of({ days: 30 }), 1e15);
    expect(
      failure(() =>
        expect([of({ months: 1 })]).toBeWithinDelta([of({ months: 1, milliseconds: 1 })], 1000),
      ),
    ).toContain('months or years');
  });

  test('keeps its units in toEqualOrDiff', () => {
    expect(of({ days: 1, hours: 0 })).toEqualOrDiff(of({ days: 1 }));
    expect(failure(() => expect(of({ days: 1 })).toEqualOrDiff(of({ hours: 24 })))).toContain(
      'in other units',
    );
  });

  test('is reported by its length', () => {
    const [short, long] = [of({ hours: 1 }), of({ hours: 9 })];
    expect(dump(short)).toMatch(/Duration\('(?:1 hour|PT1H)'\)/);
    expect(failure(() => expect(short).toEqualOrDiff(long))).toContain('Got is 8 hours shorter');
    expect(failure(() => expect(short).toBeWithinDelta(long, 1000))).toContain('28800000 ms');
    expect(failure(() => expect(short).toBeApprox(long))).toContain('never applies to durations');
  });
});

test("Temporal's nanoseconds count, however long the duration", () => {
  const of = (nanoseconds) => Temporal.Duration.from({ days: 10_000, nanoseconds });
  expect(of(1)).not.toBeWithinDelta(of(3), 1e-6);
  expect(of(1)).toBeWithinDelta(of(3), 3e-6);
});

test('an invalid duration equals only another', () => {
  expect(moment.duration(NaN)).toEqualOrDiff(moment.duration(NaN));
  expect(moment.duration(NaN)).not.toBeWithinDelta(moment.duration(0), 1000);
  expect(Duration.invalid('a')).not.toBeWithinDelta(Duration.fromObject({ months: 1 }), 1000);
});

test("date-fns's TZDate is an instant, whose zone counts where classes do", () => {
  const tokyo = (time) => new TZDate(time, 'Asia/Tokyo');
  expect(tokyo(0)).toBeWithinDelta(new Date(999), 1000);
  expect(tokyo(0)).toBeWithinDelta(new TZDate(0, 'Europe/Paris'), 1000);
  expect(tokyo(0)).not.toBeWithinDelta(new Date(1000), 1000);
  expect(tokyo(0)).toEqualOrDiff(tokyo(0));
  expect(tokyo(0)).not.toEqualOrDiff(new TZDate(0, 'Asia/Seoul'));
  expect(tokyo(0)).not.toEqualOrDiff(new Date(0));
});
