import { isDeepStrictEqual } from 'node:util';
import { compareEqual, compareWithinDelta, dump } from '@nearmatch/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { passed } from './tables';

class Cached {
  constructor(n) {
    this.n = n;
  }
  get double() {
    return (this.cache ??= 2 * this.n);
  }
}
class CachedFarDown {
  constructor(n) {
    this.n = n;
    this.tools = { memo: new Map(), seen: new Set(), log: [], locale: { parsed: null } };
  }
  get double() {
    const { memo, seen, log, locale } = this.tools;
    memo.set('double', 2 * this.n);
    seen.add('double');
    log.push('double');
    locale.parsed ??= true;
    return memo.get('double');
  }
}
class CachedForGood {
  constructor(n) {
    this.n = n;
  }
  get double() {
    return Object.defineProperty(this, 'double', { value: 2 * this.n, enumerable: true }).double;
  }
}
class Queue {
  constructor(n) {
    this.items = [0, n];
  }
  *[Symbol.iterator]() {
    while (this.items.length > 0) yield this.items.shift();
  }
}
class Column {
  constructor(n) {
    this.chunks = [{ values: [n], nullCount: -1 }];
  }
  [Symbol.iterator]() {
    this.chunks[0].nullCount = 0;
    return this.chunks[0].values.values();
  }
}
class Counter {
  constructor(n) {
    this.count = n;
  }
  get next() {
    return this.count++;
  }
}
class Stopwatch {
  constructor(n) {
    this.start = n;
  }
  get elapsed() {
    return process.hrtime.bigint() - BigInt(this.start);
  }
}

test.each([
  ...[Cached, CachedFarDown, CachedForGood, Queue, Column, Counter, Stopwatch].map((Class) => [
    Class.name,
    (n) => new Class(n),
  ]),
  ['a Zod schema', (n) => z.string().min(n)],
])('%s is left as it was, and gets one verdict', (_name, make) => {
  const many = (n) => Array.from({ length: 12 }, () => make(n));
  const [one, twin, other] = [many(1), many(1), many(2)];
  for (let round = 0; round < 2; round++) {
    expect(passed(compareEqual(one, twin))).toBe(true);
    expect(passed(compareEqual(one, other))).toBe(false);
    expect(passed(compareWithinDelta(one, other))).toBe(false);
    expect(dump(one)).toBe(dump(twin));
  }
  const state = (list) => list.map((each) => (each._zod ? Reflect.ownKeys(each) : each));
  expect(isDeepStrictEqual(state(one), state(many(1)))).toBe(true);
  expect(isDeepStrictEqual(state(other), state(many(2)))).toBe(true);
});

test('a cache stays empty even if many instances before it had theirs filled', () => {
  class Late {
    constructor(cache) {
      this.cache = cache;
    }
    get value() {
      return Object.assign(this, { cache: this.cache ?? 7 }).cache;
    }
  }
  const make = () => Array.from({ length: 40 }, (_, index) => new Late(index < 39 ? 7 : null));
  const [received, expected] = [make(), make()];
  expect(compareEqual(received, expected).pass).toBe(true);
  expect([received, expected]).toStrictEqual([make(), make()]);
});

test('a cache of private state stays filled, and changes no later verdict', () => {
  class CachedBesideSecret {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get double() {
      return (this.cache ??= 2 * this.#n);
    }
  }
  const used = new CachedBesideSecret(1);
  for (let round = 0; round < 2; round++) {
    expect(passed(compareEqual(used, new CachedBesideSecret(1)))).toBe(true);
    expect(passed(compareEqual(new CachedBesideSecret(2), used))).toBe(false);
  }
  expect(used.cache).toBe(2);
});

test('a cache whose flag is private stays whole', () => {
  class Lazy {
    #isReady = false;
    table = null;
    get size() {
      if (!this.#isReady) this.table = [1, 2];
      this.#isReady = true;
      return this.table.length;
    }
  }
  const [received, expected] = [new Lazy(), new Lazy()];
  expect(compareEqual(received, expected).pass).toBe(true);
  expect([received.size, expected.size]).toEqual([2, 2]);
});

test.each([Float64Array, Array])(
  'a getter that sorts its %o hides no difference in order',
  (List) => {
    class Samples {
      constructor(...values) {
        this.values = List.from(values);
        this.readAt = new Date(0);
      }
      get median() {
        if (this.values[0] === 3) this.readAt.setTime(1);
        // oxlint-disable-next-line unicorn/no-array-sort
        return this.values.sort((a, b) => a - b)[1];
      }
    }
    const after = (last) => [...Array.from({ length: 20 }, () => new Samples(1, 2, 3)), last];
    const received = after(new Samples(3, 1, 2));
    expect(passed(compareEqual(received, after(new Samples(1, 2, 3))))).toBe(false);
    expect(received.at(-1)).toStrictEqual(new Samples(3, 1, 2));
  },
);
