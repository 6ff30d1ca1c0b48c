import { createPublicKey, createSecretKey, generateKeyPairSync } from 'node:crypto';
import { compareApprox, compareWithinDelta } from '@nearmatch/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { equal, passed } from './tables';

const KEY = Symbol('key');
const secrets = new WeakMap();

class Private {
  kind = 'public';
  #value;
  constructor(value) {
    this.#value = value;
  }
  peek() {
    return this.#value;
  }
}
class NonEnumerable {
  kind = 'public';
  constructor(value, key = 'stored') {
    Object.defineProperty(this, key, { value });
  }
  peek() {
    return this.stored;
  }
}
class UnderSymbol extends NonEnumerable {
  constructor(value) {
    super(value, KEY);
  }
  peek() {
    return this[KEY];
  }
}
class InWeakMap {
  kind = 'public';
  constructor(value) {
    secrets.set(this, value);
  }
  peek() {
    return secrets.get(this);
  }
}
class InClosure {
  kind = 'public';
  constructor(value) {
    this.peek = () => value;
  }
}
function OldStyle(value) {
  this.kind = 'public';
  this.keep(value);
}
OldStyle.prototype.keep = function (value) {
  secrets.set(this, value);
};
OldStyle.prototype.peek = function () {
  return secrets.get(this);
};

const OFFERS = {
  'a getter': (Base) =>
    class extends Base {
      get value() {
        return this.peek();
      }
    },
  'a getter, by way of two methods': (Base) =>
    class extends Base {
      get value() {
        return this.fetch();
      }
      fetch() {
        return this.peek?.();
      }
    },
  'a getter that calls super': (Base) =>
    class extends OFFERS['a getter'](Base) {
      get value() {
        return [this.kind, super.value];
      }
    },
  'an iterator': (Base) =>
    class extends Base {
      *[Symbol.iterator]() {
        yield this.peek();
      }
    },
  toJSON: (Base) =>
    class extends Base {
      toJSON() {
        return { value: this.peek() };
      }
    },
  toString: (Base) =>
    class extends Base {
      toString() {
        return `<${this.peek()}>`;
      }
    },
  valueOf: (Base) =>
    class extends Base {
      valueOf() {
        return this.peek();
      }
    },
};

describe.each([Private, NonEnumerable, UnderSymbol, InWeakMap, InClosure, OldStyle])(
  'state in %o',
  (Base) => {
    test.each(Object.entries(OFFERS))('is seen through %s', (_name, extend) => {
      const Box = extend(Base);
      expect(equal(new Box(1), new Box(1))).toBe(true);
      expect(equal(new Box(1), new Box(2))).toBe(false);
      expect(equal(new Box(1), new Box(2), { partial: true })).toBe(false);
      expect(passed(compareWithinDelta(new Box(1), new Box(1.01), 0.1))).toBe(true);
      expect(passed(compareWithinDelta(new Box(1), new Box(1.2), 0.1))).toBe(false);
      expect(passed(compareApprox(new Box(100), new Box(200)))).toBe(false);
    });
  },
);

test.each([
  ['1.10.0', '1.1.0'],
  ['v1.10', 'v1.1'],
  ['agent 007', 'agent 7'],
  ['9007199254740993', '9007199254740992'],
])('a tolerance does not take the text %s for %s', (a, b) => {
  const Label = OFFERS.toString(Private);
  expect(passed(compareWithinDelta(new Label(a), new Label(a)))).toBe(true);
  expect(passed(compareWithinDelta(new Label(a), new Label(b)))).toBe(false);
});

test('a valueOf that refuses to convert is not an obstacle', () => {
  class Strict extends OFFERS['a getter'](Private) {
    valueOf() {
      throw new TypeError('Use compare()');
    }
  }
  expect(equal(new Strict(1), new Strict(1))).toBe(true);
  expect(equal(new Strict(1), new Strict(2))).toBe(false);
});

test('a getter that makes its own class without end is skipped', () => {
  class Signed extends OFFERS['a getter'](Private) {
    get negated() {
      return new Signed(-this.peek());
    }
  }
  expect(equal(new Signed(1), new Signed(1))).toBe(true);
  expect(equal(new Signed(1), new Signed(-1))).toBe(false);
});

test('a cycle through a getter that copies ends', () => {
  class Node extends Private {
    get links() {
      return [this, this.peek()];
    }
  }
  expect(equal(new Node(1), new Node(1))).toBe(true);
  expect(equal(new Node(1), new Node(2))).toBe(false);
});

test.each([[{}], [{ side: 2 }]])('a caching getter does not change %o', (fields) => {
  class Square {
    get area() {
      return (this.cached ??= this.side ** 2);
    }
  }
  const square = Object.assign(new Square(), fields);
  expect(equal(square, Object.assign(new Square(), fields))).toBe(true);
  expect(Object.keys(square)).toEqual(Object.keys(fields));
});

test('what has no accessor cannot be seen', () => {
  expect(equal(new Private(1), new Private(2))).toBe(true);
});

