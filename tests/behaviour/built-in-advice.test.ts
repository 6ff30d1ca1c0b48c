// The runner's own matchers take no options, so advice names a matcher of ours. Each is pasted in here.

import { configure, withinDelta } from '#adapter';
import { failure } from './failure';
import { runner } from './runner';

let restore;
beforeAll(() => {
  restore = configure({ explainBuiltIns: true, width: 1000 });
});
afterAll(() => restore());

const adviceOf = (assertion) => /It would pass with (.*)\.$/m.exec(failure(assertion))?.[1];
const run = (code, scope) =>
  // oxlint-disable-next-line typescript/no-implied-eval -- pasting is the point
  new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));

const SUM = 0.1 + 0.2;
const NOISE = 'epsilon: { relative: 1e-12 }';

test.each([
  ['toBe', SUM, 0.3, 'toBeWithinDelta(expected, { relative: 1e-12 })'],
  ['toBe', 'A', 'a', "toEqualOrDiff(expected, { ignoreText: ['case'] })"],
  ['toEqual', { a: SUM }, { a: 0.3 }, `toEqualOrDiff(expected, { ${NOISE} })`],
  [
    'toEqual',
    { a: SUM, b: undefined },
    { a: 0.3 },
    `toEqualOrDiff(expected, { ${NOISE}, strict: false })`,
  ],
  ['toStrictEqual', { a: 1, b: undefined }, { a: 1 }, 'toEqualOrDiff(expected, { strict: false })'],
  [
    'toMatchObject',
    { a: SUM, b: 2 },
    { a: 0.3 },
    `toEqualOrDiff(expected, { ${NOISE}, partial: true })`,
  ],
  [
    'toEqual',
    { ids: [3, 1, 2] },
    { ids: [1, 2, 3] },
    "toEqualOrDiff(expected, { unordered: ['.ids'] })",
  ],
])('%s of %j and %j', (name, received, expected, advice) => {
  expect(adviceOf(() => expect(received)[name](expected))).toBe(advice);
  run(`expect(received).${advice}`, { expect, received, expected });
});

test.each([
  [SUM, 0.3, 'withinDelta(expected, { relative: 1e-12 })'],
  [
    { ids: [3, 1, 2] },
    { ids: [1, 2, 3] },
    "expect.toEqualOrDiff(expected, { unordered: ['.ids'] })",
  ],
])('a call with %j, not %j, gets an argument', (received, expected, advice) => {
  const mock = runner.fn();
  mock('id', received);
  expect(adviceOf(() => expect(mock).toHaveBeenCalledWith('id', expected))).toBe(
    `${advice} as argument 2`,
  );
  expect(mock).toHaveBeenCalledWith('id', run(advice, { expect, withinDelta, expected }));
});

test('arguments in another order get no advice, since no argument could allow that', () => {
  const mock = runner.fn();
  mock(3, 1, 2);
  expect(adviceOf(() => expect(mock).toHaveBeenCalledWith(1, 2, 3))).toBeUndefined();
});

test('toThrow gets an argument', () => {
  const fail = () => {
    throw new Error('Not found');
  };
  const expected = new Error('not found');
  const advice = adviceOf(() => expect(fail).toThrow(expected));
  expect(advice).toBe("toThrow(expect.toEqualOrDiff(expected, { ignoreText: ['case'] }))");
  run(`expect(fail).${advice}`, { expect, fail, expected });
});

test('advice runs no accessor, and holds whatever one would answer', () => {
  let reads = 0;
  class Account {
    #id;
    constructor(id, total) {
      this.#id = id;
      this.total = total;
    }
    get id() {
      reads++;
      return this.#id;
    }
  }
  const [received, expected] = [new Account(1, SUM), new Account(2, 0.3)];
  const advice = adviceOf(() => expect(received).toEqual(expected));
  expect(reads).toBe(0);
  expect(advice).toContain('hiddenState: false');
  run(`expect(received).${advice}`, { expect, received, expected });
});
