import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import { describe, expect, test } from 'vitest';
import { passed, testVerdicts } from './tables';

describe('numbers in text', () => {
  test.each([
    ['M0,0L0.30000000000000004,-1e-17', 'M0,0L0.3,0'],
    ['M1 2l.5.5000000001-1e-9 3v1.10z', 'M1 2l.5.5-0 3v1.1z'],
    ['rotate(45.0000001deg) .5px', 'rotate(45deg) 0.5px'],
    ['POINT (30.0000000001 -10)', 'POINT (30 -10.0)'],
    ['{"a":[1,1.0,1e0]}', '{"a":[1e0,1,1.0]}'],
    ['<line x1="1.0000000001"/>', '<line x1="1"/>'],
    ['2024-05-06T07:08:09Z took 12.0000001ms.', '2024-05-06T07:08:09Z took 12ms.'],
    ['\u22120.5000000001', '-0.5'],
    ['合計0.30000000000000004円', '合計0.3円'],
    ['123456789012345678901234567890.0000000001', '123456789012345678901234567890'],
    ['1e400', '10e399'],
    ['1e3px', '1000px'],
    ['M0\t0\nL1.0000001,2', 'M0\t0\nL1,2'],
    ['M0.30000000000000004,0', 'M0.3,0'],
    ['1+1e-17i', '1-1e-17i'],
  ])('%s is near %s', (received, expected) => {
    expect(passed(compareWithinDelta(received, expected))).toBe(true);
  });

  test.each([
    ['x -1', 'x 1'],
    ['1 2', '1  2'],
    ['1', '1 1'],
    ['9007199254740993', '9007199254740992'],
    ['1e400', '2e400'],
    ['NaN', '0'],
  ])('%s is not near %s', (received, expected) => {
    expect(passed(compareWithinDelta(received, expected))).toBe(false);
  });

  test('a long numeral has no ULPs to hide in', () => {
    expect(compareWithinDelta('0.30000000000000004', '0.3', { ulps: 1 }).pass).toBe(true);
    expect(compareWithinDelta('9007199254740993', '9007199254740992', { ulps: 0 }).pass).toBe(
      false,
    );
  });

  test.each([
    ['#111111', '#111112'],
    ['#1e3', '#1e4'],
    ['0x10', '0x11'],
    ['123e4567-e89b-12d3-a456-426614174000', '123e4567-e89b-12d3-a456-426614174001'],
    ['req-11111111-2222-3333-4444-555555555555', 'req-11111111-2222-3333-4445-555555555555'],
    ['2024-10-11', '2024-10-12'],
    ['on-2024-10-11', 'on-2024-10-12'],
    ['2024-10-11T12:13:14.5Z', '2024-10-11T12:13:14.6Z'],
    ['2024-10-11 12:13:14+10:00', '2024-10-11 12:13:14+11:00'],
    ['20241011T121314', '20241012T121314'],
    ['2024-10', '2024-11'],
    ['10/11/2024', '10/12/2024'],
    ['12:13', '12:14'],
    ['12:13:14.5', '12:13:14.6'],
    ['1.10.0', '1.1.0'],
    ['v1.10', 'v1.1'],
    ['1.2.3-beta.4', '1.2.3-beta.5'],
    ['v1.2.3-beta.4', 'v1.2.3-beta.5'],
    ['10.0.0.1:8080', '10.0.0.1:8081'],
    ['2001:db8::1', '2001:db8::2'],
    ['007', '7'],
    ['Apple M1 14.10.0', 'Apple M1 14.1.0'],
    ['m 10.0.0.10', 'm 10.0.0.1'],
    ['1.10.x', '1.1.x'],
    ['1.10-SNAPSHOT', '1.1-SNAPSHOT'],
    ['2024-10-11T12:13:14,123Z', '2024-10-11T12:13:14,124Z'],
    ['2024-10-11t12:13z', '2024-10-11t12:14z'],
    ['2024-W11-1', '2024-W11-2'],
    ['[::1]:80', '[::1]:81'],
    ['10-11-12-13-14-15', '10-11-12-13-14-16'],
    ['007', '008'],
    ['utf8', 'utf9'],
    ['1234abc', '1235abc'],
    ['1..5', '1..50'],
    ['\u001b[31m', '\u001b[32m'],
  ])('the digits of %s are text', (received, expected) => {
    expect(passed(compareWithinDelta(`at ${received}, 1`, `at ${expected}, 1`, 10))).toBe(false);
    expect(passed(compareWithinDelta(`at ${received}, 1`, `at ${received}, 2`, 10))).toBe(true);
  });

  test('strings inside a structure, but never its keys, need the option', () => {
    const [a, b] = ['0.31', '0.3'].map((numeral) => [`x ${numeral}`]);
    expect(compareWithinDelta(a, b, 0.1).pass).toBe(false);
    expect(compareEqual(a[0], b[0], { epsilon: 0.1 }).pass).toBe(false);
    const numbersInText = true;
    expect(compareWithinDelta(a, b, 0.1, { numbersInText }).pass).toBe(true);
    expect(compareEqual(a, b, { epsilon: 0.1, numbersInText }).pass).toBe(true);
    expect(compareWithinDelta(new Map([a]), new Map([b]), 0.1, { numbersInText }).pass).toBe(false);
  });

  testVerdicts(compareApprox, [
    [true, 'total 100', 'total 900', '5%'],
    [false, 'total 100', 'total 900', '5%', { numbersInText: true }],
    [true, 'total 100', 'total 104', '5%', { numbersInText: true }],
  ]);
});

describe('ignoreText', () => {
  const OPTIONS = {
    lineEndings: [
      ['a\r\nb\rc', 'a\nb\nc'],
      ['a\r\n', 'a'],
    ],
    trailingWhitespace: [
      ['a \t\r\nb\n\n', 'a\r\nb'],
      [' a', 'a'],
    ],
    whitespace: [
      [' a\u00a0\n\tb ', 'a b'],
      ['a b', 'ab'],
    ],
    case: [
      ['STRASSE ΟΔΟΣ Ж', 'straße οδος ж'],
      ['ılık', 'ilik'],
    ],
    normalization: [
      ['cafe\u0301', 'caf\u00e9'],
      ['x\u00b2', 'x2'],
    ],
    invisible: [
      ['\ufeffa\u200b\u00ad\u200fb', 'ab'],
      ['👩\u200d💻', '👩💻'],
    ],
    ansi: [
      ['\u001b[1;31mred\u001b[0m', 'red'],
      ['\u001b[2Jred', 'red'],
    ],
  };

  test.each(Object.entries(OPTIONS))('%s', (option, [alike, unlike]) => {
    const ignoreText = [option];
    const verdicts = ([a, b], options) => [
      passed(compareEqual(a, b, options)),
      passed(compareWithinDelta([a], [b], 1, options)),
      passed(compareApprox({ a }, { a: b }, 0, options)),
    ];
    expect(verdicts(alike, { ignoreText })).toEqual([true, true, true]);
    expect(verdicts(alike, {})).toEqual([false, false, false]);
    expect(verdicts(unlike, { ignoreText })).toEqual([false, false, false]);
  });

  test('it applies before an edit distance, and never to keys', () => {
    const ignoreText = ['case'];
    expect(compareApprox('COLOUR', 'color', 1, { ignoreText }).pass).toBe(true);
    expect(compareEqual({ A: 1 }, { a: 1 }, { ignoreText }).pass).toBe(false);
    expect(compareEqual(new Map([['A', 1]]), new Map([['a', 1]]), { ignoreText }).pass).toBe(false);
  });
});
