// Holds the reports on the runner's own matchers, and `strict: false`, to the real runner.

import fc from 'fast-check';
import { configure, withinDelta } from '#adapter';
import '../support/seed';
import { failure } from './failure';

const MISSING = Symbol('missing');
const SYMBOL = Symbol('key');

class Box {}
class Crate {}

function passes(assertion) {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
}

const withoutMissing = (entries) => entries.filter(([, value]) => value !== MISSING);
const filled = (object, entries) =>
  Object.assign(object, Object.fromEntries(withoutMissing(entries)));

const CONTAINERS = {
  object: (entries) => filled({}, entries),
  instance: (entries) => filled(new Box(), entries),
  // The ids keep a report from pairing an item with its neighbour.
  list: (entries) => entries.map((entry, id) => filled({ id }, [entry])),
  map: (entries) => new Map(entries.map((entry, index) => [index, filled({}, [entry])])),
  error: (entries) => filled(new Error('a'), entries),
};
const containersBut = (name) => Object.values(CONTAINERS).filter((make) => make.name !== name);

// The values in a group are near each other, so that many pairs are equal for one matcher only.
const PLAIN_GROUPS = [
  [() => MISSING, () => undefined, () => null, () => 0, () => -0, () => NaN, () => ({})],
  [() => 'a', () => 'b', () => 1, () => 1n],
  // oxlint-disable-next-line no-sparse-arrays
  [() => [, 1], () => [undefined, 1], () => [1], () => [1, null], () => []],
  [
    () => ({ x: 1 }),
    () => ({ x: 1, y: undefined }),
    () => ({ x: 1, y: 2 }),
    () => ({ x: 1, [SYMBOL]: 2 }),
    () => filled(new Box(), [['x', 1]]),
    () => filled(new Crate(), [['x', 1]]),
    () => filled(Object.create(null), [['x', 1]]),
  ],
  [() => new Date(0), () => new Date(1), () => /a/, () => /a/g, () => 0],
  [() => new Set([{ x: 1 }]), () => new Set([{ x: 1, y: undefined }]), () => new Set([{ x: 2 }])],
  [() => Uint8Array.of(1), () => Uint8Array.of(2), () => Int8Array.of(1), () => [1]],
];
const GROUPS = [
  ...PLAIN_GROUPS,
  [() => [1], () => [1, undefined], () => [2, undefined]],
  [() => new Set([[1], [1]]), () => new Set([[1], [2]]), () => new Set([[2], [1]])],
  [() => new WeakMap(), () => new WeakSet(), () => new WeakRef(Math), () => ({})],
  [() => Object(1), () => Object(1n), () => Object(2n), () => Object('a'), () => 1],
  [
    () => new ArrayBuffer(1),
    () => Uint8Array.of(1).buffer,
    () => Buffer.of(1),
    () => Uint8Array.of(1),
  ],
  [
    () => new Error('a'),
    () => new Error('b'),
    () => new TypeError('a'),
    () => new Error('a', { cause: 1 }),
    () => ({ message: 'a' }),
  ],
  [() => new URL('a:1'), () => new URL('a:2'), () => new Blob(['a']), () => new Blob(['b'])],
  [() => new Date(NaN), () => new Date(0), () => Object.assign(new Date(0), { x: 1 })],
  [
    () => MISSING,
    () => 1,
    () => 'a',
    () => expect.any(Number),
    () => expect.not.stringContaining('a'),
    () => withinDelta(1.05, 0.1),
  ],
  [() => ({ s: new Set([1]) }), () => expect.objectContaining({ s: new Set([2]) })],
];

/** A tree of containers, whose leaves each have a received and an expected value. */
function trees(containers, groups) {
  const isValue = (make) => !make()?.asymmetricMatch;
  const leaf = fc.constantFrom(...groups).chain((group) =>
    fc.record({
      received: fc.constantFrom(...group.filter(isValue)),
      expected: fc.constantFrom(...group),
    }),
  );
  const over = (child) =>
    fc.record({
      make: fc.constantFrom(...containers),
      children: fc.array(child, { minLength: 1, maxLength: 2 }),
    });
  return over(fc.oneof(leaf, over(fc.oneof(leaf, over(leaf)))));
}

/** One side of a tree. Each leaf is under a key that spells its place, such as `leaf010`. */
function valueOf({ make, children }, side, isKept = () => true, place = '') {
  return make(
    children.map((child, index) => {
      if (child.make) return [`part${index}`, valueOf(child, side, isKept, place + index)];
      const key = `leaf${place}${index}`;
      return [key, isKept(key) ? child[side]() : 0];
    }),
  );
}

function assertionOn(tree, matcher, isKept) {
  const [received, expected] = ['received', 'expected'].map((side) => valueOf(tree, side, isKept));
  return () => expect(received)[matcher](expected);
}

function withReports(action) {
  const restore = configure({ explainBuiltIns: true });
  try {
    return action();
  } finally {
    restore();
  }
}

test.each(['toEqual', 'toStrictEqual', 'toMatchObject'])(
  'a report marks only leaves that would fail %s by themselves',
  (matcher) => {
    // Inside a Map, the runners forget to be strict about `undefined`, and a report does not.
    const containers = containersBut(matcher === 'toStrictEqual' && 'map');
    const counts = { failed: 0, explained: 0 };
    fc.assert(
      fc.property(trees(containers, GROUPS), (tree) => {
        const assertion = assertionOn(tree, matcher);
        const passed = passes(assertion);
        expect(withReports(() => passes(assertion))).toBe(passed);
        if (passed) return;
        counts.failed++;
        const message = withReports(() => failure(assertion));
        if (message === failure(assertion)) return;
        counts.explained++;

        const summary = /^\d+ differences?, at.*(?:\n  .*)*/m.exec(message)?.[0] ?? '';
        const marked = summary.match(/leaf\d+/g) ?? [];
        const unminded = marked.filter((key) =>
          passes(assertionOn(tree, matcher, (each) => each === key)),
        );
        if (marked.length === 0 || unminded.length > 0)
          throw new Error(`It does not mind ${unminded.join()} in:\n${message}`);
      }),
      // Each run fails several assertions, and the runners are slow to word a failure.
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
    );
    expect(counts.explained).toBeGreaterThan(counts.failed * 0.9);
  },
  60_000,
);

test('on plain data and public fields, strict: false gives the verdict of toEqual', () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(trees(containersBut('error'), PLAIN_GROUPS), fc.nat(), (tree, pick) => {
      // With one leaf kept, about as many pairs pass as fail.
      const keys = [];
      valueOf(tree, 'expected', (key) => keys.push(key));
      const isKept = (key) => key === keys[pick % keys.length];
      const [received, expected] = ['received', 'expected'].map((side) =>
        valueOf(tree, side, isKept),
      );
      const passed = passes(() => expect(received).toEqual(expected));
      verdicts.add(passed);
      const ours = passed ? expect(received) : expect(received).not;
      ours.toEqualOrDiff(expected, { strict: false });
    }),
  );
  expect(verdicts.size).toBe(2);
});
