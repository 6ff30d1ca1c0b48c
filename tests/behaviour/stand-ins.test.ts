// An accessor that writes is kept on a stand-in, unless it needs state that only the object has.
// To mistake one case for the other is either a false pass or harm.

import { compareEqual, compareWithinDelta } from '@nearmatch/core';

const secrets = new WeakMap();
const secretOf = (object, fallback) => secrets.get(object) ?? fallback;
const flagged = new WeakSet();
const isFlagged = (object) => flagged.has(object);

const verdicts = (Class) =>
  [compareEqual, compareWithinDelta].flatMap((compare) =>
    [1, 2].map((n) => compare(new Class(1), new Class(n)).pass),
  );
const ONLY_TWINS_PASS = [true, false, true, false];

class InWeakMap {
  reads = 0;
  constructor(n) {
    secrets.set(this, n);
  }
}

class BehindMethod {
  #n;
  reads = 0;
  constructor(n) {
    this.#n = n;
  }
  peek() {
    return this.#n;
  }
}

const HIDDEN = {
  'a WeakMap that a helper reads with a default': class extends InWeakMap {
    get n() {
      this.reads++;
      return secretOf(this, 0);
    }
  },
  'a WeakMap, and an error for an object that is not in it': class extends InWeakMap {
    get n() {
      this.reads++;
      if (!secretOf(this, 0)) throw new Error('Not an instance');
      return secretOf(this, 0);
    }
  },
  'a WeakMap whose key is in a field': class {
    key = {};
    constructor(n) {
      secrets.set(this.key, n);
    }
    get n() {
      return (this.cache ??= secretOf(this.key, 0));
    }
  },
  'a WeakSet': class {
    reads = 0;
    constructor(n) {
      if (n === 2) flagged.add(this);
    }
    get isTwo() {
      this.reads++;
      return isFlagged(this);
    }
  },
  'a method whose errors the getter catches': class extends BehindMethod {
    get n() {
      this.reads++;
      try {
        return this.peek();
      } catch {
        return null;
      }
    }
  },
  'what a toJSON shows only when given an argument': class {
    #n;
    constructor(n) {
      this.#n = n;
    }
    toJSON(isFull) {
      return isFull ? { n: this.#n } : { n: 'hidden' };
    }
    get full() {
      return this.toJSON(true);
    }
  },
  'a property that a proxy does not list': class {
    reads = 0;
    constructor(n) {
      return new Proxy(this, { get: (...at) => (at[1] === 'raw' ? n : Reflect.get(...at)) });
    }
    get n() {
      return (this.cache ??= this.raw);
    }
  },
  'the last item of a list of linked nodes': class extends BehindMethod {
    head = Array.from({ length: 9 }).reduce(
      (next) => Object.assign(new InWeakMap(0), { next }),
      null,
    );
    *[Symbol.iterator]() {
      for (let node = this.head; node; node = node.next) yield node.reads;
      yield this.peek();
    }
  },
  'a nested property that is not enumerable': class {
    constructor(n) {
      this.box = { inner: Object.defineProperty({}, 'n', { value: n }) };
    }
    get n() {
      return this.box.inner.n;
    }
  },
};

test.each(Object.entries(HIDDEN))('state counts that lies in %s', (_, Class) => {
  expect(verdicts(Class)).toEqual(ONLY_TWINS_PASS);
});

test('the built-in functions that a trial wraps are put back', () => {
  const builtIns = () => [
    Reflect.get(WeakMap.prototype, 'get'),
    Reflect.get(WeakMap.prototype, 'has'),
    Reflect.get(WeakSet.prototype, 'has'),
    structuredClone,
  ];
  const before = builtIns();
  verdicts(HIDDEN['a WeakSet']);
  expect(builtIns()).toEqual(before);
});

class Public {
  queue = [1, 2];
  bytes = new Uint8Array([104, 105]);
  buffer = Buffer.from('hi');
}

const WRITERS = {
  'throws a TypeError of its own': class extends Public {
    get name() {
      return this.queue.shift().user.name;
    }
  },
  'hands `this` on, and answers with an undefined part': class extends Public {
    get view() {
      return (this.cache ??= { of: this, parent: undefined });
    }
  },
  'clones a field': class extends Public {
    get copy() {
      return (this.cache ??= structuredClone({ queue: this.queue }));
    }
  },
  'hands a typed array to native code': class extends Public {
    get text() {
      return (this.cache ??= new TextDecoder().decode(this.bytes));
    }
  },
  'hands a Buffer to native code': class extends Public {
    get twice() {
      return (this.cache ??= Buffer.concat([this.buffer, this.buffer.fill(0)]));
    }
  },
};

test.each(Object.entries(WRITERS))('a getter changes nothing though it %s', (_, Class) => {
  const received = new Class();
  expect(received).toEqualOrDiff(new Class());
  expect(received).toStrictEqual(new Class());
});

test('a getter runs once, though other getters build on it', () => {
  let runs = 0;
  class Price {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      runs++;
      return this.#cents;
    }
    get euros() {
      return this.cents / 100;
    }
    toString() {
      return `${this.euros} EUR`;
    }
  }
  expect(compareEqual(new Price(1), new Price(2)).report()).toMatch('1 difference, at .cents');
  expect(runs).toBe(2);
});

