import { compareApprox, compareEqual, compareWithinDelta, diff, dump } from '@nearmatch/core';
import { describe, expect, test } from 'vitest';

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}
function detached(view) {
  const buffer = view.buffer ?? view;
  structuredClone(buffer, { transfer: [buffer] });
  return view;
}
class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}
class Holder {
  constructor(held) {
    this.held = held;
  }
  get first() {
    return this.held[0];
  }
}

const PLACES = [
  (value) => value,
  (value) => [value],
  (value) => [1, value, 'a'],
  (value) => [[value, 1]],
  (value) => [{ id: 1 }, { id: 2, value }],
  (value) => Array.from({ length: 40 }, (_, index) => (index === 20 ? value : { index })),
  (value) => ({ value }),
  (value) => new Set([value, 1]),
  (value) => new Map([[1, value]]),
  (value) => new Map([[value, 1]]),
  (value) => new Error('failed', { cause: value }),
  (value) => new Box(value),
  (value) => new Holder(value),
];
const OPTIONS = [
  ...['text', 'records', 'data'].map((dataType) => ({ dataType })),
  { unordered: true },
  { partial: true, strict: false, ignore: ['..other'] },
];

describe.each([
  ['a revoked proxy', () => revoked({}), /revoked/],
  ['a revoked proxy of an array', () => revoked([]), /revoked/],
  ['a revoked proxy of a function', () => revoked(() => {}), /revoked/],
  ['a detached Uint8Array', () => detached(new Uint8Array(2)), /detached/],
  ['a detached Float64Array', () => detached(new Float64Array(2)), /detached/],
  ['a detached ArrayBuffer', () => detached(new ArrayBuffer(2)), /detached/],
  ['a detached DataView', () => detached(new DataView(new ArrayBuffer(2))), /detached/],
])('%s', (_name, make, shown) => {
  test.each(OPTIONS)('fails with a report, anywhere in a value, under %j', (options) => {
    for (const place of PLACES) {
      for (const other of [1, Uint8Array.of(1)]) {
        const [broken, sound] = [place(make()), place(other)];
        const verdicts = [
          compareEqual(broken, sound, options),
          compareEqual(sound, broken, options),
          compareWithinDelta([broken], [sound], 0.1, options),
          compareApprox([sound], [broken], 1, options),
        ];
        for (const { pass, report } of verdicts) {
          expect(pass).toBe(false);
          expect(report()).not.toContain('read again');
        }
      }
    }
  });

  test('is shown as such', () => {
    expect(dump(make())).toMatch(shown);
    expect(diff([make()], [1])).toMatch(shown);
    expect(compareEqual({ a: make() }, { a: Uint8Array.of(1) }).report()).toMatch(shown);
  });
});
