import { Readable } from 'node:stream';
import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import { describe, expect, test } from 'vitest';
import { equal, passed } from './tables';

const TARGET = {};
const FAMILIES = [compareEqual, compareWithinDelta, compareApprox];
const verdicts = (a, b) => FAMILIES.map((compare) => passed(compare({ a }, { a: b })));

function* count() {
  yield 1;
}
function refuse() {
  throw new Error('refused');
}
function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

describe('content that cannot be read at once', () => {
  test.each([
    ['Promise', () => Promise.resolve(1)],
    ['WeakMap', () => new WeakMap()],
    ['WeakSet', () => new WeakSet()],
    ['WeakRef', () => new WeakRef(TARGET)],
    ['Blob', () => new Blob(['a'])],
    ['File', () => new File(['a'], 'a', { lastModified: 0 })],
    ['a generator', count],
    ['an async generator', async function* () {}],
    ['an array iterator', () => [1].values()],
    ['a Map iterator', () => new Map().keys()],
    ['a web stream', () => new ReadableStream()],
    ['a Node stream', () => Readable.from([1])],
  ])('%s equals only itself', (_name, make) => {
    const value = make();
    expect(verdicts(value, value)).toEqual([true, true, true]);
    expect(verdicts(value, make())).toEqual([false, false, false]);
    expect(verdicts(value, {})).toEqual([false, false, false]);
  });

  test('is never consumed', async () => {
    const [generator, response] = [count(), new Response('a')];
    expect(verdicts(generator, [1])).toEqual([false, false, false]);
    expect(verdicts(response, new Response('b'))).toEqual([false, false, false]);
    expect([...generator]).toEqual([1]);
    expect(await response.text()).toBe('a');
  });
});

describe('a value that throws when read', () => {
  const throwing = { get: refuse, enumerable: true };

  test.each([
    ['a getter', () => Object.defineProperty({}, 'a', throwing)],
    ['an element', () => Object.defineProperty([1, 2], 1, throwing)],
    ['a revoked proxy', () => revoked({})],
    ['a revoked proxy of an array', () => revoked([])],
    ['a proxy that hides its keys', () => new Proxy({}, { ownKeys: refuse })],
    ['a proxy that hides its class', () => new Proxy({}, { getPrototypeOf: refuse })],
    ['a proxy that hides its values', () => new Proxy([1], { get: refuse })],
  ])('%s equals nothing', (_name, make) => {
    const value = make();
    for (const other of [value, make(), {}, [1], undefined, 1, 'a']) {
      expect(verdicts(value, other)).toEqual([false, false, false]);
      expect(verdicts(other, value)).toEqual([false, false, false]);
      expect(equal(value, other)).toBe(false);
      expect(equal(other, value)).toBe(false);
      expect(equal(new Set([value, 0]), new Set([other, 0]))).toBe(false);
      expect(equal(new Map([[value, 0]]), new Map([[other, 0]]))).toBe(false);
    }
  });

  test.each([Map, Set, Date, RegExp, Uint8Array, ArrayBuffer, DataView, Number, URL])(
    'an object with only the prototype of %o equals no other',
    ({ prototype }) => {
      expect(equal(Object.create(prototype), Object.create(prototype))).toBe(false);
    },
  );

  test('is named as the reason when it is the whole received value', () => {
    expect(compareWithinDelta(revoked({}), 1).report()).toContain(
      'an object that throws when read',
    );
  });

  test('is shown in its place, amid the usual context', () => {
    const received = Object.defineProperty({ b: 'neighbour' }, 'a', throwing);
    const report = compareEqual(received, { a: 1, b: 'neighbour' }).report();
    expect(report).toMatch(/a: .*refused/);
    expect(report).toContain('neighbour');
  });
});
