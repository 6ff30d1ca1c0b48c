import {
  approx,
  compareApprox,
  compareEqual,
  compareWithinDelta,
  configure,
  diff,
  withinDelta,
} from '@nearmatch/core';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, onTestFinished, test } from 'vitest';
import { passed } from './tables';

const DATES = { parseText: ['dates'] };
const JSON_TEXT = { parseText: ['json'] };
const BOTH = { parseText: ['dates', 'json'] };
const NOON = '2024-03-01T12:00:00Z';
const noon = new Date(NOON);

/** The verdict, which must be the same at the top, inside a value, and with the sides swapped. */
function isEqual(a, b, options) {
  const verdicts = [
    compareEqual(a, b, options),
    compareEqual(b, a, options),
    compareEqual({ list: [a], a }, { list: [b], a: b }, options),
    compareEqual(new Set([a, 1]), new Set([1, b]), options),
  ].map(passed);
  expect(new Set(verdicts).size).toBe(1);
  return verdicts[0];
}

describe('dates', () => {
  test.each([
    '2024-03-01T12:00Z',
    '2024-03-01T12:00:00.000000000Z',
    '2024-03-01T12:00:00,0-00:00',
    '2024-03-01T17:30:00+05:30',
    '2024-03-01T17:30:00+0530',
    '2024-02-29T23:00:00-13',
    '20240301T120000Z',
    '20240301T1300+01',
    '2024-03-01T11:00-01:00',
    '+002024-03-01T12:00:00Z',
  ])('%s is noon', (text) => {
    expect(isEqual(text, noon, DATES)).toBe(true);
    expect(isEqual(text, NOON, DATES)).toBe(true);
    expect(isEqual(text, NOON, JSON_TEXT)).toBe(false);
  });

  test.each([
    '2024-03-01T12:00:00',
    '2024-03-01',
    '2024-03-01 12:00:00Z',
    '2024-02-30T12:00:00Z',
    '2023-02-29T12:00:00Z',
    '2100-02-29T12:00:00Z',
    '2024-00-01T12:00:00Z',
    '2024-13-01T12:00:00Z',
    '2024-03-00T12:00:00Z',
    '2024-02-29T24:00:00Z',
    '2024-03-01T11:60:00Z',
    '2024-03-01T11:59:60Z',
    '2024-03-01T12:00:00+24:00',
    '2024-03-01T12:00:00+00:60',
    '2024-03-01T120000Z',
    '2024-03-01T12:00:00.Z',
    '+275760-09-13T00:00:00.001Z',
    ` ${NOON}`,
    `${NOON}\n`,
  ])('%j stays text', (text) => {
    expect(compareWithinDelta([text], [noon], 1e30, DATES).pass).toBe(false);
    expect(compareApprox(text, NOON, 100, DATES).pass).toBe(false);
    expect(isEqual(text, text, DATES)).toBe(true);
  });

  test('any Date is the text that it prints, and not that of the next millisecond', () => {
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), (date) => {
        expect(compareEqual(date.toISOString(), date, DATES).pass).toBe(true);
        expect(compareEqual(date.toISOString(), new Date(+date + 1), DATES).pass).toBe(false);
      }),
    );
  });

  test('digits below a millisecond count', () => {
    const text = '2024-03-01T12:00:00.000000001Z';
    expect(isEqual(text, noon, DATES)).toBe(false);
    expect(isEqual(text, Temporal.Instant.from(text), DATES)).toBe(true);
    expect(isEqual(text, '2024-03-01T12:00:00.0000000011Z', DATES)).toBe(false);
    expect(compareWithinDelta('2024-03-01T12:00:00.0009Z', noon, 0.5, DATES).pass).toBe(false);
    expect(compareWithinDelta('2024-03-01T12:00:00.0004Z', noon, 0.5, DATES).pass).toBe(true);
  });

  test.each([
    DateTime.fromJSDate(noon, { zone: 'Asia/Tokyo' }),
    dayjs(noon),
    moment(noon).utcOffset(60),
    Temporal.Instant.from(NOON).toZonedDateTimeISO('Europe/Oslo'),
  ])("a library's instant matches in any zone: %#", (date) => {
    expect(isEqual(NOON, date, DATES)).toBe(true);
    expect(isEqual('2024-03-01T12:00:01Z', date, DATES)).toBe(false);
  });

  test('it is no number, no invalid date, and no date with a field of its own', () => {
    for (const other of [+noon, new Date(NaN), Object.assign(new Date(noon), { id: 1 })])
      expect(isEqual(NOON, other, DATES)).toBe(false);
  });

  test('toBeApprox takes milliseconds, and counts no edits', () => {
    const nextYear = '2025-03-01T12:00:00Z';
    expect(compareApprox(nextYear, NOON).pass).toBe(true);
    expect(passed(compareApprox(nextYear, NOON, undefined, DATES))).toBe(false);
    expect(passed(compareApprox({ at: nextYear }, { at: NOON }, 5, DATES))).toBe(false);
    expect(passed(compareApprox('2024-03-01T11:59:59.995Z', NOON, 5, DATES))).toBe(true);
  });
});

