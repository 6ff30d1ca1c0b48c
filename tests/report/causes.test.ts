import { compareApprox, compareEqual, compareWithinDelta, diff } from '@nearmatch/core';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';

const WIDE = { width: 1000 };
const RUNS = { numRuns: 60 };

/** The three families, each as strict as the floats of an undoing allow. */
const FAMILIES = {
  toBeWithinDelta: (a, b, options, limit = 1e-9) =>
    compareWithinDelta(a, b, limit, { ...WIDE, ...options }),
  toBeApprox: (a, b, options, limit = 1e-9) => compareApprox(a, b, limit, { ...WIDE, ...options }),
  toEqualOrDiff: (a, b, options) => compareEqual(a, b, { ...WIDE, ...options }),
};
const { toBeWithinDelta: delta, toEqualOrDiff: equal } = FAMILIES;

const causeOf = (verdict) => /^Cause(?: at .*?)?: (.*)\.$/m.exec(verdict.report())?.[1];
const placeOf = (verdict) => /^Cause at (.*?): /.exec(verdict.report())?.[1];

/** Runs a comparison again, with what its report suggests pasted in. */
function withAdvice(compare, received, expected, options, limit) {
  const report = compare(received, expected, options, limit).report();
  const [, isLimit, code] = /^It would pass with (the \w+ )?(.*)\.$/m.exec(report);
  // oxlint-disable-next-line typescript/no-implied-eval -- pasting is the point
  const advice = new Function(`return ${code}`)();
  return isLimit
    ? compare(received, expected, options, advice)
    : compare(received, expected, { ...options, ...advice }, limit);
}

/** Doubles that use all their digits, as measurements do. */
const uniform = fc.noBias(fc.integer({ min: 1, max: 2 ** 31 })).map((n) => (n * Math.SQRT2) % 1);
const measurement = uniform.map((share) => (share - 0.5) * 200);
const listOf = (item, minLength = 6) =>
  fc.uniqueArray(item, { minLength, maxLength: 80, size: 'max' });
const numbers = listOf(measurement);
const family = fc.constantFrom(...Object.values(FAMILIES));
const rows = (list, length) =>
  Array.from({ length: Math.floor(list.length / length) }, (_, row) =>
    list.slice(row * length, (row + 1) * length),
  );
const transpose = (matrix) => matrix[0].map((_, column) => matrix.map((row) => row[column]));
const spoiled = (list, index) => list.with(index % list.length, 777.7777777123);

const HOLDERS = [
  (list) => list,
  (list) => Float64Array.from(list),
  (list) => list.map((number) => [number]),
  (list) => ({ count: 7, name: 'run', data: { samples: list } }),
  (list) => list.map((value, index) => ({ id: index + 1.23456789, value })),
  (list) => new Map(list.map((value, index) => [`k${index}`, value])),
];
const holder = fc.constantFrom(...HOLDERS);

const constant = fc
  .tuple(fc.integer({ min: 101, max: 99_999 }), fc.constantFrom(10, 100, -100))
  .map(([digits, scale]) => digits / scale);
const named = (statement, change) => fc.constant({ statement, change });

const CHANGES = {
  'a factor': constant.map((by) => ({
    statement: `Got is Expected × ${by}`,
    change: (x) => x * by,
  })),
  'an offset': constant.map((by) => ({
    statement: `Got is Expected ${by < 0 ? '-' : '+'} ${Math.abs(by)}`,
    change: (x) => x + by,
  })),
  'the sign': named('Got is Expected with the opposite sign', (x) => -x),
  degrees: named('Got is in degrees, and Expected in radians', (x) => (x * 180) / Math.PI),
  radians: named('Got is in radians, and Expected in degrees', (x) => x * (Math.PI / 180)),
  float32: named('Got is Expected rounded to float32', Math.fround),
  decimals: fc.integer({ min: 2, max: 6 }).map((places) => ({
    statement: `Got is Expected rounded to ${places} decimals`,
    change: (x) => Number(x.toFixed(places)),
  })),
};

describe.each(Object.entries(CHANGES))('%s', (_name, changes) => {
  test('is named wherever the numbers are', () => {
    fc.assert(
      fc.property(
        numbers,
        changes,
        holder,
        family,
        (list, { statement, change }, hold, compare) => {
          const cause = causeOf(compare(hold(list.map(change)), hold(list)));
          expect(cause?.replace(/ \(.*\)$/, '')).toBe(statement);
        },
      ),
      RUNS,
    );
  });

  test('is not named once a value is spoiled', () => {
    fc.assert(
      fc.property(
        numbers,
        changes,
        holder,
        family,
        fc.nat(),
        (list, { change }, hold, compare, at) => {
          expect(causeOf(compare(hold(spoiled(list.map(change), at)), hold(list)))).toBeUndefined();
        },
      ),
      RUNS,
    );
  });
});

