import fc from 'fast-check';
import { configure, tolerant } from '#adapter';
import '../support/seed.ts';
import { runner } from './runner.ts';
import { against, compare, snapshotOf } from './scratch-snapshots.ts';

const passes = (before, after, ...tolerance) =>
  compare(before, tolerant(after, ...tolerance)).failure === undefined;
const IN_TEXT = { numbersInText: true };

describe('numbers that are values get the tolerance', () => {
  class Point {
    x = 0;
  }
  const cyclic = (x) => {
    const node = { x };
    return Object.assign(node, { node });
  };
  const called = (x) => {
    const mock = runner.fn();
    mock(x);
    return mock;
  };

  test.each(
    Object.entries({
      alone: (x) => x,
      'in an instance': (x) => Object.assign(new Point(), { x }),
      'in a sparse array': (x) => Object.assign([], { 2: x }),
      'in a typed array': (x) => Float64Array.of(1, x),
      'in a Map': (x) => new Map([[[1], x]]),
      'in a Set': (x) => new Set([x]),
      'in a cycle': cyclic,
      'from toJSON': (x) => ({ toJSON: () => [x] }),
      'from a toJSON whose result has one too': (x) => ({ toJSON: () => ({ x, toJSON: () => 0 }) }),
      "in a mock's calls": called,
      'beside NaN and the infinities': (x) => [Number.NaN, x, Infinity, -Infinity],
      'beside line breaks of each kind': (x) => ['a\r\nb\rc\n', x],
      'beside the characters that mark parts': (x) => ['\u0080n1\u0080.\u0081', x],
      'in a string that is the whole value': (x) => ` M0,0L${x},1\n`,
    }),
  )('%s', (_, make) => {
    expect(passes(make(0.3), make(0.1 + 0.2), 1e-9)).toBe(true);
    expect(passes(make(0.3), make(0.31), 1e-9)).toBe(false);
  });

  test('zeros and exponents are numbers like any other', () => {
    expect(passes([0, -0, 1e21, 1e-7], [-0, -1e-17, 999999999999999900000, 0], 1e6)).toBe(true);
  });

  test('a Float32Array counts float32 ULPs', () => {
    expect(passes(Float32Array.of(1), Float32Array.of(1 + 2 ** -23), { ulps: 1 })).toBe(true);
    expect(passes(Float32Array.of(1), Float32Array.of(1 + 2 ** -22), { ulps: 1 })).toBe(false);
    expect(passes([1], [1 + 2 ** -23], { ulps: 1 })).toBe(false);
  });

  test.each([
    { min: true, indent: 0 },
    { indent: 0 },
    { escapeString: true, printBasicPrototype: true },
  ])('in the format %j', (snapshotFormat) => {
    const make = (key, x) => ({ 'a"': new Map([[key, [x]]]) });
    const failure = (key, x) =>
      compare(make(1, 1), tolerant(make(key, x), 1), { snapshotFormat }).failure;
    expect(failure(1, 1.5)).toBeUndefined();
    expect(failure(1.5, 1)).toBeDefined();
  });
});

test('stored digits with a leading zero are text, which no number matches', () => {
  const p = (child) => ({ $$typeof: Symbol.for('react.test.json'), type: 'p', children: [child] });
  expect(passes(p(7), p(2), 6)).toBe(true);
  expect(passes(p(0.5), p(2), 6)).toBe(true);
  for (const text of ['007', '-01', '00.5']) {
    expect(passes(p(text), p(2), 6)).toBe(false);
    expect(passes(p(text), p(2), 6, IN_TEXT)).toBe(false);
  }
});

test('a serializer that spells numbers its own way leaves the others their tolerance', () => {
  expect.addSnapshotSerializer({ test: (value) => value === 42.5, print: () => '~42' });
  expect(passes([42.5, 1], [42.5, 1.5], 1)).toBe(true);
  expect(passes([42.5, 1], [42, 1], 1)).toBe(false);
});

