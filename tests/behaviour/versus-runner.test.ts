// Where toEqualOrDiff parts from toEqual and toStrictEqual, as the manual's table has it.

import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { DECLARED, exceptionsFor } from '../support/declared-passes';
import { REAL_VALUES } from './real-values';
import { argumentsOf, both, extended, ring, Secret, throwing } from './disputed-values';
import { IS_JEST } from './runner';

const pointClass = () =>
  class Point {
    x = 1;
  };

class Day {
  cache = null;
  get week() {
    return (this.cache ??= 2);
  }
}

// = passes, x fails: toEqualOrDiff, then toEqual and toStrictEqual in Jest, then those in Vitest.
const CASES = [
  ['x == ==', 'Sets with other repeats', ...both((n) => new Set([[1], [n], [2]]))],
  ['x == ==', 'Maps with other repeats', ...both((n) => new Map([1, n, 2].map((x) => [{}, x])))],
  ['x == ==', 'one matcher for two members', new Set([1, 2]), new Set([expect.any(Number), 'a'])],
  ['x == ==', 'a private field behind a getter', ...both((n) => new Secret(n))],
  ['x == ==', 'internal slots', new Intl.Locale('en'), new Intl.Locale('fr')],
  ['x == xx', 'errors with different causes', ...both((cause) => new Error('a', { cause }))],
  ['x == ==', 'a cause that was not expected', new Error('a', { cause: 1 }), new Error('a')],
  ['x == xx', 'error properties', ...both((code) => Object.assign(new Error('a'), { code }))],
  ['x == xx', 'aggregated errors', ...both((n) => new AggregateError([n]))],
  ['x =x xx', 'error classes', new TypeError('a'), new RangeError('a')],
  ['x =x =x', 'undefined against missing', { a: undefined }, {}],
  ['x =x =x', 'a hole against undefined', Object.assign([], { length: 1 }), [undefined]],
  ['x =x =x', 'an instance against a plain object', new (pointClass())(), { x: 1 }],
  ['x == ==', 'a property on a date', extended(new Date(0)), new Date(0)],
  ['x == ==', 'boxed bigints', Object(1n), Object(2n)],
  ['x =x =x', 'ArrayBuffers', ...both((n) => Uint8Array.of(n).buffer)],
  ['x =x =x', 'DataViews', ...both((n) => new DataView(Uint8Array.of(n).buffer))],
  ['x =x xx', 'a Buffer against a Uint8Array', Buffer.of(1), Uint8Array.of(1)],
  ['x == ==', 'WeakMaps', new WeakMap(), new WeakMap()],
  ['x == ==', 'WeakRefs', new WeakRef(Math), new WeakRef(JSON)],
  ['x == ==', 'Blobs', ...both((n) => new Blob([`${n}`]))],
  ['x == ==', 'a throwing getter against itself', throwing, throwing],
  ['x == ==', 'a matcher on the received side', expect.any(Number), 1],
  [
    'x == xx',
    'a Set in objectContaining',
    { a: new Set([1]) },
    expect.objectContaining({ a: new Set([2]) }),
  ],
  ['= xx xx', 'functions with one source', ...both(() => () => 1)],
  ['= =x =x', 'two classes of one name', ...both(() => new (pointClass())())],
  ['= =x =x', 'a null prototype', extended(Object.create(null)), { extra: 1 }],
  ['= == =x', 'an object from another realm', runInNewContext('({ a: 1 })'), { a: 1 }],
  ['= xx ==', 'invalid dates', new Date(NaN), new Date(NaN)],
  ['= xx xx', 'cycles that unroll alike', ...both(ring)],
  ['= x= xx', 'a property on a typed array', extended(Uint8Array.of(1)), Uint8Array.of(1)],
  [
    '= == xx',
    'stacks',
    ...both((stack) =>
      Object.defineProperty(new Error('a'), 'stack', { value: stack, enumerable: true }),
    ),
  ],
  ['= xx xx', 'arguments against a plain object', argumentsOf(1), { 0: 1 }],
];

function outcome(matcher, received, expected) {
  try {
    expect(received)[matcher](expected);
    return '=';
  } catch {
    return 'x';
  }
}

test.each(CASES)('%s: %s', (verdicts, _name, received, expected) => {
  const [ours, inJest, inVitest] = verdicts.split(' ');
  const outcomes = ['toEqualOrDiff', 'toEqual', 'toStrictEqual'].map((matcher) =>
    outcome(matcher, received, expected),
  );
  expect(outcomes.join('')).toBe(ours + (IS_JEST ? inJest : inVitest));
});

// The runners use these up, so each matcher gets its own.
test('x == ==: iterators over the same items', () => {
  const outcomes = ['toEqualOrDiff', 'toEqual', 'toStrictEqual'].map((matcher) =>
    outcome(matcher, [1].values(), [1].values()),
  );
  expect(outcomes.join('')).toBe('x==');
});

test('each pair that we pass and toStrictEqual fails is a declared exception, and in the manual', () => {
  const ownCases = CASES.filter(([verdicts]) => verdicts.startsWith('=')).map((row) =>
    row.slice(2),
  );
  // Not among those, as Jest fills the cache when it prints a failure.
  ownCases.push([Object.assign(new Day(), { cache: 2 }), new Day()]);
  const realValues = REAL_VALUES.flatMap(({ make, equal = [] }) =>
    [make, ...equal].map((twin) => [twin(), make()]),
  );
  const needed = new Set(
    [...ownCases, ...realValues].flatMap(([received, expected]) =>
      exceptionsFor(received, expected),
    ),
  );
  const section = /^## Where we pass and toStrictEqual fails$([^]*?)^##/m.exec(
    readFileSync('../docs/equality.md', 'utf8'),
  )[1];
  const documented = Array.from(section.matchAll(/^\| (\w.*?) +\|/gm), ([, name]) => name).slice(1);
  expect(documented.toSorted()).toEqual(Object.keys(DECLARED).toSorted());
  // Jest's own equality is the looser one.
  if (!IS_JEST)
    expect(documented.filter((name) => !needed.has(name))).toEqual(['Two invalid dates']);
});