test('a cache that a helper fills on one side does not unsettle the verdict', () => {
  const weekOf = (date) => (date.cache ??= date.day / 7);
  class Day {
    day = 14;
    cache = null;
    get weekNumber() {
      return weekOf(this);
    }
  }
  const used = new Day();
  expect(used.weekNumber).toBe(2);
  expect(equal(used, new Day())).toBe(true);
});

test("Node's keys compare by their bytes, and Web Crypto's by identity", async () => {
  const secret = (text) => createSecretKey(Buffer.from(text));
  expect(equal(secret('aaaa'), secret('aaaa'))).toBe(true);
  expect(equal(secret('aaaa'), secret('bbbb'))).toBe(false);
  const [one, other] = [1, 2].map(() => generateKeyPairSync('ed25519'));
  expect(equal(one.publicKey, createPublicKey(one.privateKey))).toBe(true);
  expect(equal(one.privateKey, other.privateKey)).toBe(false);

  const hmac = () => crypto.subtle.generateKey({ name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
  const key = await hmac();
  expect(equal(key, key)).toBe(true);
  expect(equal(key, await hmac())).toBe(false);
});

describe('state that is exposed in a roundabout way', () => {
  class Bare {
    #value;
    constructor(value) {
      this.#value = value;
    }
    peek() {
      return this.#value;
    }
  }
  class Labelled extends Bare {
    label = 'a';
    get title() {
      return this.label.toUpperCase();
    }
  }
  class Holder {
    constructor(held) {
      this.held = held;
    }
    get total() {
      return [this.held].flat()[0].peek();
    }
  }
  class Editor extends Bare {
    get stack() {
      return this.peek();
    }
  }
  class OwnMethod extends Bare {
    toJSON = () => this.peek();
  }
  class Note extends Bare {
    get text() {
      return this.peek();
    }
  }

  test.each([
    ...Object.entries(OFFERS).map(([name, extend]) => {
      const Box = extend(Bare);
      return [`no fields, and ${name}`, (value) => new Box(value)];
    }),
    ['an item of a field', (value) => new Holder([new Bare(value)])],
    ['a field whose own getter says nothing of it', (value) => new Holder(new Labelled(value))],
    ['a getter called stack', (value) => new Editor(value)],
    ['a toJSON that is a field', (value) => new OwnMethod(value)],
    [
      'a line that only looks like a stack frame',
      (value) => new Note(`Meet\n    at 10:30:0${value}`),
    ],
  ])('%s', (_name, make) => {
    const many = (last) => Array.from({ length: 20 }, (_, index) => make(index < 19 ? 1 : last));
    for (const build of [make, many]) {
      expect(equal(build(1), build(1))).toBe(true);
      expect(equal(build(1), build(2))).toBe(false);
    }
  });
});

test("a toString's numerals get only the tolerance of its own part", () => {
  const Label = OFFERS.toString(Private);
  const [a, b] = ['1.10', '1.1'].map((text) => ({ label: new Label(text), x: 1 }));
  expect(passed(compareWithinDelta(a, b))).toBe(true);
  expect(passed(compareWithinDelta(a, b, 1, { at: { label: 'exact' } }))).toBe(false);
  expect(equal(a, b, { at: { x: { epsilon: 1 } } })).toBe(false);
  expect(passed(compareApprox(new Label('colour'), new Label('color'), 1))).toBe(true);
});

test('a toJSON that only lists the fields and getters adds nothing', () => {
  class Account {
    #cents;
    constructor(owner, cents) {
      this.owner = owner;
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
    toJSON() {
      return { owner: this.owner, cents: this.#cents };
    }
  }
  expect(equal(new Account('a', 1), new Account('b', 1), { ignore: ['owner'] })).toBe(true);
  expect(equal(new Account('a', 1), new Account('a', 2), { ignore: ['cents'] })).toBe(true);
  expect(equal(new Account('a', 1), new Account('a', 2), { ignore: ['owner'] })).toBe(false);
});

test("unordered: true swaps nothing in an iterator's items, and partial reaches no closure", () => {
  const Pair = OFFERS['an iterator'](Private);
  const returning = (value) => () => value;
  expect(equal(new Pair(['a', 'b']), new Pair(['b', 'a']), { unordered: true })).toBe(false);
  expect(equal(returning([1, 2]), returning([2, 1]), { unordered: true })).toBe(false);
  expect(equal(returning({ a: 1 }), returning({}), { partial: true })).toBe(false);
});

test("a typed array's subclass has its fields compared", () => {
  class Lengths extends Float64Array {}
  const inUnit = (unit) => Object.assign(Lengths.of(1), { unit });
  expect(equal(inUnit('m'), inUnit('m'))).toBe(true);
  expect(equal(inUnit('m'), inUnit('s'))).toBe(false);
});

test('an instance that shows nothing else is its properties that are not enumerable', () => {
  expect(equal(z.string().regex(/a/), z.string().regex(/a/))).toBe(true);
  expect(equal(z.string().regex(/a/), z.string().regex(/b/))).toBe(false);
});
