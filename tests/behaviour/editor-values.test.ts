// The `actual` and `expected` of a failure, of which an editor makes its own diff.

import { assertEqualOrDiff, assertWithinDelta } from '@nearmatch/core/assert';
import fc from 'fast-check';
import { diff, dump, withinDelta } from '#adapter';
import '../support/seed.ts';
import { errorOf } from './failure.ts';
import { REAL_VALUES } from './real-values.ts';
import { IS_JEST } from './runner.ts';

function valuesOf(assertion) {
  const error = errorOf(assertion);
  const { actual, expected } = error.matcherResult ?? error;
  return { actual, expected };
}

/** The lines that each side has and the other lacks. */
function markedBy(assertion) {
  const [actual, expected] = Object.values(valuesOf(assertion)).map((value) =>
    (typeof value === 'string' ? value : dump(value)).split('\n').map((line) => line.trim()),
  );
  const without = (lines, others) => lines.filter((line) => !others.includes(line));
  return [without(actual, expected), without(expected, actual)];
}

describe('the form is that of the runner', () => {
  test('plain data is the values themselves in Jest, and text in Vitest', () => {
    const [received, wanted] = [{ a: [1] }, { a: [2] }];
    const { actual, expected } = valuesOf(() => expect(received).toEqualOrDiff(wanted));
    expect(actual).toBe(IS_JEST ? received : dump(received));
    expect(expected).toBe(IS_JEST ? wanted : dump(wanted));
    expect(valuesOf(() => expect(1).toBeWithinDelta(2))).toEqual(
      IS_JEST ? { actual: 1, expected: 2 } : { actual: '1', expected: '2' },
    );
  });

  test('two strings are not quoted', () => {
    expect(valuesOf(() => expect('a\nb').toEqualOrDiff('a\nc'))).toEqual({
      actual: 'a\nb',
      expected: 'a\nc',
    });
  });

  class Point {
    x = 0;
  }
  const cycle = (x) => {
    const node = { x, children: [] };
    node.children.push({ node });
    return Object.assign(node, { node });
  };
  test.each(
    Object.entries({
      'a date': (x) => ({ at: new Date(x) }),
      'an instance': (x) => [Object.assign(new Point(), { x })],
      'a Map': (x) => new Map([['k', x]]),
      'a Set': (x) => new Set([0, x]),
      'a bigint': (x) => [BigInt(x)],
      'a function': (x) => [x === 1 ? () => 1 : () => 2],
      'an error': (x) => new RangeError(`is ${x}`),
      'a cycle': cycle,
      'a shared part': (x) => [new Map([['k', x]])].flatMap((map) => [map, map]),
    }),
  )('%s is printed', (_, make) => {
    expect(valuesOf(() => expect(make(1)).toEqualOrDiff(make(2)))).toEqual({
      actual: dump(make(1)),
      expected: dump(make(2)),
    });
  });

  test('a typed array has a line for each number', () => {
    expect(valuesOf(() => expect(Uint8Array.of(0, 1)).toBeWithinDelta([0, 300]))).toEqual({
      actual: 'Uint8Array [\n  0,\n  1,\n]',
      expected: 'Uint8Array [\n  0,\n  300,\n]',
    });
  });

  test.each(REAL_VALUES)('$name prints differently from an unequal one', ({ make, unequal }) => {
    for (const other of unequal) {
      const { actual, expected } = valuesOf(() => expect([make()]).toEqualOrDiff([other()]));
      expect(actual).toBeDefined();
      // Some values differ in what no print shows, such as the identity of a function.
      if (dump(make()) !== dump(other())) expect(actual).not.toEqual(expected);
    }
  });

  test('a huge value gives none', () => {
    const huge = (x) => Array(100_000).fill(x);
    const doubling = (x) => Array.from({ length: 40 }).reduce((inner) => [inner, inner], x);
    for (const make of [huge, doubling])
      expect(valuesOf(() => expect(make(1)).toBeWithinDelta(make(2))).actual).toBeUndefined();
  });

  test('an assert function gives plain data as it is, and prints the rest', () => {
    const [received, wanted] = [
      { near: 1.01, off: 1 },
      { near: 1, off: 2 },
    ];
    const error = errorOf(() => assertWithinDelta(received, wanted, 0.1));
    expect(error.actual).toBe(received);
    expect(error.expected).toBe(wanted);
    expect(errorOf(() => assertEqualOrDiff([1n], [2n])).actual).toBe(dump([1n]));
  });
});

