// Generators of values that are hard to show, and of pairs that are nearly the same.

import fc from 'fast-check';

const ASCII = [...Array.from("abZ1 \t\n\r\\'|*"), '  ', '\r\n', '\\t', '\\u00a0'];
const INVISIBLE = [
  ...Array.from('\u00a0\u200b\u200d\ufeff\u202e\u2028\u3000\0\u009b\u007f'),
  '\u001b[31m',
];
const SCRIPTS = ['é', 'e\u0301', '\u0301', '中', '國', 'ｱ', '한', '\u1112\u1161\u11ab', 'कि', 'ע'];
const ASTRAL = ['\ud800', '\udc00', '😀', '😁', '👍🏽', '👨‍👩‍👧', '🇵🇹', '❤', '❤️', '1️⃣'];

const fragment = fc.constantFrom(...ASCII, ...INVISIBLE, ...SCRIPTS, ...ASTRAL);
const longRun = fc
  .tuple(fragment, fc.integer({ min: 30, max: 700 }))
  .map(([text, times]) => text.repeat(times));

export const text = fc
  .array(fc.oneof({ arbitrary: fragment, weight: 25 }, { arbitrary: longRun, weight: 1 }), {
    maxLength: 16,
  })
  .map((fragments) => fragments.join(''));

class Point {
  constructor(x) {
    this.x = x;
  }
  copy() {
    return new Point(this.x);
  }
}

class Secret {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}

const UNIQUE = [
  () => Symbol('s'),
  () => Promise.resolve(),
  () => new WeakMap(),
  () => Math.max.bind(null),
  () => [1].values(),
  () => ({ [Symbol('key')]: 1 }),
  () => ({
    get broken() {
      throw new Error('\u001b[31mno');
    },
  }),
];

// A plan builds a value anew each time, so that two values can be equal and share no object.
const always = (arbitrary) => arbitrary.map((value) => () => value);
const built = (arbitrary, build) => arbitrary.map((input) => () => build(input));

const leaf = fc.oneof(
  always(text),
  always(fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double(), fc.bigInt())),
  always(
    fc.constantFrom(
      undefined,
      null,
      true,
      -0,
      () => 1,
      () => 2,
    ),
  ),
  built(fc.integer(), (time) => new Date(time)),
  built(fc.uint8Array({ maxLength: 40 }), (bytes) => Buffer.from(bytes)),
  built(fc.array(fc.float(), { maxLength: 3 }), (items) => Float32Array.from(items)),
  built(text, (message) => new Error(message)),
  built(text, (query) => new URLSearchParams({ query })),
  fc.constantFrom(...UNIQUE),
);

const WRAPPERS = [
  (parts) => parts,
  (parts, keys) => Object.fromEntries(parts.map((part, index) => [keys[index] ?? index, part])),
  (parts) => new Set(parts),
  (parts, keys) => new Map(parts.map((part, index) => [keys[index] ?? { index }, part])),
  (parts) => new Point(parts[0]),
  (parts) => new Secret(parts),
  (parts) => [parts, parts],
  (parts) => {
    const loop = { parts };
    return Object.assign(loop, { loop });
  },
];

/** Pairs of plans that mostly agree. */
const { plans } = fc.letrec((tie) => ({
  plans: fc.oneof(
    { maxDepth: 3 },
    leaf.map((plan) => [plan, plan]),
    fc.tuple(leaf, leaf),
    { arbitrary: tie('containers'), weight: 3 },
  ),
  containers: fc
    .tuple(
      fc.constantFrom(...WRAPPERS),
      fc.array(tie('plans'), { maxLength: 4 }),
      fc.array(text, { maxLength: 3 }),
      fc.integer({ min: 0, max: 12 }),
    )
    .map(([wrap, parts, keys, dropped]) => [
      () =>
        wrap(
          parts.map(([plan]) => plan()),
          keys,
        ),
      () =>
        wrap(
          parts.toSpliced(dropped, 1).map(([, plan]) => plan()),
          keys,
        ),
    ]),
}));

export const dataPair = plans.map((pair) => pair.map((plan) => plan()));

export const textPair = fc
  .tuple(text, text, text, text)
  .map(([before, one, other, after]) => [before + one + after, before + other + after]);

export const anyPair = fc.oneof(textPair, dataPair);

export const display = fc.record(
  {
    width: fc.oneof(fc.integer({ min: 10, max: 50 }), fc.constant(120)),
    maxRows: fc.integer({ min: 1, max: 30 }),
    style: fc.constantFrom('table', 'unified', 'context', 'oldstyle', 'jest'),
    context: fc.constantFrom(0, 1, Infinity),
    dataType: fc.constantFrom('text', 'data', 'records'),
    labels: fc.record({ received: text, expected: text }),
    escapeUnicode: fc.boolean(),
    sortKeys: fc.boolean(),
  },
  { requiredKeys: ['width'] },
);