const MOVES = {
  reversal: fc.constant({ statement: 'reversed', move: (list) => list.toReversed() }),
  'a shift': fc.constantFrom(1, 2, 3, -1, -2, -3).map((by) => ({
    statement: `shifted by ${Math.abs(by)}, toward the ${by > 0 ? 'end' : 'start'}`,
    move: (list) => list.map((_, index) => list[index - by] ?? 0),
  })),
  'another order': fc.constant({
    statement: 'in another order',
    move: ([a, b, c, d, ...rest]) => [c, a, d, b, ...rest],
  }),
};
const LISTS = [...HOLDERS.slice(0, 4), (list) => list.map((value) => ({ value, unit: 'm' }))];

describe.each(Object.entries(MOVES))('%s', (_name, moves) => {
  const cases = [listOf(measurement, 10), moves, fc.constantFrom(...LISTS), family];

  test('is named for any kind of list', () => {
    fc.assert(
      fc.property(...cases, (list, { statement, move }, hold, compare) => {
        expect(causeOf(compare(hold(move(list)), hold(list)))).toContain(statement);
      }),
      RUNS,
    );
  });

  test('is not named once a value is spoiled', () => {
    fc.assert(
      fc.property(...cases, (list, { move }, hold, compare) => {
        const received = spoiled(move(list), list.length >> 1);
        expect(causeOf(compare(hold(received), hold(list)))).toBeUndefined();
      }),
      RUNS,
    );
  });
});

test('a transposed matrix is named, unless a cell is spoiled', () => {
  const width = fc.integer({ min: 2, max: 5 });
  fc.assert(
    fc.property(listOf(measurement, 15), width, family, (list, length, compare) => {
      const matrix = rows(list, length);
      expect(causeOf(compare(transpose(matrix), matrix))).toBe('Got is Expected transposed');
      expect(causeOf(compare(transpose(rows(spoiled(list, 1), length)), matrix))).toBeUndefined();
    }),
    RUNS,
  );
  const flat = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  expect(causeOf(delta(transpose(rows(flat, 3)).flat(), flat))).toContain('transposed');
});

test('noise gets no cause, at any size against the limit', () => {
  const noisy = fc.array(fc.tuple(measurement, uniform), { minLength: 1, maxLength: 40 });
  const size = fc.constantFrom(0.0012, 0.003, 0.02, 1);
  fc.assert(
    fc.property(noisy, size, holder, (pairs, amplitude, hold) => {
      const expected = pairs.map(([value]) => value);
      const received = pairs.map(([value, noise]) => value + (2 * noise - 1) * amplitude);
      expect(causeOf(delta(hold(received), hold(expected), {}, 0.001))).toBeUndefined();
    }),
  );
  const whole = [3, 1, 4, 1, 5, 9, 2, 6];
  const blurred = whole.map((value) => value + Math.sin(value * 7) / 100);
  expect(causeOf(delta(blurred, whole))).toBeUndefined();
  expect(causeOf(equal(0.1 * 3 * 10, 3))).toBe('floating-point noise in the last bits');
});

test('undoing the factor or offset that is named makes the values match', () => {
  const noisy = listOf(fc.tuple(measurement, uniform));
  const limit = fc.constantFrom(1e-2, 1e-4, 1e-6);
  fc.assert(
    fc.property(noisy, measurement, limit, fc.boolean(), (pairs, by, epsilon, scales) => {
      const expected = pairs.map(([value]) => value);
      const received = pairs.map(([value, noise]) => {
        const near = value + (noise - 0.5) * epsilon * 0.2;
        return scales ? near * by : near + by;
      });
      const [, operator, text] = / ([×+-]) (\S+)/.exec(
        causeOf(delta(received, expected, {}, epsilon)),
      );
      const undone = received.map((value) =>
        operator === '×' ? value / Number(text) : value - Number(operator + text),
      );
      expect(undone).toHaveLength(expected.length);
      expect(delta(undone, expected, {}, epsilon).pass).toBe(true);
    }),
  );
});