describe('json', () => {
  test.each([
    [true, ' {"b":[1.0,null],\n"a":"\\u0078"}', { a: 'x', b: [1, null] }],
    [true, '{"a":1,"b":2}', '{"b":2,"a":1}'],
    [true, '{"body":"[1]"}', { body: [1] }],
    [true, '{"__proto__":{"a":1}}', JSON.parse('{"__proto__":{"a":1}}')],
    [false, '{"__proto__":{"a":1}}', {}],
    [false, '{"a":1,"a":1}', { a: 1 }],
    [false, '[{"a":1,"\\u0061":1}]', [{ a: 1 }]],
    [true, '[{"a":1},{"a":1}]', [{ a: 1 }, { a: 1 }]],
    [false, '1', 1],
    [false, '"a"', 'a'],
    [false, 'null', null],
    [false, '[1,]', [1]],
    [false, '[1] x', [1]],
    [false, '[]', {}],
    [true, '[9007199254740993]', [9007199254740993n]],
    [false, '[9007199254740993]', [9007199254740992]],
    [false, '[9007199254740993]', '[9007199254740992]'],
    [false, '[9007199254740993.0]', '[9007199254740992.0]'],
    [true, JSON.stringify([2 ** 60]), [2 ** 60]],
    [false, JSON.stringify([2 ** 60]), [2n ** 60n]],
    [false, '[1]', [1n]],
    [true, '[3.14159265358979323846]', [Math.PI]],
    [true, '[0.10000000000000001]', '[0.1]'],
    [false, '[0.10000000000000000001]', '[0.1]'],
    [false, '[1e400]', '[1e500]'],
  ])('%s: %s against %o', (pass, text, other) => {
    expect(isEqual(text, other, JSON_TEXT)).toBe(pass);
  });

  test('any value is the JSON that it is written as', () => {
    fc.assert(
      fc.property(fc.json(), fc.constantFrom(0, 2), (json, indent) => {
        const value = [JSON.parse(json.replaceAll(/-0\b(?!\.)/g, '0'))];
        expect(compareEqual(JSON.stringify(value, null, indent), value, JSON_TEXT).pass).toBe(true);
      }),
    );
  });

  test('paths and other options reach into it', () => {
    const received = { body: `{"id":9,"at":"${NOON}","tags":["b","A"],"q":[-1,-2.001],"more":1}` };
    const expected = { body: JSON.stringify({ id: 1, at: noon, tags: ['a', 'b'], q: [1, 2] }) };
    const options = {
      ...BOTH,
      ignore: ['body.id'],
      unordered: ['body.tags'],
      at: { 'body.q': { epsilon: 0.01 } },
      upTo: { 'body.q': 'sign' },
      ignoreText: ['case'],
      partial: true,
    };
    expect(passed(compareEqual(received, expected, options))).toBe(true);
    for (const name of ['ignore', 'unordered', 'at', 'upTo', 'ignoreText', 'partial'])
      expect(passed(compareEqual(received, expected, { ...options, [name]: undefined }))).toBe(
        false,
      );
  });

  test('the strings in a whole value that is JSON get no tolerance', () => {
    expect(compareWithinDelta('["row 1"]', '["row 2"]', 5, JSON_TEXT).pass).toBe(false);
    expect(compareWithinDelta('row 1', 'row 2', 5, JSON_TEXT).pass).toBe(true);
  });

  test('a text that occurs twice counts twice', () => {
    const report = compareWithinDelta(['[1]', '[1]'], ['[2]', '[2]'], 0.1, JSON_TEXT).report();
    expect(report).toContain('2 of 2 numbers are off');
  });

  test('nesting has the usual limit', () => {
    const nested = (depth, core) => `${'['.repeat(depth)}${core}${']'.repeat(depth)}`;
    expect(compareEqual(nested(90_000, '1'), nested(90_000, '1.0'), JSON_TEXT).pass).toBe(true);
    const [a, b] = [nested(100_001, '1'), nested(100_001, '2')];
    expect(() => compareEqual(a, b, JSON_TEXT)).toThrow(RangeError);
    expect(() => compareEqual(a, b, JSON_TEXT)).toThrow('Nesting is limited to 100,000 levels');
    expect(compareEqual(a, b).report()).toContain('1 difference');
    expect(compareEqual('['.repeat(200_000), [], JSON_TEXT).pass).toBe(false);
  });

  test('a string with millions of escapes is read', () => {
    const value = ['\\"'.repeat(3_000_000)];
    expect(compareEqual(JSON.stringify(value), value, JSON_TEXT).pass).toBe(true);
  });
});

