import { approx, configure, tolerant, withinDelta } from '#adapter';
import { errorOf, failure } from './failure';
import { IS_JEST, runner } from './runner';

let restore;
beforeEach(() => {
  restore = configure({ explainBuiltIns: true });
});
afterEach(() => restore());

const REPORT = /\d differences?, at/;

function runnersOwn(assertion) {
  const turnOnAgain = configure({ explainBuiltIns: false });
  try {
    return failure(assertion);
  } finally {
    turnOnAgain();
  }
}

/** Without the stack that Jest adds for a thrown error, which depends on who called. */
const withoutStack = (message) => message.replace(/\n +at .*/g, '');

function expectRunnersMessage(assertion) {
  expect(withoutStack(failure(assertion))).toBe(withoutStack(runnersOwn(assertion)));
}

function calledWith(...calls) {
  const mock = runner.fn();
  for (const args of calls) mock(...args);
  return mock;
}

const throwing = (error) => () => {
  throw error;
};
const errorWith = (message, fields) => Object.assign(new Error(message), fields);

class Point {
  constructor(x, y) {
    Object.assign(this, { x, y });
  }
}

describe('a failure carries the report, below the first line of the runner', () => {
  test.each([
    ['toEqual', { a: [1, 2] }, [{ a: [1, 3] }], '.a[1]'],
    ['toStrictEqual', { a: 1, b: undefined }, [{ a: 1 }], '.b'],
    ['toMatchObject', { a: { b: 1, c: 2 }, d: 3 }, [{ a: { b: 2 } }], '.a.b'],
    ['toBe', 'a\u00a0b', ['a b'], 'no-break space'],
    ['toBe', 0.1 + 0.2, [0.3], '0.30000000000000004'],
    ['toHaveBeenCalledWith', calledWith([1, { a: 1 }]), [1, { a: 2 }], '[1].a'],
    ['toHaveBeenLastCalledWith', calledWith([1], [[2]]), [[3]], 'call 2 of 2, the last'],
    ['toHaveBeenNthCalledWith', calledWith([[1]], [2]), [1, [3]], 'call 1 of 2'],
    ['toThrow', throwing(new Error('no user 7')), [new Error('no user 8')], '.message'],
  ])('%s', (name, received, args, shown) => {
    const assertion = () => expect(received)[name](...args);
    const message = failure(assertion);
    expect(message).toContain(shown);
    expect(message).not.toBe(runnersOwn(assertion));
    expect(message.split('\n')[0]).toBe(runnersOwn(assertion).split('\n')[0]);
    expect(errorOf(assertion).stack).not.toMatch(/packages.\w+.dist/);
  });

  test('after .resolves and .rejects', async () => {
    const resolved = expect(Promise.resolve({ a: 1 })).resolves.toEqual({ a: 2 });
    await expect(resolved).rejects.toThrow('1 difference, at .a');
    const rejection = Promise.reject(errorWith('no', { code: 1 }));
    const rejected = expect(rejection).rejects.toMatchObject({ message: 'no', code: 2 });
    await expect(rejected).rejects.toThrow('1 difference, at .code');
  });

  test('with the values that editors had before', () => {
    const [actual, expected] = [{ a: 1 }, { a: 2 }];
    const error = errorOf(() => expect(actual).toEqual(expected));
    const values = IS_JEST ? error.matcherResult : error;
    expect(values.actual).toBe(actual);
    expect(values.expected).toBe(expected);
  });
});

describe("the runner's message stays", () => {
  test.each([
    ['under .not', () => expect({ a: 1 }).not.toEqual({ a: 1 })],
    ['for toBe on objects', () => expect({ a: 1 }).toBe({ a: 2 })],
    ['for toBe on a string and a number', () => expect('1').toBe(1)],
    ['for a mock that was not called', () => expect(runner.fn()).toHaveBeenCalledWith(1)],
    ['for a call that was not made', () => expect(calledWith([1])).toHaveBeenNthCalledWith(2, 1)],
    ['for what is no mock', () => expect(() => {}).toHaveBeenCalledWith(1)],
    ['for toThrow with a text', () => expect(throwing(new Error('a'))).toThrow('b')],
    ['when nothing is thrown', () => expect(() => {}).toThrow(new Error('a'))],
    ['where we find no difference', () => expect(new (class extends Set {})()).toEqual(new Set())],
  ])('%s', (_, assertion) => expectRunnersMessage(assertion));

  test('where the report throws', () => {
    const failsOnce = () => {
      let calls = 0;
      const asymmetricMatch = () => {
        if (++calls === 2) throw new Error('Asked twice');
        return false;
      };
      expect([1]).toEqual([{ asymmetricMatch }]);
    };
    expect(failure(failsOnce)).not.toMatch(/Asked twice|difference, at/);
  });

  test('once the option is restored', () => {
    restore();
    expect(failure(() => expect([1]).toEqual([2]))).not.toMatch(REPORT);
  });
});