test.each([
  [[1, 2, 3, 4, 5], [2, 3, 4, 5, 6], 'Got is Expected - 1'],
  [[-1, 0, 1], [1, 0, -1], 'Got is Expected with the opposite sign'],
  [[3, 2, 1], [1, 2, 3], 'Got is Expected reversed'],
  [[5, 5, 5], [3, 3, 3], 'Got is Expected + 2'],
  [[1e9 + 5, 1e9 + 6, 1e9 + 8], [1e9, 1e9 + 1, 1e9 + 3], 'Got is Expected + 5'],
  [[3.14, 3.14, 3.14], [Math.PI, Math.PI, Math.PI], 'Got is Expected rounded to 2 decimals'],
  [[1.25, 2.25, 3.25], [1, 2, 3], 'Got is Expected + 0.25'],
])('of two causes for %j against %j, the simpler is given', (received, expected, statement) => {
  expect(causeOf(delta(received, expected))).toBe(statement);
});

test('under three numbers, only the sign, degrees and powers of ten are named', () => {
  expect(causeOf(delta([2, 6], [1, 3]))).toBeUndefined();
  expect(causeOf(delta([8, 10], [1, 3]))).toBeUndefined();
  expect(causeOf(delta([0, 2, 6], [0, 1, 3]))).toBe('Got is Expected × 2');
  expect(causeOf(delta(-3, 3))).toContain('opposite sign');
  expect(causeOf(delta(90, Math.PI / 2))).toContain('degrees');
  expect(causeOf(delta(1.5, 1500))).toBe('Got is Expected × 0.001');
});

test('a short constant is not put in place of the true one, however wide the limit', () => {
  const list = [12.3, 45.6, 78.9, 10.1];
  expect(
    causeOf(
      delta(
        list.map((x) => x + 273.15),
        list,
        {},
        0.5,
      ),
    ),
  ).toBe('Got is Expected + 273.15');
  expect(
    causeOf(
      compareApprox(
        list.map((x) => x * 2.54),
        list,
      ),
    ),
  ).toBe('Got is Expected × 2.54');
});

test('of two constants that a wide limit admits, the one that explains all is given', () => {
  const list = [1001.2, 1007.9, 1009.5, 1004.4];
  expect(
    causeOf(
      compareApprox(
        list.map((x) => x + 273.15),
        list,
      ),
    ),
  ).toBe('Got is Expected + 273.15');
});

test('a cause is placed at the part, or the field of every record, that fails', () => {
  const track = (sign) => [1, 2, 3].map((id) => ({ id, at: [id / 7, (sign * id) / 3] }));
  expect(placeOf(delta({ name: 'a', track: track(-1) }, { name: 'a', track: track(1) }))).toBe(
    '.track[*].at[1]',
  );
  expect(
    causeOf(delta({ name: 'a', track: track(-1) }, { name: 'b', track: track(1) })),
  ).toBeUndefined();
  const ignoring = delta(
    { name: 'a', track: track(-1) },
    { name: 'b', track: track(1) },
    { ignore: ['name'] },
  );
  expect(causeOf(ignoring)).toContain('opposite sign');
});

test('a cause may lie in a few fields of one record', () => {
  const spectrum = (scale) => ({ size: 2, re: [scale, 3 * scale], im: [0.5 * scale, -scale] });
  expect(placeOf(delta(spectrum(4), spectrum(1)))).toBe('.im and .re');
  const point = delta({ x: 2, y: 6, z: 14, w: 1 }, { x: 1, y: 3, z: 7, w: 1 });
  expect(point.report()).toContain('Cause at .x, .y and .z: Got is Expected × 2.');
  const place = (unit) => ({ lat: 52.5 * unit, lon: 13.4 * unit, alt: 35 });
  expect(delta(place(1), place(Math.PI / 180)).report()).toContain(
    'Cause at .lat and .lon: Got is in degrees, and Expected in radians.',
  );
  expect(causeOf(delta([2, 6, 14, 1], [1, 3, 7, 1]))).toBeUndefined();
  expect(causeOf(delta({ x: 2, y: 6, z: 15, w: 1 }, { x: 1, y: 3, z: 7, w: 1 }))).toBeUndefined();
});

test.each([
  (d) => (d / 180) * Math.PI,
  (d) => d / (180 / Math.PI),
  (d) => d * (1 / 180) * Math.PI,
  (d) => (Math.PI * d) / 180,
])('an angle is named as one when it is converted by %s', (convert) => {
  const angles = Array.from({ length: 720 }, (_, index) => index / 2);
  expect(causeOf(equal(angles.map(convert), angles))).toContain('Got is in radians');
  expect(causeOf(equal(angles, angles.map(convert)))).toContain('Got is in degrees');
});