describe('all else is exact, however wide the tolerance', () => {
  test.each(
    Object.entries({
      'a key': (x) => ({ [x]: 0 }),
      "a Map's key": (x) => new Map([[x, 0]]),
      "a number inside a Map's key": (x) => new Map([[{ at: [x] }, 0]]),
      "a string that is a Map's key": (x) => new Map([[`row ${x}`, 0]]),
      'a bigint': (x) => [BigInt(x)],
      'a date': (x) => [new Date(x)],
      'a date far from now': (x) => [new Date(x * 1e15)],
      'a pattern': (x) => [new RegExp(`a ${x}`)],
      'a symbol': (x) => [Symbol(`a ${x}`)],
      'raw bytes': (x) => [new DataView(Uint8Array.of(x).buffer)],
      "a class's name": (x) => [
        Object.create({ constructor: { [`Mesh$${x}`]() {} }[`Mesh$${x}`] }),
      ],
      'a length': (x) => Array(x).fill(0),
      'a version': (x) => [`1.${x}.0`],
      'a colour': (x) => [`#00000${x}`],
    }),
  )('%s', (_, make) => {
    expect(passes(make(1), make(2), 1e20, IN_TEXT)).toBe(false);
  });

  test.each([
    [1, Number.NaN],
    [Number.MAX_VALUE, Infinity],
    [Infinity, -Infinity],
    [1, 1n],
    [1, '1'],
    [0, null],
    ['7', '007'],
  ])('%o against %o', (a, b) => {
    expect(passes([a], [b], { relative: 3 }, IN_TEXT)).toBe(false);
    expect(passes([b], [a], { relative: 3 }, IN_TEXT)).toBe(false);
  });

  test('numerals in strings and errors, unless numbersInText is set', () => {
    for (const make of [(x) => [`is ${x}`], (x) => new Error(`is ${x}`)]) {
      expect(passes(make(1), make(1.5), 1)).toBe(false);
      expect(passes(make(1), make(1.5), 1, IN_TEXT)).toBe(true);
    }
    expect(passes('is 1', 'is 1.5', 1, { numbersInText: false })).toBe(false);
  });

  test('long numerals keep their digits', () => {
    expect(passes('9007199254740993', '9007199254740992', 0.5)).toBe(false);
  });
});

describe('for any value', () => {
  const EPSILON = 1e-3;
  const number = fc.double({ min: -1e6, max: 1e6, noNaN: true });
  const forged = fc.constantFrom('",\n  "x": 1.5,\n  "y": "', '\n  1.5,\n', '1.5 => 1.5', '": 1.5');
  const text = fc.oneof(
    forged,
    fc.string({ maxLength: 3 }).map((start) => `${start} 1.5`),
  );
  const { value } = fc.letrec((tie) => {
    const few = { maxLength: 3 };
    const inner = tie('value');
    return {
      value: fc.oneof(
        { maxDepth: 3 },
        number,
        text,
        fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true }),
        fc.array(inner, few),
        fc.dictionary(text, inner, { maxKeys: 3, noNullPrototype: true }),
        fc
          .array(fc.tuple(fc.oneof(number, fc.tuple(number)), inner), few)
          .map((all) => new Map(all)),
      ),
    };
  });

  const nudged = (string) => string.replaceAll('1.5', '1.5001');
  const nudgedKey = (key) => (Array.isArray(key) ? [key[0] + 1e-4] : key + 1e-4);

  /** A copy whose numbers have drifted. At each place for a real change, `changes` says whether to make it. */
  function drifted(part, changes) {
    const next = (inner) => drifted(inner, changes);
    if (typeof part === 'number') {
      if (changes()) return String(part);
      return part + (changes() ? 1.01 : 0.99) * EPSILON;
    }
    if (typeof part === 'string') return changes() ? nudged(part) : part;
    if (part instanceof Date) return new Date(+part + (changes() ? 1 : 0));
    if (Array.isArray(part)) return [...part.map(next), ...(changes() ? [0] : [])];
    if (part instanceof Map) {
      return new Map([
        ...[...part].map(([key, item]) => [changes() ? nudgedKey(key) : key, next(item)]),
        ...(changes() ? [['new', 0]] : []),
      ]);
    }
    const entries = Object.entries(part).map(([key, item]) => [
      changes() ? nudged(key) : key,
      next(item),
    ]);
    return Object.fromEntries(changes() ? [...entries, ['new', 0]] : entries);
  }

  test('drift passes, and an update leaves the snapshot as it is', () => {
    fc.assert(
      fc.property(value, (before) => {
        const after = tolerant(
          drifted(before, () => false),
          EPSILON,
          { numbersInText: false },
        );
        expect(compare(before, after).failure).toBeUndefined();
        expect(compare(before, after, { update: true }).snapshot).toBe(snapshotOf(before));
      }),
    );
  });

  test('one real change fails, and after an update it passes', () => {
    fc.assert(
      fc.property(value, fc.nat(), (before, choice) => {
        let places = 0;
        drifted(before, () => places++ < 0);
        let place = choice % places;
        const after = tolerant(
          drifted(before, () => place-- === 0),
          EPSILON,
          { numbersInText: false },
        );
        expect(compare(before, after).failure).toMatch(/Snapshot/);
        const { snapshot } = compare(before, after, { update: true });
        expect(against(snapshot, () => expect(after).toMatchSnapshot()).failure).toBeUndefined();
      }),
    );
  });
});