describe('only what the matcher minds is marked', () => {
  const iterate = function* () {
    yield 1;
  };

  test.each([
    ['toEqual', 'an undefined key', { a: undefined }, {}],
    ['toEqual', 'a class', new Point(1, 2), { x: 1, y: 2 }],
    // oxlint-disable-next-line no-sparse-arrays
    ['toEqual', 'a hole', [, 1], [undefined, 1]],
    ['toEqual', 'WeakMaps', new WeakMap(), new WeakMap()],
    ['toEqual', 'repeats in a Set', new Set([[1], [1]]), new Set([[1], [2]])],
    ['toEqual', 'used-up iterators', iterate(), iterate()],
    ['toEqual', 'a matcher on the left', expect.any(Number), 1],
    [
      'toEqual',
      'a matcher that is met',
      [1.0001, 'colour'],
      [withinDelta(1, 0.1), approx('color', 1)],
    ],
    ['toMatchObject', 'other keys', { a: 1, b: 2 }, { a: 1 }],
    ['toMatchObject', "the subset's class", { x: 1, y: 2, z: 3 }, new Point(1, 2)],
    ['toMatchObject', "a list's length", [1, 2], { length: 2 }],
    ['toMatchObject', 'an inherited key', Object.create({ a: 1 }), { a: 1 }],
  ])('%s ignores %s', (name, _, received, expected) => {
    const message = failure(() =>
      expect({ n: 1, ignored: received })[name]({ n: 2, ignored: expected }),
    );
    expect(message).toMatch(/1 difference, at \.n$/m);
  });

  test("an error's fields count as they do for this runner", () => {
    const [received, expected] = [errorWith('a', { code: 1 }), errorWith('b', { code: 2 })];
    const summary = IS_JEST ? '1 difference, at .message' : '2 differences, at .code and .message';
    expect(failure(() => expect(received).toEqual(expected))).toContain(summary);
    expect(failure(() => expect(throwing(received)).toThrow(expected))).toContain(summary);
  });

  test('the runner is not asked to compare every member of a large Set with every other', () => {
    let reads = 0;
    const counted = (id) => ({
      get id() {
        reads++;
        return id;
      },
    });
    const members = () => new Set(Array.from({ length: 500 }, (_, id) => counted(id)));
    // Each verdict ends at the first or the last item, before it reaches the Sets.
    const message = failure(() => expect([0, members(), 0]).toEqual([1, members(), 1]));
    expect(message).toContain('2 differences');
    expect(reads).toBeLessThan(500 * 100);
  });

  test('no configured leeway hides a difference', () => {
    const readers = [{ test: (value) => value instanceof Point, read: () => 0 }];
    configure({ ignoreText: ['case'], readers, strict: false, sortKeys: () => ['s'] });
    const assertion = () =>
      expect({ s: 'a', p: new Point(1, 2), u: undefined }).toStrictEqual({
        s: 'A',
        p: new Point(1, 3),
      });
    expect(failure(assertion)).toContain('3 differences');
  });
});

describe('the report runs no accessor', () => {
  let runs;
  class Watched {
    x = 1;
    get hidden() {
      return ++runs && 1;
    }
    *[Symbol.iterator]() {
      yield ++runs && 1;
    }
    toString() {
      return `${++runs}`;
    }
  }

  // The verdict ends at the first item, so it never reaches the instance.
  test.each([
    ['toEqual', new Watched()],
    ['toStrictEqual', new Watched()],
    ['toEqual', new Map([[1, new Watched()]])],
    ['toMatchObject', { hidden: 2, x: 1 }],
  ])('in %s against %o', (name, expected) => {
    const received = expected instanceof Map ? new Map([[1, new Watched()]]) : new Watched();
    const assertion = () => expect([0, received, 0])[name]([1, expected, 1]);
    runs = 0;
    runnersOwn(assertion);
    const runsByRunner = runs;
    runs = 0;
    expect(failure(assertion)).toContain('2 differences, at [0] and [2]');
    expect(runs).toBeLessThanOrEqual(runsByRunner);
  });
});