test('several lists in another order are named, unless something else differs', () => {
  const sorted = { a: [1, 2, 3], b: [4, 5, 6] };
  const mixed = { a: [2, 1, 3], b: [5, 4, 6] };
  expect(causeOf(equal(mixed, sorted))).toContain('in another order');
  expect(withAdvice(equal, { ...mixed, c: [mixed] }, { ...sorted, c: [sorted] }).pass).toBe(true);
  expect(causeOf(equal({ ...mixed, b: [5, 4, 7] }, sorted))).toBeUndefined();
});

test('text that an option would let pass is named among unordered members', () => {
  const [crlf, lf] = [new Set(['a\r\nb']), new Set(['a\nb'])];
  expect(equal(crlf, lf).report()).toContain("It would pass with { ignoreText: ['lineEndings'] }");
  expect(withAdvice(equal, [{ a: 'X' }, 1], [1, { a: 'x' }], { unordered: true }).pass).toBe(true);
  expect(causeOf(equal({ set: crlf, n: 1 }, { set: lf, n: 2 }))).toBeUndefined();
});

test.each([
  ['nested records', (text) => ({ a: [{ b: text }] })],
  ['a Map', (text) => new Map([[1, text]])],
  ['a record with a long typed array', (text) => ({ a: new Float64Array(9000), b: [[text]] })],
])("such text is named in a Set's member that is %s", (_, member) => {
  const verdict = equal(new Set([member('a\r\nb')]), new Set([member('a\nb')]));
  expect(verdict.report()).toContain("It would pass with { ignoreText: ['lineEndings'] }");
});

test.each([
  ['a\r\nb', 'a\nb', 'lineEndings'],
  ['é\r\nb', 'é\nb', 'lineEndings'],
  ['a   b', 'a b', 'whitespace'],
])('a misread %j is named against %j where %s may differ', (source, expected, ignored) => {
  const misread = Buffer.from(source, 'utf16le').toString();
  const options = { ignoreText: [ignored] };
  expect(causeOf(equal(misread, expected, options))).toContain('wrong encoding');
  expect(causeOf(equal(misread, `${expected}c`, options))).toBeUndefined();
});

describe('round numbers', () => {
  const draws = fc.sample(uniform, { numRuns: 5000, seed: 1 });
  let drawn = 0;
  const random = () => draws[drawn++ % draws.length];
  const listed = (length, item) => Array.from({ length }, (_, index) => item(index));
  const timesNamed = (make) => listed(40, () => causeOf(delta(...make()))).filter(Boolean).length;
  beforeEach(() => {
    drawn = 0;
  });

  test.each([0, 1, 2])('noise on a fixture of %i decimals gets no cause', (places) => {
    const noisy = (length, item, noise) => () => {
      const units = listed(length, item);
      return [units.map((unit, at) => unit + noise(at)), units].map((list) =>
        list.map((unit) => unit / 10 ** places),
      );
    };
    const counting = (index) => index + 1;
    const any = () => Math.ceil(random() * 500);
    const wide = () => (random() - 0.5) * 0.8;
    const cases = [
      noisy(8, counting, (at) => [0, 0, 0, 0.3, 0.2, 0.4, 0, 0][at]),
      noisy(3, counting, () => random() * 0.1),
      noisy(50, counting, wide),
      noisy(6, counting, wide),
      noisy(50, any, wide),
      noisy(10, any, () => wide() / (places === 0 ? 1 : 2)),
      noisy(4, any, () => (random() - 0.5) * 0.2),
      noisy(20, any, () => random() * 0.45),
      noisy(40, any, (at) => (at % 3 ? 0 : wide())),
    ];
    expect(cases.map(timesNamed)).toEqual(cases.map(() => 0));
  });

  test.each([0, 1, 2, 3, 4, 5, 6])('random data rounded to %i decimals is named', (places) => {
    for (const length of [places === 0 ? 20 : 6, 30, 300]) {
      const sides = () => {
        const precise = listed(length, () => random() * 100);
        return [precise, precise.map((value) => Number(value.toFixed(places)))];
      };
      expect(timesNamed(sides)).toBeGreaterThanOrEqual(37);
      expect(timesNamed(() => sides().toReversed())).toBe(40);
    }
  });

  test('two numbers that lost a digit each speak for a rounded Got, but not for a round Expected', () => {
    const [short, long] = [
      [3.24, 2.82, 1.5],
      [3.242, 2.818, 1.5],
    ];
    expect(causeOf(delta(short, long))).toBe('Got is Expected rounded to 2 decimals');
    expect(causeOf(delta(long, short))).toBeUndefined();
  });

  test.each([
    [[1, 2, 3, 4, 5].map(Math.sqrt), [1, 1.41, 1.73, 2, 2.24]],
    [listed(90, (index) => index / 3), listed(90, (index) => Number((index / 3).toFixed(2)))],
    [Math.PI, 3.14],
  ])('a rounding with few or uneven errors is named on either side: %#', (precise, short) => {
    expect(causeOf(delta(short, precise))).toBe('Got is Expected rounded to 2 decimals');
    expect(causeOf(delta(precise, short))).toBe('Expected is Got rounded to 2 decimals');
  });
});

