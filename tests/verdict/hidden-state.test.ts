import { createPublicKey, createSecretKey, generateKeyPairSync } from 'node:crypto';
import { compareApprox, compareWithinDelta } from '@nearmatch/core';
import { describe, expect, test } from 'vitest';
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
