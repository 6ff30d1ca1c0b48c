import { AxiosError } from 'axios';
import { diff, dump } from '#adapter';
import { failure } from './failure';
import { runner } from './runner';

class Point {
  x = 1;
  y = 2;
}

test("classes are the same if their names and their ancestors' names are", () => {
  class Mother {}
  class Father {}
  const childOf = (Parent) => new (class Child extends Parent {})();
  expect(childOf(Mother)).toEqualOrDiff(childOf(Mother));
  expect(failure(() => expect(childOf(Mother)).toEqualOrDiff(childOf(Father)))).toMatch(
    /Mother[^]*Father/,
  );
});

test('under partial, a plain object accepts an instance of any class', () => {
  const partial = { partial: true };
  expect(new Point()).toEqualOrDiff({ x: 1 }, partial);
  expect(new Point()).not.toEqualOrDiff({ x: 2 }, partial);
  expect(new Point()).not.toEqualOrDiff({ z: undefined }, partial);
  expect({ x: 1, y: 2 }).not.toEqualOrDiff(new Point(), partial);
  expect(new RangeError('far')).toEqualOrDiff({ name: 'RangeError', message: 'far' }, partial);
  expect(new URL('https://example.test/a')).toEqualOrDiff({ pathname: '/a' }, partial);
  expect(new URL('https://example.test/a')).not.toEqualOrDiff({ pathname: '/b' }, partial);
});

test('where classes are ignored, a constant getter still counts, and a restating one does not', () => {
  const shape = (kind) =>
    kind === 'circle'
      ? new (class Circle extends Point {
          get kind() {
            return 'circle';
          }
        })()
      : new (class Square extends Point {
          get kind() {
            return 'square';
          }
        })();
  class Vector extends Point {
    toString() {
      return `Vector ${this.x}`;
    }
  }
  class Position extends Point {
    toString() {
      return `Position ${this.x}`;
    }
  }
  expect(shape('circle')).not.toBeWithinDelta(shape('square'));
  expect(new Vector()).toBeWithinDelta(new Position());
});

test("an error's stack never counts, by whatever member it is reached", () => {
  class Failure {
    #error;
    constructor(error) {
      this.#error = error;
    }
    get trace() {
      return this.#error.stack;
    }
    toJSON() {
      return {
        error: { stack: this.#error.stack },
        lines: this.#error.stack.split('\n').map((line) => line.trim()),
      };
    }
  }
  const first = new AxiosError('timeout', 'ETIMEDOUT');
  const second = new AxiosError('timeout', 'ETIMEDOUT');
  expect(first).toEqualOrDiff(second);
  expect(first).not.toEqualOrDiff(new AxiosError('timeout', 'ECONNRESET'));
  expect(new Failure(first)).toEqualOrDiff(new Failure(second));
  expect(new Failure(first)).not.toEqualOrDiff(new Failure(new AxiosError('refused')));
});

test('a hidden callback counts, even beside a default one', () => {
  const callbacks = new WeakMap();
  class Button {
    constructor(callback) {
      callbacks.set(this, callback);
    }
    get onClick() {
      return callbacks.get(this) ?? String;
    }
  }
  expect(new Button(() => 1)).not.toEqualOrDiff(new Button(() => 2));
});

test('an endless iterator is no obstacle unless it has to be compared', () => {
  class Naturals {
    #start = 0;
    [Symbol.iterator]() {
      let value = this.#start;
      return { next: () => ({ value: value++ }) };
    }
  }
  expect(failure(() => expect(new Naturals()).toEqualOrDiff(undefined))).toContain('Naturals');
  expect(() => expect(new Naturals()).not.toEqualOrDiff(new Naturals())).toThrow(
    /limited to 5,000,000 items/,
  );
});

describe('spies and fakes on globals', () => {
  afterEach(() => {
    runner.restoreAllMocks();
    runner.useRealTimers();
  });

  test.each([
    ['Date.prototype.getTime', () => runner.spyOn(Date.prototype, 'getTime').mockReturnValue(0)],
    [
      'Date.prototype.toISOString',
      () => runner.spyOn(Date.prototype, 'toISOString').mockReturnValue('now'),
    ],
    [
      'Date',
      () => {
        const now = new Date(5);
        runner.spyOn(globalThis, 'Date').mockImplementation(function () {
          return now;
        });
      },
    ],
    ['JSON.stringify', () => runner.spyOn(JSON, 'stringify').mockReturnValue('')],
    [
      'Math',
      () =>
        ['abs', 'max', 'min', 'floor'].forEach((name) =>
          runner.spyOn(Math, name).mockReturnValue(0),
        ),
    ],
    ['the timers', () => runner.useFakeTimers()],
  ])('%s', (_name, fake) => {
    const [early, twin, late] = [1, 1, 2e12].map((time) => ({ at: new Date(time), n: time }));
    const outputs = () => [diff(early, twin), diff(early, late), dump(late)];
    const before = outputs();
    fake();
    const during = outputs();
    runner.restoreAllMocks();
    expect(during).toEqual(before);
    expect(before[1]).toContain('2033-05-18');
  });
});