test('a limit prints without float noise, unless the noise decides', () => {
  for (const compare of [delta, FAMILIES.toBeApprox]) {
    for (const [a, b] of [
      [1.5, 2.5],
      [
        [1.5, 7],
        [2.5, 3],
      ],
    ])
      expect(compare(a, b, {}, 0.1 * 3).report()).toMatch(/(less than|at most) 0\.3(?!\d)/);
    expect(compare(0.07, 0, {}, 0.7 * 0.1).report()).toContain('0.06999999999999999');
  }
  expect(delta(1, 2, {}, { relative: 0.1 * 3 }).report()).toContain('(relative 0.3)');
});

test('a diff of a long list of numbers has a picture, unless one was inserted', () => {
  const list = Array.from({ length: 30 }, (_, index) => index * index);
  expect(equal(list.with(1, 0).with(28, 0), list).report()).toContain(`[0] .1${'.'.repeat(26)}9.`);
  expect(equal(list.toSpliced(5, 0, 7).slice(0, -1), list).report()).not.toContain('Where');
});

test('a difference that the undoing leaves, such as a class, rules a cause out', () => {
  expect(causeOf(equal(Float64Array.of(2, 4, 6), [1, 2, 3]))).toBeUndefined();
  expect(causeOf(equal(Float64Array.of(3, 2, 1), [1, 2, 3]))).toBeUndefined();
  expect(causeOf(equal([2n, 4n, 6n], [1, 2, 3]))).toBeUndefined();
  expect(causeOf(delta([2n, 4n, 6n], [1, 2, 3]))).toBe('Got is Expected × 2');
  expect(causeOf(delta([2, 4, 6, Number.NaN], [1, 2, 3, Number.NaN]))).toBeUndefined();
});

test('a value spoiled far from any sample is still found', () => {
  const list = Array.from({ length: 50_000 }, (_, index) => Math.sin(index));
  for (const received of [list.map((x) => x * 3), list.toReversed(), list.map(Math.fround)]) {
    expect(causeOf(delta(received, list))).toBeDefined();
    expect(causeOf(delta(received.with(31_337, 0.5), list))).toBeUndefined();
  }
});

describe('what a report suggests passes when pasted in', () => {
  test('a limit', () => {
    const rounding = fc.oneof(CHANGES.float32, CHANGES.decimals);
    fc.assert(
      fc.property(
        numbers,
        rounding,
        holder,
        family,
        fc.boolean(),
        (list, { change }, hold, compare, swaps) => {
          const values = [hold(list.map(change)), hold(list)];
          expect(withAdvice(compare, ...(swaps ? values.toReversed() : values)).pass).toBe(true);
        },
      ),
      RUNS,
    );
  });

  test('unordered', () => {
    fc.assert(
      fc.property(
        listOf(measurement, 10),
        MOVES['another order'],
        fc.constantFrom(...LISTS),
        family,
        (list, { move }, hold, compare) => {
          expect(withAdvice(compare, hold(move(list)), hold(list)).pass).toBe(true);
        },
      ),
      RUNS,
    );
  });

  test.each([
    [
      'beside the limit that other parts need',
      { a: 3.14, b: 1e9 + 1 },
      { a: Math.PI, b: 1e9 },
      {},
      { relative: 1e-6 },
    ],
    [
      'for a part with its own rule',
      { a: 3.14 },
      { a: Math.PI },
      { at: { a: { epsilon: 1e-4 } } },
      1e-9,
    ],
    ['for an exact part', { a: 'x\r\n' }, { a: 'x\n' }, { at: { a: 'exact' } }, 1e-9],
    [
      'beside other unordered paths',
      { a: [2, 1], b: [2, 3, 1] },
      { a: [1, 2], b: [1, 2, 3] },
      { unordered: ['a'] },
      1e-9,
    ],
    ['beside other ignored text', ['A\r\n'], ['a\n'], { ignoreText: ['case'] }, 1e-9],
    ['for a tie', [0.13, 0.38, 0.63], [0.125, 0.375, 0.625].with(1, 0.3762), {}, 1e-9],
  ])('%s', (_name, received, expected, options, limit) => {
    expect(withAdvice(delta, received, expected, options, limit).pass).toBe(true);
  });
});

