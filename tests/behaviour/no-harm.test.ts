import { withinDelta } from '#adapter';
import { failure } from './failure';
import { runner } from './runner';

class Meter {
  #level;
  #reads = 0;
  constructor(level) {
    this.#level = level;
  }
  get level() {
    this.#reads++;
    return this.#level;
  }
  reads() {
    return this.#reads;
  }
  toJSON() {
    return 'a meter';
  }
}

afterEach(() => runner.restoreAllMocks());

test.each([
  ['toEqualOrDiff', (a, b) => expect({ a }).toEqualOrDiff({ a: b })],
  ['a rule of at', (a, b) => expect(a).toBeWithinDelta(b, 0.1, { at: { level: 'exact' } })],
  ['a nested matcher', (a, b) => expect({ a }).toEqualOrDiff({ a: withinDelta(b, 0.1) })],
])('a getter runs once for the verdict and the report of %s', (_name, assertion) => {
  const meters = [new Meter(1), new Meter(2)];
  expect(failure(() => assertion(...meters))).toContain('level');
  expect(meters.map((meter) => meter.reads())).toEqual([1, 1]);
});

test('a spy keeps the value that it is to return once', () => {
  runner.spyOn(Meter.prototype, 'toJSON').mockReturnValueOnce('once');
  expect(new Meter(1)).toEqualOrDiff(new Meter(1));
  expect(new Meter(1).toJSON()).toBe('once');
});

test("a stand-in's fields are instances of the test's own classes", () => {
  class Log {
    started = new Date(0);
    levels = new Map();
    constructor(rate) {
      this.rate = rate;
    }
    get total() {
      return this.started instanceof Date && this.levels instanceof Map ? this.rate * 1e6 : 0;
    }
  }
  expect(new Log(1)).toBeWithinDelta(new Log(1.01), 0.1);
});