describe('an update', () => {
  const updated = (before, after) =>
    compare(before, tolerant(after, 0.01), { update: true }).snapshot;

  test('changes only the numbers that are off', () => {
    expect(updated([1, 2, 3], [1.001, 5.001, 3.001])).toBe(snapshotOf([1, 5.001, 3]));
  });

  test('keeps near numbers when the structure changes around them', () => {
    expect(updated({ a: [1, 2], c: 3 }, { a: [7, 1.001, 2.001], b: 'new', c: 3.001 })).toBe(
      snapshotOf({ a: [7, 1, 2], b: 'new', c: 3 }),
    );
    expect(updated('<a x="1" fill="red" y="2">', '<a x="1.001" fill="blue" y="2.001">')).toBe(
      snapshotOf('<a x="1" fill="blue" y="2">'),
    );
  });

  test('keeps near numbers after a long stretch has gone', () => {
    const before = Array.from({ length: 6000 }, (_, index) => index + Math.sin(index) / 4);
    const kept = before.filter((_, index) => index < 1000 || (index > 3000 && index < 5990));
    expect(
      updated(
        before,
        kept.map((x) => x + 1e-9),
      ),
    ).toBe(snapshotOf(kept));
  });

  test('never gives a number the spelling of a numeral in a string', () => {
    expect(updated({ a: '1.50' }, { a: 1.5 })).toBe(snapshotOf({ a: 1.5 }));
  });

  test('never runs two numerals together', () => {
    expect(updated('M0,0L1-.7', 'M0,0L1.001.5')).toBe(snapshotOf('M0,0L1.001.5'));
  });
});

describe('configure({ snapshots })', () => {
  const failureUnder = (options, make) => {
    const restore = configure(options);
    try {
      return compare([1, 'is 1'], make()).failure;
    } finally {
      restore();
    }
  };

  test('holds for plain snapshots until it is restored', () => {
    expect(failureUnder({ snapshots: { epsilon: 1 } }, () => [1.5, 'is 1'])).toBeUndefined();
    expect(compare([1], [1 + 1e-15]).failure).toBeDefined();
  });

  test("a thrown error's message is a string inside a value", () => {
    const assertOn = (x) => () =>
      expect(() => {
        throw new Error(`is ${x}`);
      }).toThrowErrorMatchingSnapshot();
    const { snapshot } = against(undefined, assertOn(1), { update: true });
    for (const numbersInText of [undefined, true]) {
      const restore = configure({ snapshots: { epsilon: 1, numbersInText } });
      const { failure } = against(snapshot, assertOn(1.5));
      restore();
      expect(failure === undefined).toBe(numbersInText === true);
    }
  });

  test('its epsilon defaults to the configured one', () => {
    expect(failureUnder({ epsilon: 1, snapshots: {} }, () => [1.5, 'is 1'])).toBeUndefined();
    expect(failureUnder({ epsilon: 0.1, snapshots: {} }, () => [1.5, 'is 1'])).toBeDefined();
  });

  test('tolerant takes its defaults from it, and overrides them', () => {
    const options = { snapshots: { epsilon: 1, numbersInText: true } };
    const value = [1.5, 'is 1.5'];
    expect(failureUnder(options, () => tolerant(value))).toBeUndefined();
    expect(failureUnder(options, () => tolerant(value, 0.1))).toBeDefined();
    expect(failureUnder(options, () => tolerant(value, 1, { numbersInText: false }))).toBeDefined();
    expect(failureUnder({ epsilon: 1 }, () => tolerant([1.5, 'is 1']))).toBeUndefined();
  });
});

test('a copy that is loaded after resetModules shares the hook', async () => {
  expect(passes([1], [1.5], 1)).toBe(true);
  runner.resetModules();
  const fresh = await import('#adapter');
  expect(compare([1], fresh.tolerant([1.5], 1)).failure).toBeUndefined();
  expect(compare([1], fresh.tolerant([2.5], 1)).failure).toContain('1 of 1 number is off');
});