describe('text', () => {
  const word = fc.constantFrom('café', 'Straße', 'naïve', 'total', 'Привет', '12.5', '中国');
  const text = fc
    .array(fc.array(word, { minLength: 2, maxLength: 9 }), {
      minLength: 1,
      maxLength: 90,
      size: 'max',
    })
    .map((lines) => `né 0.3\n${lines.map((words) => `${words.join(' ')}\n`).join('')}`);
  const inside = fc.constantFrom(
    (body) => ({ id: 1, body }),
    (body) => [body, body],
  );

  test.each([
    ["ignoreText: ['lineEndings']", (clean) => clean.replaceAll('\n', '\r\n')],
    ["ignoreText: ['trailingWhitespace']", (clean) => `${clean.replace('\n', ' \n')}\n\n`],
    ["ignoreText: ['whitespace']", (clean) => clean.replaceAll(' ', '\t ')],
    ["ignoreText: ['case']", (clean) => clean.toUpperCase()],
    ["ignoreText: ['normalization']", (clean) => clean.normalize('NFD')],
    ["ignoreText: ['invisible']", (clean) => `\ufeff${clean.replace(' ', '\u200b ')}`],
    ["ignoreText: ['ansi']", (clean) => clean.replaceAll('né', '\u001b[1;31mné\u001b[0m')],
    ['numbersInText: true', (clean) => clean.replace('0.3', `${0.1 + 0.2}`)],
  ])('%s is suggested, and passes, unless a word differs too', (option, change) => {
    fc.assert(
      fc.property(text, inside, family, (clean, hold, compare) => {
        const [received, expected] = [hold(change(clean)), hold(clean)];
        expect(compare(received, expected).report()).toContain(`It would pass with { ${option}`);
        expect(withAdvice(compare, received, expected).pass).toBe(true);
        expect(causeOf(compare(hold(`${change(clean)}x`), expected))).toBeUndefined();
      }),
      { numRuns: 20 },
    );
  });

  test.each([
    ['UTF-16 read as UTF-8', (clean) => Buffer.from(clean, 'utf16le').toString()],
    [
      'UTF-16 read as UTF-8',
      (clean) => Buffer.from(`\ufeff${clean}`, 'utf16le').swap16().toString(),
    ],
    ['UTF-8 read as Latin-1', (clean) => Buffer.from(clean).toString('latin1')],
  ])('%s is named on either side, unless a word differs too', (name, misread) => {
    fc.assert(
      fc.property(text, family, (clean, compare) => {
        expect(causeOf(compare(misread(clean), clean))).toBe(
          `Got is Expected in the wrong encoding: ${name}`,
        );
        expect(causeOf(compare(clean, misread(clean)))).toBe(
          `Expected is Got in the wrong encoding: ${name}`,
        );
        expect(causeOf(compare(misread(clean.replace('0.3', '0.4')), clean))).toBeUndefined();
      }),
      { numRuns: 20 },
    );
  });

  test("Windows' Latin-1 is known too", () => {
    expect(causeOf(equal('itâ€™s 5 â‚¬', 'it’s 5 €'))).toContain('UTF-8 read as Latin-1');
  });

  test('the numerals of a text get the causes of numbers', () => {
    expect(causeOf(delta('M2,4L6,9', 'M1,2L3,4.5'))).toBe('Got is Expected × 2');
  });
});

test('a cause comes first, under the labels of the call, and diff() has none', () => {
  const labels = { received: 'GPU', expected: 'CPU' };
  expect(equal([2, 4, 6], [1, 2, 3], { labels }).report()).toMatch(/^Cause: GPU is CPU × 2\.\n/);
  expect(diff([2, 4, 6], [1, 2, 3])).not.toContain('Cause');
});