describe('mocks', () => {
  const fifty = (argsOf) => calledWith(...Array.from({ length: 50 }, (_, index) => argsOf(index)));

  test('of fifty calls, the nearest is shown, with the one argument that differs', () => {
    const save = fifty((id) => ['orders', { id, name: `order ${id}`, total: id * 2 }]);
    const message = failure(() =>
      expect(save).toHaveBeenCalledWith('orders', { id: 36, name: 'order 36', total: 72.5 }),
    );
    expect(message).toContain('call 37 of 50, the nearest (49 other calls not shown)');
    expect(message).toContain('1 difference, at [1].total');
  });

  test('among calls with one difference each, the text decides', () => {
    const log = fifty((id) => [`saved user ${id}`]);
    const message = failure(() => expect(log).toHaveBeenCalledWith('Saved user 41'));
    expect(message).toContain('call 42 of 50');
  });

  test('an undefined argument too many is a difference', () => {
    const message = failure(() => expect(calledWith([1, undefined])).toHaveBeenCalledWith(1));
    expect(message).toContain('1 difference, at [1]');
  });

  test('of two calls, an unrelated short one is not the nearer', () => {
    const dispatch = calledWith([{ type: 'reset' }], [{ type: 'add', item: { a: 1, b: 2, c: 3 } }]);
    const action = { type: 'add', item: { a: 5, b: 7, c: 4 } };
    expect(failure(() => expect(dispatch).toHaveBeenCalledWith(action))).toContain('call 2 of 2');
  });

  test('a call that the assertion does not name is pointed out if it is nearer', () => {
    const mock = calledWith(['a', 1], ['b', 2], ['c', 3]);
    expect(failure(() => expect(mock).toHaveBeenLastCalledWith('a', 1))).toContain(
      'Call 1 shows no difference.',
    );
    expect(failure(() => expect(mock).toHaveBeenNthCalledWith(1, 'b', 9))).toContain(
      'Call 2 is nearer.',
    );
  });

  const order = Object.fromEntries(
    Array.from({ length: 14 }, (_, at) => [`amount${at + 10}`, 0.5]),
  );
  const offAtTwelfth = () =>
    expect(calledWith([{ ...order, amount21: 3 }])).toHaveBeenCalledWith(withinDelta(order));

  test('inside withinDelta, the part that fails has its path', () => {
    expect(failure(offAtTwelfth)).toContain('1 difference, at [0].amount21');
  });

  test("without the option, the runner's message has all of withinDelta's value", () => {
    expect(runnersOwn(offAtTwelfth)).toContain('amount21: 0.5');
  });
});

describe('toThrow', () => {
  test('shows the field that differs, and calls the function once', () => {
    const thrower = runner.fn(throwing(errorWith('not found', { code: 404, path: '/a' })));
    const expected = expect.objectContaining({ message: 'not found', code: 410 });
    expect(failure(() => expect(thrower).toThrow(expected))).toContain('1 difference, at .code');
    expect(thrower).toHaveBeenCalledTimes(1);
  });

  test('shows a class that differs', () => {
    const message = failure(() =>
      expect(throwing(new RangeError('a'))).toThrow(new TypeError('a')),
    );
    expect(message).toContain('1 difference, at .name');
  });
});

test('the wrappers for tolerant() and for reports work together', () => {
  expect(failure(() => expect(tolerant([1])).toEqual([1]))).toMatch(/snapshot/i);
  configure({ explainBuiltIns: true });
  expect(failure(() => expect([1]).toEqual([2])).match(new RegExp(REPORT, 'g'))).toHaveLength(1);
});

test('the option is for configure only, and takes a boolean', () => {
  expect(() => expect(1).toEqualOrDiff(1, { explainBuiltIns: true })).toThrow(/configure only/);
  expect(() => configure({ explainBuiltIns: 'yes' })).toThrow(/explainBuiltIns must be a boolean/);
});