test('no text makes a parser throw, and one that is not JSON matches no value', () => {
  const pieces = fc.constantFrom(
    ...'[]{}",:\\-+.0e9TZ \n'.split(''),
    '"a"',
    'null',
    '1e999',
    '\ud800',
    NOON,
    '2024-02-',
  );
  const damaged = fc
    .tuple(fc.oneof(fc.json(), fc.constant(NOON), fc.constant('')), fc.nat(30), fc.array(pieces))
    .map(([text, at, added]) => text.slice(0, at) + added.join('') + text.slice(at + 1));
  fc.assert(
    fc.property(damaged, damaged, (a, b) => {
      expect(compareEqual(a, a, BOTH).pass).toBe(true);
      expect(compareWithinDelta(a, b, 1, BOTH).report()).not.toBe('');
      if (compareEqual(a, {}, { ...BOTH, partial: true }).pass)
        expect(JSON.parse(a)).toBeTypeOf('object');
    }),
  );
});

test('keys are never parsed', () => {
  const other = '2024-03-01T13:00:00+01:00';
  expect(isEqual({ [NOON]: 1 }, { [other]: 1 }, BOTH)).toBe(false);
  expect(isEqual(new Map([[NOON, 1]]), new Map([[noon, 1]]), BOTH)).toBe(false);
  expect(isEqual(new Map([[['[1]'], 1]]), new Map([[[[1]], 1]]), BOTH)).toBe(false);
  expect(isEqual(new Map([[1, NOON]]), new Map([[1, noon]]), BOTH)).toBe(true);
});

test("a rule of at turns it on or off, and 'exact' holds a string as it is written", () => {
  const [received, expected] = [
    { a: '[1.0]', b: '[1]' },
    { a: '[1]', b: '[1]' },
  ];
  const passes = (options) => passed(compareEqual(received, expected, options));
  expect(passes({ at: { a: JSON_TEXT, 'a[0]': 'exact' } })).toBe(true);
  expect(passes({ at: { b: JSON_TEXT } })).toBe(false);
  expect(passes({ ...JSON_TEXT, at: { a: 'exact' } })).toBe(false);
  expect(passes({ ...JSON_TEXT, at: { a: { parseText: [] } } })).toBe(false);
  expect(() => passes({ at: { 'a[0]': 'exact' } })).toThrow("'a[0]', that is not in");
});

test('it works in configure, diff and the asymmetric matchers', () => {
  expect(diff(NOON, noon, DATES)).toBe('');
  expect(diff('{"a":1}', '{"a":2}', { ...JSON_TEXT, style: 'oldstyle' })).toBe(
    '2c2\n<   a: 1,\n---\n>   a: 2,\n',
  );
  expect({ at: NOON }).toEqual({ at: withinDelta(new Date(+noon + 5), 10, DATES) });
  expect(['[101]']).toEqual([approx([100], '5%', JSON_TEXT)]);
  onTestFinished(configure(DATES));
  expect(compareEqual(NOON, noon).pass).toBe(true);
  expect(compareEqual(NOON, noon, { parseText: [] }).pass).toBe(false);
});
