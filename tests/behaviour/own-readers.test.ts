import { configure, dump, withinDelta } from '#adapter';
import { errorOf, failure } from './failure';

class Money {
  #amount;
  #code;
  constructor(amount, code = 'EUR') {
    this.#amount = amount;
    this.#code = code;
  }
  amount() {
    return this.#amount;
  }
  code() {
    return this.#code;
  }
}
class Tip extends Money {}

const reading = (read) => ({ readers: [{ test: (value) => value instanceof Money, read }] });
const money = reading((value) => ({ amount: value.amount(), code: value.code() }));
const amount = reading((value) => value.amount());

test('the result stands for the object, on either side and at any depth', () => {
  const cart = (price) => ({ lines: new Set([new Map([['tea', [new Money(price)]]])]) });
  expect(cart(1)).toEqualOrDiff(cart(1), money);
  expect(cart(1)).not.toEqualOrDiff(cart(2), money);
  expect(cart(1)).toBeWithinDelta(cart(1.01), 0.1, money);
  expect(new Money(1)).not.toBeWithinDelta(new Money(1, 'USD'), 0.1, money);
  expect({ amount: 1, code: 'EUR' }).toBeWithinDelta(new Money(1.01), 0.1, money);
  expect([new Money(1)]).toEqual([withinDelta(new Money(1.01), 0.1, money)]);
});

test('the class still counts, and names the result', () => {
  expect(new Money(1)).not.toEqualOrDiff(new Tip(1), money);
  expect(new Money(1)).not.toEqualOrDiff({ amount: 1, code: 'EUR' }, money);
  expect(dump(new Money(1), money)).toBe("Money {\n  amount: 1,\n  code: 'EUR',\n}");
  expect(dump(new Money(1), amount)).toBe('Money(1)');
});

test('paths lead into the result', () => {
  expect([new Money(1)]).toEqualOrDiff([new Money(1, 'USD')], { ...money, ignore: ['[0].code'] });
  expect(failure(() => expect([new Money(1)]).toEqualOrDiff([new Money(2)], money))).toContain(
    '[0].amount',
  );
});

test('a primitive result gets the tolerance', () => {
  expect(new Money(1)).toBeWithinDelta(new Money(1.01), 0.1, amount);
  expect(new Money(1)).toBeWithinDelta(1.01, 0.1, amount);
  expect(new Money(1)).not.toBeWithinDelta(1.2, 0.1, amount);
  expect(new Money('colour')).toBeApprox(new Money('color'), 1, amount);
  expect(new Money(1)).not.toEqualOrDiff(new Money(2), amount);
  expect(new Money(1)).not.toEqualOrDiff(1, amount);
});

test('a result may be a date, a promise, or an object that has a reader in turn', () => {
  const promise = Promise.resolve();
  expect(new Money(new Date(0))).toBeWithinDelta(new Money(new Date(5)), 10, amount);
  expect(new Money(new Money(1))).not.toEqualOrDiff(new Money(new Money(2)), amount);
  expect(new Money(promise)).toEqualOrDiff(new Money(promise), amount);
  expect(new Money(promise)).not.toEqualOrDiff(new Money(Promise.resolve()), amount);
});

test('plain objects, arrays and built-in classes can have readers too', () => {
  const readers = [
    { test: (value) => value.type === 'point', read: ({ x }) => [x] },
    { test: (value) => value instanceof Date, read: (date) => date.getUTCFullYear() },
  ];
  const points = (cache) => Array.from({ length: 20 }, () => ({ type: 'point', x: 1, cache }));
  expect([points(1), new Date(0)]).toEqualOrDiff([points(2), new Date(9)], { readers });
});

test("a call's readers come before the configured ones, and later configured ones before earlier", () => {
  const restore = configure(money);
  try {
    expect(new Money(1)).not.toEqualOrDiff(new Money(1, 'USD'));
    expect(new Money(1)).toEqualOrDiff(new Money(1, 'USD'), amount);
    configure({ readers: [{ test: (value) => value instanceof Tip, read: () => 'a tip' }] });
    expect(new Tip(1)).toEqualOrDiff(new Tip(2));
    expect(new Money(1)).not.toEqualOrDiff(new Money(2));
  } finally {
    restore();
  }
});

test('a value that links to itself is a cycle like any other', () => {
  const ring = (n) => {
    const node = new Money(n);
    return Object.assign(node, { next: node });
  };
  const linked = reading((node) => ({ amount: node.amount(), next: node.next }));
  expect(ring(1)).toEqualOrDiff(ring(1), linked);
  expect(ring(1)).not.toEqualOrDiff(ring(2), linked);
});

test.each(['toEqualOrDiff', 'toBeWithinDelta'])(
  'in %s, a reader that throws makes the value unreadable',
  (name) => {
    const refuse = () => {
      throw new Error('no rate today');
    };
    for (const options of [reading(refuse), { readers: [{ test: refuse, read: String }] }]) {
      const args = name === 'toEqualOrDiff' ? [options] : [0.1, options];
      expect(failure(() => expect(new Money(1))[name](new Money(1), ...args))).toContain(
        'no rate today',
      );
    }
  },
);

test.each([
  ['returns its argument', (value) => value, /reader for Money returned its argument/],
  ['wraps its argument', (value) => ({ of: [value] }), /reader for Money wrapped its argument/],
  ['makes another of its class', () => new Money(0), /reader for Money keeps returning/],
  ['nests new ones for ever', () => [new Money(0)], /a reader that makes new objects without end/],
])('a reader that %s gets an error, with or without .not', (_name, read, message) => {
  for (const assertion of [expect(new Money(1)), expect(new Money(1)).not]) {
    expect(errorOf(() => assertion.toEqualOrDiff(new Money(2), reading(read))).message).toMatch(
      message,
    );
  }
});

test.each([
  [{}, /readers must be an array/],
  [[null], /readers\[0\] must be an object with test and read/],
  [[{ test: () => true }], /readers\[0\].read must be a function/],
])('readers: %j is refused', (readers, message) => {
  expect(() => expect(1).not.toEqualOrDiff(2, { readers })).toThrow(message);
});
