import { compareEqual, compareWithinDelta, configure, dump, withinDelta } from '@nearmatch/core';
import { DateTime } from 'luxon';
import { proxyMap } from 'valtio/vanilla/utils';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { effect, reactive } from 'vue';
import { z as zod3 } from 'zod-previous';
import { passed } from './tables';

// Not that of ./tables, which also asks the runner, and so runs accessors itself.
const equal = (received, expected, options?) => passed(compareEqual(received, expected, options));

class Account {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

afterEach(() => vi.restoreAllMocks());

describe('no harm', () => {
  class Order {
    #text;
    #done = false;
    list = [];
    constructor(text) {
      this.#text = text;
    }
    get lines() {
      if (!this.#done) this.list.push(...this.#text.split(','));
      this.#done = true;
      return this.list;
    }
  }

  test('a lazy loader is compared, and keeps what it loaded', () => {
    const order = new Order('a,b');
    expect(equal(order, new Order('x'))).toBe(false);
    expect(order.lines).toEqual(['a', 'b']);
    expect(equal(order, new Order('a,b'))).toBe(true);
    expect(equal(order, new Order('x'))).toBe(false);
  });

  test('a lazy loader is compared at a depth where verdicts are remembered', () => {
    const nest = (value, depth) => (depth === 0 ? value : [nest(value, depth - 1)]);
    const options = { [Symbol.for('nearmatch.noShortcuts')]: true };
    expect(equal(nest(new Order('a'), 20), nest(new Order('b'), 20), options)).toBe(false);
  });

  test('a getter that sorts a list further down sorts only a stand-in', () => {
    class Stats {
      constructor(items) {
        this.data = { items, order: (a, b) => a - b };
      }
      get median() {
        // oxlint-disable-next-line unicorn/no-array-sort
        return this.data.items.sort(this.data.order)[1];
      }
    }
    const stats = new Stats([3, 1, 2]);
    for (let round = 0; round < 10; round++) expect(equal(stats, new Stats([3, 1, 2]))).toBe(true);
    expect(equal(stats, new Stats([1, 2, 3]))).toBe(false);
    expect(stats.data.items).toEqual([3, 1, 2]);
  });

  test('a report shows a list as it was given, though a getter over private state sorts it', () => {
    class Ranking {
      #bonus = 0;
      constructor(scores) {
        this.scores = scores;
      }
      get best() {
        // oxlint-disable-next-line unicorn/no-array-sort
        return this.scores.sort().at(-1) + this.#bonus;
      }
    }
    const { pass, report } = compareEqual(new Ranking([2, 1]), new Ranking([1, 2]));
    expect(pass).toBe(false);
    expect(report()).toContain('.scores');
  });

  test('a promise is not compared, and its rejection is handled', async () => {
    class User {
      #token = 't';
      async load() {
        throw new Error(this.#token);
      }
      get profile() {
        return this.load();
      }
      get settings() {
        return { token: this.#token, rest: this.load() };
      }
    }
    const onRejection = vi.fn();
    process.on('unhandledRejection', onRejection);
    expect(equal(new User(), new User())).toBe(true);
    await new Promise((resolve) => setTimeout(resolve));
    process.off('unhandledRejection', onRejection);
    expect(onRejection).not.toHaveBeenCalled();
  });

  test('a promise is shown as one, and differs from undefined', () => {
    class Box {
      label = 'box';
      #content;
      constructor(content) {
        this.#content = content;
      }
      get content() {
        return this.#content;
      }
    }
    expect(equal(new Box([Promise.resolve(1)]), new Box([Promise.resolve(2)]))).toBe(true);
    expect(equal(new Box([Promise.resolve()]), new Box([undefined]))).toBe(false);
    expect(equal(new Box(Promise.resolve()), new Box(undefined))).toBe(false);
    expect(dump(new Box([Promise.resolve()]))).toContain('Promise { <unread> }');
  });

  test('a getter that hands out ids does not run', () => {
    let count = 0;
    class Entity {
      get id() {
        return (this._id ??= ++count);
      }
    }
    expect(equal(new Entity(), new Entity())).toBe(true);
    expect(count).toBe(0);
  });

  test("a reactive instance's effects do not run", () => {
    class Basket {
      items = [1, 2];
      cache = null;
      get size() {
        return (this.cache ??= this.items.length);
      }
    }
    const basket = reactive(new Basket());
    const onChange = vi.fn(() => basket.cache);
    effect(onChange);
    expect(equal(basket, new Basket())).toBe(true);
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('an iterator is closed', () => {
    class Table {
      #isLocked = false;
      #rows = [1, 2];
      isLocked() {
        return this.#isLocked;
      }
      [Symbol.iterator]() {
        this.#isLocked = true;
        const rows = this.#rows.values();
        return { next: () => rows.next(), return: () => ({ done: !(this.#isLocked = false) }) };
      }
    }
    const table = new Table();
    expect(equal(table, new Table())).toBe(true);
    expect(table.isLocked()).toBe(false);
  });

  test('an iterator that closes over its items runs once, for the verdict and the report', () => {
    let runs = 0;
    const listOf = (...items) => ({
      *[Symbol.iterator]() {
        runs++;
        yield* items;
      },
    });
    expect(equal(listOf(1), listOf(2))).toBe(false);
    expect(runs).toBe(2);
  });

  test('an iterator that an object keeps is not used up', () => {
    class Cursor {
      #rows = [1, 2].values();
      [Symbol.iterator]() {
        return this.#rows;
      }
    }
    class Query {
      #rows = [1, 2].values();
      get rows() {
        return this.#rows;
      }
    }
    const [cursor, query] = [new Cursor(), new Query()];
    expect(equal([cursor, query], [new Cursor(), new Query()])).toBe(false);
    expect([...cursor, ...query.rows]).toEqual([1, 2, 1, 2]);
  });

  test("a getter fills no cache in a library's value that it reads", () => {
    class Shift {
      start = DateTime.fromMillis(0);
      get week() {
        return this.start.weekNumber;
      }
    }
    const shift = new Shift();
    expect(equal(shift, new Shift())).toBe(true);
    expect(shift.start.weekData).toBeNull();
  });

  test('a partial expectation fills no cache', () => {
    class Square {
      sides = [2, 2];
      get area() {
        return (this.cache ??= this.sides[0] * this.sides[1]);
      }
    }
    const square = new Square();
    expect(equal(square, { area: 4 }, { partial: true })).toBe(true);
    expect(equal(square, { area: 5 }, { partial: true })).toBe(false);
    expect(Object.keys(square)).toEqual(['sides']);
  });
});

describe('mocks', () => {
  class Price extends Account {
    rates = [1];
    rate() {
      return this.rates[0];
    }
    get gross() {
      return this.rate() * 2;
    }
    toJSON() {
      return { net: this.cents };
    }
  }

  test.each([['toJSON'], ['rate'], ['gross', 'get']])('a spy on %s is not called', (...target) => {
    const spy = vi.spyOn(Price.prototype, ...target);
    expect(equal(new Price(1), new Price(1))).toBe(true);
    expect(equal(new Price(1), new Price(2))).toBe(false);
    expect(spy).not.toHaveBeenCalled();
  });

  test.each([
    ['the class', () => vi.spyOn(Account.prototype, 'cents', 'get')],
    ['one instance', (account) => vi.spyOn(account, 'cents', 'get')],
  ])('with a spy on the only getter of %s, the private fields count', (_name, spyOn) => {
    for (const fields of [{}, { id: 7 }]) {
      const make = (cents) => Object.assign(new Account(cents), fields);
      const account = make(1);
      const spy = spyOn(account);
      expect(equal(account, make(1))).toBe(true);
      expect(equal([make(2)], [account])).toBe(false);
      expect(spy).not.toHaveBeenCalled();
    }
  });

  test('private fields of every type are told apart, and the report names the one that differs', () => {
    vi.spyOn(Account.prototype, 'cents', 'get');
    const values = () => [0, -0, NaN, 1n, '1', null, undefined, Symbol.iterator, { a: 1 }, [1]];
    for (const [i, a] of values().entries()) {
      for (const [j, b] of values().entries())
        expect(equal(new Account(a), new Account(b)), `${i} and ${j}`).toBe(i === j);
    }
    expect(compareEqual(new Account(1), new Account(2)).report()).toContain(
      "1 difference, at [private state]['#cents']",
    );
  });

  test.each([
    ['a name', 'cents_', (cents) => cents],
    ['a symbol', Symbol('cents'), (cents) => cents],
    ['a closure', 'read', (cents) => () => cents],
  ])(
    'a field that is not enumerable counts where a mock stops its getter: %s',
    (_name, key, keep) => {
      const log = vi.fn();
      class Purse {
        log = log;
        constructor(cents) {
          Object.defineProperty(this, key, { value: keep(cents) });
        }
        get cents() {
          this.log();
          return typeof this[key] === 'function' ? this[key]() : this[key];
        }
      }
      const verdicts = () => [1, 2].map((cents) => equal(new Purse(1), new Purse(cents)));
      expect(verdicts()).toEqual([true, false]);
      const spy = vi.spyOn(Purse.prototype, 'cents', 'get');
      expect(verdicts()).toEqual([true, false]);
      expect([log.mock.calls, spy.mock.calls]).toEqual([[], []]);
    },
  );

  test("the search for mocks calls no method of a user's list, and survives a proxy that throws", () => {
    class Holder {
      #cents = 1;
      constructor(part) {
        this.part = part;
      }
      get all() {
        return [this.part, this.#cents];
      }
    }
    let calls = 0;
    class List extends Array {
      some() {
        return ++calls < 0;
      }
    }
    expect(equal(new Holder(List.of(1)), new Holder(List.of(1)))).toBe(true);
    expect(calls).toBe(0);
    const ownKeys = () => {
      throw new Error('no keys');
    };
    const verdict = compareEqual(new Holder(new Proxy({}, { ownKeys })), new Holder({}));
    expect(verdict.report()).toContain('no keys');
  });

  test('two mocks in fields named toJSON are not called for the report', () => {
    const [a, b] = [1, 2].map((cents) => Object.assign(new Account(cents), { toJSON: vi.fn() }));
    expect(equal(a, b)).toBe(false);
    expect([a.toJSON.mock.calls, b.toJSON.mock.calls]).toEqual([[], []]);
  });

  test('a spy that has been restored leaves no trace', () => {
    class Wallet {
      #cents;
      constructor(cents) {
        this.#cents = cents;
      }
      get cents() {
        return this.#cents;
      }
    }
    const spy = vi.spyOn(Wallet.prototype, 'cents', 'get').mockReturnValue(0);
    equal(new Wallet(1), new Wallet(1));
    spy.mockRestore();
    expect(equal(new Wallet(1), new Wallet(2))).toBe(false);
  });
});

test('a matcher that is used again sees what has changed since', () => {
  class Counter {
    #count = 0;
    add() {
      this.#count++;
    }
    toJSON() {
      return this.#count;
    }
  }
  const [counter, matcher] = [new Counter(), withinDelta(new Counter())];
  expect(counter).toEqual(matcher);
  counter.add();
  expect(counter).not.toEqual(matcher);
});

describe('hidden state counts', () => {
  class Item {
    #price;
    constructor(price) {
      this.#price = price;
    }
    price() {
      return this.#price;
    }
  }
  class Cart {
    constructor(items) {
      this.items = items;
    }
    get total() {
      return [...this.items.values()].reduce((sum, item) => sum + item.price(), 0);
    }
  }

  test.each([
    ['an array', (items) => items],
    ['a Map', (items) => new Map(items.entries())],
    ['a Set', (items) => new Set(items)],
  ])('in the items of %s of any length', (_name, collect) => {
    for (const length of [1, 100, 101, 1000]) {
      const cart = (price) => new Cart(collect(Array.from({ length }, () => new Item(price))));
      expect(equal(cart(1), cart(1))).toBe(true);
      expect(equal(cart(1), cart(2))).toBe(false);
    }
  });

  test.each([
    ['Ran\nat 10/11/2024 12:30:45', 'Ran\nat 25/12/2031 01:02:03'],
    ['Ran\n    at 10/11/2024 12:30:45', 'Ran\n    at 25/12/2031 01:02:03'],
    ['Typo\n    at /notes/a.txt:1:2', 'Typo\n    at /notes/a.txt:3:4'],
    ['Typo\nat /src/a.js:1:2', 'Typo\nat /src/a.js:3:4'],
  ])('in the text %j, which is no stack', (a, b) => {
    expect(equal(new Account(a), new Account(b))).toBe(false);
  });

  test('in the prototypes of two ES5 constructors of one source', () => {
    const define = (methods, Parent = Object) => {
      function Shape() {}
      Shape.prototype = Object.assign(Object.create(Parent.prototype), methods);
      return Shape;
    };
    expect(equal(define({ area: () => 1 }), define({ area: () => 1 }))).toBe(true);
    expect(equal(define({ area: () => 1 }), define({ area: () => 2 }))).toBe(false);
    expect(equal(define({ area: () => 1 }), define({ size: () => 1 }))).toBe(false);
    expect(equal(define({}, Item), define({}, Cart))).toBe(false);
  });

  test('in a property of an error that is not enumerable', () => {
    class Invalid extends Error {
      constructor(issues) {
        super('invalid');
        Object.defineProperty(this, 'stored', { value: issues });
      }
      get issues() {
        return this.stored;
      }
    }
    expect(equal(new Invalid([1]), new Invalid([1]))).toBe(true);
    expect(equal(new Invalid([1]), new Invalid([2]))).toBe(false);
  });

  test('in any node of a linked list, whose iterator takes few steps for each', () => {
    let steps = 0;
    const secrets = new WeakMap();
    const secretOf = (node) => secrets.get(node);
    class Link {
      constructor(next, secret) {
        this.next = next;
        secrets.set(this, secret);
      }
      *[Symbol.iterator]() {
        yield secretOf(this) ?? 0;
        for (let node = this.next; node; node = node.next) yield ++steps && 0;
      }
    }
    const list = (secret) => {
      let head = null;
      for (let index = 0; index < 1000; index++) head = new Link(head, index === 500 ? secret : 0);
      return head;
    };
    expect(compareEqual(list(0), list(0)).pass).toBe(true);
    expect(steps).toBeLessThan(20 * 2000);
    expect(compareEqual(list(1), list(0)).pass).toBe(false);
  });

  test('in the iterator that a getter returns', () => {
    class Shelf {
      #items;
      constructor(...items) {
        this.#items = items;
      }
      get items() {
        return this.#items.values();
      }
    }
    expect(equal(new Shelf(1, 2), new Shelf(1, 2))).toBe(true);
    expect(equal(new Shelf(1, 2), new Shelf(1, 3))).toBe(false);
  });

  test('once, though the getter of an owner builds on it', () => {
    class Invoice {
      constructor(cents) {
        this.account = new Account(cents);
      }
      get microCents() {
        return this.account.cents * 1e6;
      }
    }
    expect(passed(compareWithinDelta(new Invoice(1), new Invoice(1.01), 0.1))).toBe(true);
    expect(compareEqual(new Invoice(1), new Invoice(2)).report()).not.toContain('microCents');
  });
});

describe('no difference', () => {
  test("the field in which an object's own getter keeps its answer", () => {
    const lazy = (message) => ({
      get v() {
        return (this._v ??= new Error(message));
      },
    });
    expect(equal(lazy('x'), { v: new Error('x') })).toBe(true);
    expect(equal(lazy('y'), { v: new Error('x') })).toBe(false);
    expect(equal(Object.assign(lazy('x'), { other: 1 }), { v: new Error('x') })).toBe(false);

    const parse = (input) => zod3.string().safeParse(input);
    expect(equal(parse(1), { success: false, error: parse(1).error })).toBe(true);
    expect(equal(parse(1), parse(1))).toBe(true);
    expect(equal(parse(1), parse(null))).toBe(false);
  });

  class Result {
    #value;
    constructor(value) {
      this.#value = value;
    }
    get error() {
      throw new Error(`No error, but a ${typeof this.#value}`);
    }
    read() {
      return this.#value;
    }
  }
  class Success extends Result {
    get value() {
      return this.read();
    }
  }

  test('a getter that throws alike on both sides, if there is anything else to go by', () => {
    expect(equal(new Success(1), new Success(1))).toBe(true);
    expect(compareEqual(new Success(1), new Success(2)).report()).toContain('1 difference');
    expect(equal(new Success(1), new Success('1'), { ignore: ['value'] })).toBe(false);
    expect(equal(new Result(1), new Result(2))).toBe(false);
  });

  test('an async iterator', () => {
    class Feed {
      constructor(...items) {
        this.items = items;
      }
      async *[Symbol.asyncIterator]() {
        yield* this.items;
      }
    }
    expect(equal(new Feed(1), new Feed(1))).toBe(true);
    expect(equal(new Feed(1), new Feed(2))).toBe(false);
  });

  test("the internals of valtio's proxyMap", () => {
    expect(equal(proxyMap([['a', 1]]), proxyMap([['a', 1]]))).toBe(true);
    expect(equal(proxyMap([['a', 1]]), proxyMap([['a', 2]]))).toBe(false);
    expect(equal(proxyMap([['a', 1]]), proxyMap([['b', 1]]))).toBe(false);
  });

  test('a method that a getter bound on first use', () => {
    class Parser {
      rules = [];
      get source() {
        return this.rules.join();
      }
      get parse() {
        const value = this.read.bind(this);
        return Object.defineProperty(this, 'parse', { value, enumerable: true }).parse;
      }
      read() {}
    }
    const [used, alsoUsed, replaced] = [new Parser(), new Parser(), new Parser()];
    used.parse();
    alsoUsed.parse();
    Object.defineProperty(replaced, 'parse', { value: () => 1, enumerable: true });
    expect(equal(used, new Parser())).toBe(true);
    expect(equal(used, alsoUsed)).toBe(true);
    expect(equal(used, replaced)).toBe(false);
  });

  test('a cache that one side has filled, which a report shows as it is', () => {
    class Tag {
      cache = null;
      constructor(name, weight) {
        Object.assign(this, { name, weight });
      }
      toString() {
        return (this.cache ??= `<${this.name}>`);
      }
    }
    const used = new Tag('a', 1);
    String(used);
    expect(equal(new Tag('a', 1), used)).toBe(true);
    expect(equal(new Tag('a', 1), Object.assign(new Tag('a', 1), { cache: 'stale' }))).toBe(false);
    expect(compareEqual(new Tag('a', 2), used).report()).toContain('1 difference, at .weight');
    expect(compareEqual(new Tag('b', 1), used).report()).not.toContain('<b>');
  });
});

describe('hiddenState: false', () => {
  const options = { hiddenState: false };
  const getter = vi.fn();
  class Watched extends Account {
    get cents() {
      getter();
      return super.cents;
    }
  }
  class Tally extends Map {
    get total() {
      return getter();
    }
  }

  test('runs no accessor', () => {
    const many = (cents) => Array.from({ length: 20 }, () => new Account(cents));
    expect(equal(many(1), many(2), options)).toBe(true);
    expect(equal(new Watched(1), new Watched(2), options)).toBe(true);
    expect(equal(new Tally(), new Tally([[1, 2]]), options)).toBe(false);
    expect(equal(new Watched(1), { cents: 1 }, { ...options, partial: true })).toBe(false);
    expect(dump(new Watched(1), options)).toBe('Watched {}');
    expect(getter).not.toHaveBeenCalled();
  });

  test('can be configured', () => {
    configure(options);
    try {
      expect(equal(new Account(1), new Account(2))).toBe(true);
      expect(equal(new Account(1), new Account(2), { hiddenState: true })).toBe(false);
    } finally {
      configure({ hiddenState: true });
    }
  });
});
