import { createAction } from '@reduxjs/toolkit';
import Dinero from 'dinero.js';
import { round } from 'mathjs';
import { of } from 'rxjs';
import { failure } from './failure';

const add = (n) => (x) => x + n;

test.each([
  ['a number', add],
  [
    'an object',
    (n) =>
      (
        (settings) => () =>
          settings
      )({ list: [n] }),
  ],
  [
    'another function',
    (n) =>
      (
        (inner) => (x) =>
          inner(x)
      )(add(n)),
  ],
  [
    'a variable two scopes out',
    (n) =>
      (
        (m) => () =>
          m + n
      )(0),
  ],
  [
    'a method',
    (n) => ({
      get() {
        return n;
      },
    }),
  ],
  [
    'a class',
    (n) =>
      class {
        value = n;
      },
  ],
  ["a class's parent", (n) => ((Parent) => class extends Parent {})(n === 1 ? Map : Set)],
  [
    'a function that names itself',
    (n) => {
      const count = (left) => (left > 0 ? count(left - 1) : n);
      return count;
    },
  ],
  ['a property', (n) => Object.assign(() => 0, { n })],
  ['an rxjs observable', (n) => of(n)],
  ['a Redux Toolkit action creator', (n) => createAction(`action ${n}`)],
  ['a dinero.js amount', (amount) => Dinero({ amount })],
])('functions differ in %s', (_name, make) => {
  expect(make(1)).toEqualOrDiff(make(1));
  expect(make(1)).not.toEqualOrDiff(make(2));
  expect(new Set([make(1), make(2)])).toEqualOrDiff(new Set([make(2), make(1)]));
});

test('the report names the variable', () => {
  expect(failure(() => expect(add(1)).toEqualOrDiff(add(2)))).toContain(
    'closes over n: 1 against 2',
  );
});

test('a variable gets the tolerance', () => {
  expect([add(0.1 + 0.2)]).toBeWithinDelta([add(0.3)]);
  expect([add(0.4)]).not.toBeWithinDelta([add(0.3)]);
});

test('a variable that holds the very same object is not looked into', () => {
  let reads = 0;
  const shared = {
    missing: NaN,
    get count() {
      return ++reads;
    },
  };
  const make = (library, n) => ({ label: () => [library, n] });
  expect(make(shared, 1)).toBeWithinDelta(make(shared, 1));
  expect(make(shared, 1)).not.toBeWithinDelta(make(shared, 2));
  expect(reads).toBe(0);
  expect(make({ missing: NaN }, 1)).not.toBeWithinDelta(make({ missing: NaN }, 1));
});

test('two functions may use one imported library', () => {
  const make = () => ({ label: (x) => round(x) });
  expect(make()).toBeWithinDelta(make());
});

test('variables are seen again after an await', async () => {
  expect(add(1)).not.toEqualOrDiff(add(2));
  await Promise.resolve();
  expect(add(1)).not.toEqualOrDiff(add(2));
});

test('a variable may have a name of any script, or one that only looks like a keyword', () => {
  const make = (größe, async) => () => ['→ 1st', größe, async];
  expect(make(1, 1)).toEqualOrDiff(make(1, 1));
  expect(make(1, 1)).not.toEqualOrDiff(make(2, 1));
  expect(make(1, 1)).not.toEqualOrDiff(make(1, 2));
});

test('a variable counts only if the function really names it', () => {
  const make = (id) => {
    const sibling = () => id;
    // The word id in a comment, a string, a property and a parameter.
    // oxlint-disable-next-line no-shadow
    const fn = (user) => [user.id, 'id', { id: 0 }].map((id) => id);
    return [fn, sibling][0];
  };
  expect(make(1)).toEqualOrDiff(make(2));
});

test('comparing runs no function and no static block', () => {
  const runs = [];
  const make = (n) =>
    class {
      static {
        runs.push(n);
      }
      value = n;
    };
  expect(make(1)).not.toEqualOrDiff(make(2));
  expect(runs).toEqual([1, 2]);
});

test("functions: 'identity' looks at nothing else", () => {
  expect(add(1)).not.toEqualOrDiff(add(1), { functions: 'identity' });
});