describe('only real differences are marked', () => {
  const OFF = [['off: 1,'], ['off: 2,']];
  const beside = (received, expected, options) =>
    markedBy(() =>
      expect({ off: 1, part: received }).toBeWithinDelta({ off: 2, part: expected }, 0.1, options),
    );

  test.each([
    ['near numbers', [1.01, { x: 2.01 }], [1, { x: 2 }]],
    ['near dates', new Date(5), new Date(0), { at: { part: { epsilon: 10 } } }],
    ['another kind of list', Float64Array.of(1.01), [1]],
    ['an ignored part', { id: 1 }, { id: 7, more: 1 }, { ignore: ['part.id', 'part.more'] }],
    ['satisfied matchers', ['a', 1.5], [expect.any(String), withinDelta(1, 1)]],
    ['keys beyond partial', { a: 1, b: 2 }, { a: 1 }, { partial: true }],
    ['an unordered list', [1, 2.01, 3], [3, 1, 2], { unordered: true }],
    ['ignored text', 'Word', 'word', { ignoreText: ['case'] }],
  ])('not %s', (_, received, expected, options = {}) => {
    expect(beside(received, expected, options)).toEqual(OFF);
  });

  test('beside a real difference in the same container', () => {
    const rows = (x, drift) => Array.from({ length: 40 }, (_, i) => [i + drift, i === 9 ? x : 0]);
    expect(markedBy(() => expect(rows(50, 0.01)).toBeWithinDelta(rows(60, 0), 0.1))).toEqual([
      ['50,'],
      ['60,'],
    ]);
    expect(
      markedBy(() =>
        expect({ off: 1, more: 1 }).toEqualOrDiff(expect.objectContaining({ off: 2 })),
      ),
    ).toEqual(OFF);
    expect(
      markedBy(() => expect(new Set([1.01, 5])).toBeWithinDelta(new Set([7, 1]), 0.1)),
    ).toEqual([['5,'], ['7,']]);
    expect(markedBy(() => expect([9, 1.01, 2.01, 3.01]).toBeWithinDelta([1, 2, 3], 0.1))).toEqual([
      ['9,'],
      [],
    ]);
  });

  test('within a text', () => {
    expect(valuesOf(() => expect('M1.01,5L2.01,0').toBeWithinDelta('M1,7L2,0', 0.1))).toEqual({
      actual: 'M1.01,5L2.01,0',
      expected: 'M1.01,7L2.01,0',
    });
    const options = { ignoreText: ['case'] };
    expect(
      valuesOf(() => expect('One\nTwo 2\n').toEqualOrDiff('one\nnew\ntwo 2\n', options)).expected,
    ).toBe('One\nnew\nTwo 2\n');
  });

  test('and the values under test stay as they were', () => {
    const frozen = (near, off) => Object.freeze({ near, list: Object.freeze([near, off]) });
    expect(markedBy(() => expect(frozen(1.01, 5)).toBeWithinDelta(frozen(1, 7), 0.1))).toEqual([
      ['5,'],
      ['7,'],
    ]);
  });

  test('with nothing allowed, each side is its own value', () => {
    const data = fc.jsonValue({ maxDepth: 2 }).map((value) => [value]);
    fc.assert(
      fc.property(data, data, (a, b) => {
        fc.pre(!!diff(a, b));
        const withDate = (value) => ({ at: new Date(0), value });
        expect(valuesOf(() => expect(withDate(a)).toEqualOrDiff(withDate(b)))).toEqual({
          actual: dump(withDate(a)),
          expected: dump(withDate(b)),
        });
      }),
    );
  });
});

test('no accessor runs a second time', () => {
  let calls = 0;
  class Account {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      const cents = this.#cents;
      calls++;
      return cents;
    }
  }
  expect(markedBy(() => expect([new Account(1)]).toEqualOrDiff([new Account(2)]))).toEqual([
    ['cents: 1,'],
    ['cents: 2,'],
  ]);
  expect(calls).toBe(2);
  errorOf(() => assertEqualOrDiff([new Account(1)], [new Account(2)]));
  expect(calls).toBe(4);
});
