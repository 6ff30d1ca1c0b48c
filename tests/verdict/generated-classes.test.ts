// Classes are put together from a way to keep state and a few accessors. Whatever the mixture, the
// verdict follows from the two values, and comparing leaves no trace that it need not leave.

import { compareEqual, compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { passed } from './tables';

const WITHOUT_SHORTCUTS = { [Symbol.for('nearmatch.noShortcuts')]: true };

/** How a class declares, stores and reads its one number. */
const STATES = {
  public: { keep: 'this.n = n', read: 'this.n' },
  nested: { keep: 'this.box = { n }', read: 'this.box.n' },
  nonEnumerable: { keep: "Object.defineProperty(this, 'n', { value: n })", read: 'this.n' },
  privateField: { declare: '#n;', keep: 'this.#n = n', read: 'this.#n', isPrivate: true },
  privateByMethod: {
    declare: '#n; peek() { return this.#n; }',
    keep: 'this.#n = n',
    read: 'this.peek()',
    isPrivate: true,
  },
  weakMap: { keep: 'secrets.set(this, n)', read: 'secrets.get(this)', isPrivate: true },
  weakMapByHelper: { keep: 'secrets.set(this, n)', read: 'secretOf(this)', isPrivate: true },
};

/** Each is a member's head, its body given how to read the number, and the fields that it writes. */
const ACCESSORS = {
  plain: ['get plain()', (n) => `return ${n};`],
  caches: ['get caches()', (n) => `return (this.cache ??= [${n}]);`, 'cache'],
  sorts: ['get sorts()', (n) => `return this.list.sort()[0] + ${n};`, 'list'],
  memoizes: ['get memoizes()', (n) => `return this.memo.set('n', ${n}).get('n');`, 'memo'],
  counts: ['get counts()', (n) => `this.reads++; return ${n};`, 'reads'],
  toJSON: ['toJSON()', (n) => `return { json: ${n} };`],
  toString: ['toString()', (n) => `return 'n = ' + ${n};`],
  iterates: ['*[Symbol.iterator]()', (n) => `yield* this.list; yield ${n};`],
  drains: [
    '*[Symbol.iterator]()',
    (n) => `while (this.queue.length) yield this.queue.pop(); yield ${n};`,
    'queue',
  ],
  throws: ['get throws()', (n) => `throw new Error(typeof ${n});`],
  rejects: ['get rejects()', (n) => `return (async () => { throw new Error(${n}); })();`],
};
const SHOW_NOTHING = ['throws', 'rejects'];

/** A class, and for each of its instances the accessors that have run on it, if they are watched. */
function generate({ state, accessors, isWatched }) {
  const { declare = '', keep, read } = STATES[state];
  const members = accessors.map((name) => {
    const [head, body] = ACCESSORS[name];
    return `${head} { ${isWatched ? `note(this, '${name}');` : ''} ${body(read)} }`;
  });
  const code = `const secrets = new WeakMap(), secretOf = (object) => secrets.get(object);
    return class Generated {
      list = [2, 1]; queue = [1]; memo = new Map(); cache = null; reads = 0; ${declare}
      constructor(n) { ${keep}; }
      ${members.join('\n')}
    }`;
  const runs = new Map();
  // oxlint-disable-next-line typescript/no-implied-eval -- the generated class
  const Class = new Function('note', code)((object, name) => runs.get(object)?.push(name));
  const make = (n) => {
    const instance = new Class(n);
    runs.set(instance, []);
    return instance;
  };
  return { make, runs };
}

const design = fc.record({
  state: fc.constantFrom(...Object.keys(STATES)),
  accessors: fc.uniqueArray(fc.constantFrom(...Object.keys(ACCESSORS)), {
    maxLength: 4,
    selector: (name) => ACCESSORS[name][0],
  }),
  isWatched: fc.boolean(),
});
const comparison = fc.constantFrom(compareEqual, (a, b, options) =>
  compareWithinDelta(a, b, 0.1, options),
);
const container = fc.constantFrom(
  (items) => items,
  (items) => new Set(items),
  (items) => new Map(items.entries()),
);
const lastNumber = fc.constantFrom(1, 2);

test('the verdict is the same with and without shortcuts, at any length, after any comparisons', () => {
  const earlier = fc.array(lastNumber, { maxLength: 10 });
  fc.assert(
    fc.property(
      design,
      comparison,
      container,
      lastNumber,
      earlier,
      (plan, compare, hold, last, history) => {
        const { make } = generate(plan);
        const isVisible =
          ['public', 'nested'].includes(plan.state) ||
          plan.accessors.some((name) => !SHOW_NOTHING.includes(name));
        for (const n of history) compare(make(n), make(1)).report();
        for (const length of [1, 20]) {
          const many = (n) =>
            hold(Array.from({ length }, (_, at) => make(at === length - 1 ? n : 1)));
          for (const options of [{}, WITHOUT_SHORTCUTS])
            expect(passed(compare(many(last), many(1), options))).toBe(last === 1 || !isVisible);
        }
      },
    ),
  );
});

test('an accessor runs on an object at most once, and only one over private state writes to it', () => {
  const fieldsOf = (instance) => structuredClone({ ...instance });
  fc.assert(
    fc.property(
      design,
      comparison,
      container,
      lastNumber,
      fc.boolean(),
      (plan, compare, hold, last, partial) => {
        const { make, runs } = generate({ ...plan, isWatched: true });
        const untouched = new Map([1, 1, 1, last].map(make).map((each) => [each, fieldsOf(each)]));
        const [a, b, c, d] = untouched.keys();
        passed(compare(hold([a, d, a]), hold([b, c, b]), { partial }));

        const mayChange = STATES[plan.state].isPrivate
          ? plan.accessors.map((name) => ACCESSORS[name][2])
          : [];
        for (const [instance, before] of untouched) {
          expect(runs.get(instance)).toEqual([...new Set(runs.get(instance))]);
          const after = fieldsOf(instance);
          for (const key of mayChange.filter(Boolean)) after[key] = before[key];
          expect(after).toStrictEqual(before);
        }
      },
    ),
  );
});

test('no accessor runs for a verdict that the public fields decide', () => {
  fc.assert(
    fc.property(design, comparison, (plan, compare) => {
      const { make, runs } = generate({ ...plan, isWatched: true });
      const [received, expected] = [make(1), make(1)];
      received.list.reverse();
      expect(compare(received, expected).pass).toBe(false);
      expect([...runs.values()].flat()).toEqual([]);
    }),
  );
});
