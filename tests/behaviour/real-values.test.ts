import { inspect, isDeepStrictEqual } from 'node:util';
import { diff, dump } from '@nearmatch/core';
import { failure } from './failure';
import { REAL_VALUES } from './real-values';

const TOLERANT = [
  (received, expected) => expect(received).toBeWithinDelta(expected, 50),
  (received, expected) => expect(received).toBeApprox(expected, 50),
];
const exactly = (received, expected) => expect(received).toEqualOrDiff(expected);
const withEpsilon = (received, expected) =>
  expect(received).toEqualOrDiff(expected, { epsilon: 50 });
const FAMILIES = [exactly, withEpsilon, ...TOLERANT];

/** A value is read alike wherever it stands. */
const PLACES = [(value) => ({ list: [value] }), (value) => new Set([{ value }, 1])];

function passes(assertion, makeReceived, makeExpected) {
  for (const place of PLACES) assertion(place(makeReceived()), place(makeExpected()));
}

function fails(assertion, makeReceived, makeExpected) {
  for (const place of PLACES) {
    const message = failure(() => assertion(place(makeReceived()), place(makeExpected())));
    expect(message).toMatch(/Got[^]+Expected|- Expected\n\+ Got|\sagainst\s/);
    expect(message).not.toMatch(/read again|threw/);
  }
}

/** Its fields in depth, for values that are not like even a twin, as each has an id of its own. */
const stateOf = (value) =>
  inspect(value, { depth: 6, customInspect: false, showProxy: true, breakLength: Infinity });

describe.each(REAL_VALUES)('$name', ({ make, equal = [], near, alike = [], unequal, shows }) => {
  test('passes against an equal value', () => {
    for (const twin of [make, ...equal]) {
      exactly(make(), twin());
      for (const assertion of FAMILIES) passes(assertion, twin, make);
    }
  });

  test('fails against an unequal one, under any tolerance', () => {
    for (const other of unequal) {
      for (const assertion of FAMILIES) {
        fails(assertion, make, other);
        fails(assertion, other, make);
      }
    }
  });

  if (near) {
    test('takes a tolerance on its content', () => {
      for (const assertion of [withEpsilon, ...TOLERANT]) {
        assertion(near(), make());
        passes(assertion, near, make);
      }
      fails((received, expected) => expect(received).toBeWithinDelta(expected, 0.01), near, make);
      expect(failure(() => exactly([near()], [make()]))).toMatch(/^1 difference/m);
    });
  }

  if (alike.length > 0) {
    test('has a class, type or zone that only toEqualOrDiff minds', () => {
      for (const other of alike) {
        fails(exactly, make, other);
        for (const assertion of TOLERANT) passes(assertion, make, other);
      }
    });
  }

  test('is shown by its content, once', () => {
    const text = dump(make());
    expect(text.split(shows)).toHaveLength(2);
    expect(text.split('\n').length).toBeLessThan(30);
    // A report shows a value against a primitive only in brief, but `diff` shows it all.
    expect(diff([make()], [null])).toContain(shows);
  });

  test('is left as it was, and gets the same verdict again', () => {
    const values = [make(), make(), unequal[0]()];
    const [value, twin, other] = values.map((each) => [each]);
    const untouched = make();
    const stateNow = () =>
      values.map((each) => [stateOf(each), isDeepStrictEqual(each, untouched)]);
    const before = stateNow();
    for (const assertion of FAMILIES) {
      const first = failure(() => assertion(value, other));
      assertion(value, twin);
      expect(failure(() => assertion(value, other))).toBe(first);
    }
    expect(stateNow()).toEqual(before);
  });
});
