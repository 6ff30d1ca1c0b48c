// A call without options may be confirmed before the comparer is loaded. One with `{}` never is.

import fc from 'fast-check';
import { configure } from '#adapter';
import { data, nearPair } from '../verdict/arbitraries';
import { REAL_VALUES } from './real-values';

function passes(received, ...args) {
  try {
    expect(received).toEqualOrDiff(...args);
    return true;
  } catch {
    return false;
  }
}

function expectOneVerdict(a, b) {
  expect(passes(a, b)).toBe(passes(a, b, {}));
}

test('generated data gets the verdict of the comparer', () => {
  // In Jest, `structuredClone` makes objects of another realm, so both sides are drawn.
  const fewValues = fc.array(data, { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(fc.oneof(nearPair(data), fewValues, fc.clone(data, 2)), ([a, b]) =>
      expectOneVerdict(a, b),
    ),
    { seed: 20, numRuns: 600 },
  );
});

test.each(REAL_VALUES)('$name gets the verdict of the comparer', ({ make, unequal }) => {
  for (const other of [make, ...unequal]) expectOneVerdict(make(), other());
});

const states = new WeakMap();
const keyFor = (state, key = {}) => states.set(key, state) && key;

class Private {
  name = 'a';
  #state;
  constructor(state) {
    this.#state = state;
  }
  get state() {
    return this.#state;
  }
}
class InTable {
  name = 'a';
  constructor(state) {
    keyFor(state, this);
  }
  toJSON() {
    return states.get(this);
  }
}
class Keyed {
  constructor(state) {
    this.key = keyFor(state);
  }
  get state() {
    return states.get(this.key);
  }
}
class Unlisted {
  name = 'a';
  get state() {
    return this.secret;
  }
}
class Stream {
  position = 0;
  next() {}
  [Symbol.asyncIterator]() {}
}
class Never {
  name = 'a';
  asymmetricMatch() {
    return false;
  }
}
class Coded extends Error {}

test.each(
  Object.entries({
    'a #field': (n) => new Private(n),
    'a WeakMap': (n) => new InTable(n),
    'a field that is a key of a WeakMap': (n) => new Keyed(n),
    'a hidden property': (n) => Object.defineProperty(new Unlisted(), 'secret', { value: n }),
    "a proxy's answer": (n) =>
      new Proxy({ x: 0 }, { get: (_, key) => (key === 'x' ? n : undefined) }),
    "a proxy's unlisted property": (n) =>
      new Proxy(new Unlisted(), {
        get: (...args) => (args[1] === 'secret' ? n : Reflect.get(...args)),
      }),
    'a getter of its own': (n) =>
      Object.defineProperty({}, 'x', { get: () => n, enumerable: true }),
    'a symbol key': (n) => ({ [Symbol.for('x')]: n }),
    'a key on an array': (n) => Object.assign([0], { n }),
    'a key on a Date': (n) => Object.assign(new Date(0), { n }),
    'a key on a Map': (n) => Object.assign(new Map(), { n }),
    'one more member': (n) => new Set([1, n]),
    'one member less': (n) => new Set([2, n]),
    'a key that is not enumerable': (n) =>
      Object.defineProperty({}, 'x', { value: 0, enumerable: n === 1 }),
    "an error's message": (n) => new RangeError(`${n}`),
    "an error's cause": (n) => new Coded('a', { cause: n }),
    'a stack that is only a field': (n) => Object.assign(new Unlisted(), { secret: 0, stack: n }),
    'a DOMException': (n) => new DOMException(`${n}`),
    'a promise': () => Object.assign(Promise.resolve(), { name: 'a' }),
    'a stream': () => new Stream(),
    'a matcher': () => new Never(),
    'the end of a long list': (n) => [...Array.from({ length: 300 }, () => 0), n],
  }),
)('a difference in %s is not overlooked', (_, make) => {
  expect(passes(make(1), make(2))).toBe(false);
});

test('a cycle is left to the comparer', () => {
  const ring = () => {
    const node = { next: undefined };
    return Object.assign(node, { next: node });
  };
  expect(ring()).toEqualOrDiff(ring());
});

test.each([
  { readers: [{ test: (value) => states.has(value), read: (value) => states.get(value) }] },
  { sortKeys: () => ['inherited'] },
])('configure(%o) has its say', (options) => {
  class Base {
    name = 'a';
  }
  let count = 0;
  Object.defineProperty(Base.prototype, 'inherited', { get: () => count++ });
  const restore = configure(options);
  try {
    expect(passes(keyFor(1, new Base()), keyFor(2, new Base()))).toBe(false);
  } finally {
    restore();
  }
});