test('accessors that ask the next link of a chain take a few steps for each link', () => {
  let steps = 0;
  class Link {
    constructor(next) {
      this.next = next;
    }
    get length() {
      steps++;
      return 1 + (this.next?.length ?? 0);
    }
    toString() {
      steps++;
      return `-${this.next?.toString() ?? ''}`;
    }
  }
  const chain = () => Array.from({ length: 500 }).reduce((next) => new Link(next), null);
  expect(chain()).toEqualOrDiff(chain());
  expect(steps).toBeLessThan(10 * 1000);
});

test('a getter that reads only primitive fields further down does not run', () => {
  let runs = 0;
  class Box {
    size = { width: 2 };
    items = [{}];
    get room() {
      runs++;
      return this.size.width * this.items.length;
    }
  }
  expect(new Box()).toEqualOrDiff(new Box());
  expect(runs).toBe(0);
});

test('a partial expectation gets the true answer of a getter that asks which object a field holds', () => {
  const OPEN = { name: 'open' };
  class Door {
    #lock = OPEN;
    state = OPEN;
    get lock() {
      return this.#lock;
    }
    get isUnlocked() {
      return this.lock === OPEN;
    }
    get isOpen() {
      return (this.cache ??= this.state === OPEN);
    }
  }
  const door = new Door();
  expect(door).toEqualOrDiff({ isUnlocked: true, isOpen: true }, { partial: true });
  expect(door).not.toEqualOrDiff({ isUnlocked: false }, { partial: true });
  expect(door).not.toEqualOrDiff({ isOpen: false }, { partial: true });
  expect(Object.keys(door)).toEqual(['state']);
});

test.each([
  ['a Map', () => new Map(), (cache, n) => cache.set('n', n)],
  ['a Set', () => new Set(), (cache, n) => cache.add(n)],
  ['an object', () => ({}), (cache, n) => Object.assign(cache, { n })],
])('%s that an earlier assertion filled from private state is no difference', (_, empty, fill) => {
  class Memo extends BehindMethod {
    cache = empty();
    get n() {
      const n = this.peek();
      fill(this.cache, n);
      return n;
    }
  }
  const used = new Memo(1);
  expect(used).toEqualOrDiff(new Memo(1));
  expect(used).toEqualOrDiff(new Memo(1));
  expect(new Memo(1)).toEqualOrDiff(used);
  expect(used).not.toEqualOrDiff(new Memo(2));
});

const NO_ITEMS = [].values();

const COLLECTIONS = {
  "a generator that returns a field, like neverthrow's results": class {
    constructor(n) {
      this.value = n;
    }
    *[Symbol.iterator]() {
      yield 'start';
      return this.value;
    }
  },
  "an array's iterator and a `next` of its own, like cheerio's selections": class {
    static {
      this.prototype[Symbol.iterator] = Array.prototype[Symbol.iterator];
    }
    constructor(n) {
      Object.assign(this, { 0: n, length: 1 });
    }
    next() {
      return null;
    }
  },
  'a stored iterator only for when it is empty': class {
    constructor(n) {
      this.items = [n];
    }
    [Symbol.iterator]() {
      if (this.items.length > 0) return this.items.values();
      return NO_ITEMS;
    }
  },
};

test.each(Object.entries(COLLECTIONS))('a class is no iterator for having %s', (_, Class) => {
  expect(verdicts(Class)).toEqual(ONLY_TWINS_PASS);
});
