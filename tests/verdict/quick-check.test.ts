import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';

const WITHOUT_SHORTCUTS = { [Symbol.for('nearmatch.noShortcuts')]: true };

const secrets = new WeakMap();
class Fields {
  constructor(a, b) {
    Object.assign(this, { a, b });
  }
}
class Restating extends Fields {
  get big() {
    return this.a * 1e6;
  }
  *[Symbol.iterator]() {
    yield this.b;
  }
}
class Describing extends Fields {
  toString() {
    return Object.values(this)
      .map((field) => typeof field === 'number' && field * 1e6)
      .join();
  }
}
class Private {
  #b;
  constructor(a, b) {
    this.a = a;
    this.#b = b;
  }
  get b() {
    return this.#b;
  }
}
class Defaulting {
  constructor(a, b) {
    this.a = a;
    secrets.set(this, b);
  }
  get b() {
    return secrets.get(this) ?? 1;
  }
}
class Safe {
  #content;
  constructor(content) {
    this.#content = content;
  }
  open() {
    return this.#content;
  }
}
class Fieldless extends Safe {
  valueOf() {
    return this.open();
  }
}
class Delegating extends Fields {
  constructor(a, b) {
    super(a, new Safe(b));
  }
  get content() {
    return typeof this.b.open() === 'number' && this.b.open();
  }
}

const MAKERS = [
  (a, b) => ({ a, b }),
  (a, b) => ({ b, a }),
  (a) => ({ a }),
  (a, c) => ({ a, c }),
  (a, b) => ({ a, b, [Symbol.for('c')]: b }),
  (a, b) => ({ a, [Symbol.for('b')]: b }),
  (a, b) => Object.assign(Object.create(null), { a, b }),
  (a, b) => [a, b],
  (a, b) => Object.assign([a], { b }),
  (a, b) => Object.assign([], { 1: a, b }),
  (a, b) => new Map(Object.entries({ a, b })),
  (a, b) => new Map(Object.entries({ b, a })),
  (a, b) => new Set([a, b]),
  (a) => new Date(typeof a === 'number' ? a * 4 : 0),
  (_, b) => Object.assign(new Date(4), { b }),
  (_, b) => Object.assign(new Date(4), { [Symbol.for('b')]: b }),
  ...[Fields, Restating, Describing, Private, Defaulting, Delegating, Fieldless].map(
    (Class) => (a, b) => new Class(a, b),
  ),
];
const LEAVES = [1, 1, 1.25, 2, 0, -0, NaN, 'a', null, undefined];

// Each node is made in one way for both sides, except now and then.
const choice = (options) =>
  fc.oneof(
    { weight: 4, arbitrary: fc.nat(options.length - 1).map((index) => [index, index]) },
    { weight: 1, arbitrary: fc.tuple(fc.nat(options.length - 1), fc.nat(options.length - 1)) },
  );
const { plan } = fc.letrec((tie) => ({
  plan: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(choice(LEAVES)),
    fc.tuple(choice(MAKERS), tie('plan'), tie('plan')),
  ),
}));
const build = ([chosen, ...parts], side) =>
  parts.length === 0
    ? LEAVES[chosen[side]]
    : MAKERS[chosen[side]](...parts.map((part) => build(part, side)));

const options = fc.record(
  {
    partial: fc.boolean(),
    ignore: fc.constantFrom(['..a'], ['..b'], ['[*][0]']),
    unordered: fc.boolean(),
    strict: fc.boolean(),
    hiddenState: fc.boolean(),
  },
  { requiredKeys: [] },
);

test.each([
  ['toEqualOrDiff', compareEqual, []],
  ['toBeWithinDelta', compareWithinDelta, [0.5]],
  ['toBeApprox', compareApprox, [0.5]],
])('the shortcuts change no verdict of %s', (_name, compare, args) => {
  fc.assert(
    fc.property(plan, options, fc.constantFrom(1, 17), (chosen, given, length) => {
      const [a, b] = [0, 1].map((side) => Array.from({ length }, () => build(chosen, side)));
      const inFull = compare(a, b, ...args, { ...given, ...WITHOUT_SHORTCUTS }).pass;
      expect(compare(a, b, ...args, given).pass).toBe(inFull);
    }),
    { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 500) },
  );
});
