import { describe, expect, test } from 'vitest';
import { equal, testDistinct, withProperties } from './tables';

const bytes = (...values) => Uint8Array.from(values).buffer;
const each = (make, ...inputs) => inputs.map((input) => () => make(input));

class Deadline extends Date {}
class Zoned extends Date {
  #zone;
  constructor(zone) {
    super(0);
    this.#zone = zone;
  }
  get zone() {
    return this.#zone;
  }
}
class Route extends URL {
  method;
  constructor(method) {
    super('https://example.test/');
    this.method = method;
  }
}
class HttpError extends Error {
  #status;
  constructor(status) {
    super('a');
    this.#status = status;
  }
  get status() {
    return this.#status;
  }
}

describe('binary data', () => {
  testDistinct([
    [
      'types',
      ...each((type) => type.from([1]), Uint8Array, Int8Array, Buffer, Float32Array, Array),
    ],
    ['empty', () => new Uint8Array(), () => new Int8Array(), () => bytes()],
    ['floats', ...each((x) => Float64Array.of(x), 0, -0, NaN, 5e-324)],
    ['bigints', ...each((x) => BigInt64Array.of(x), 2n ** 60n, 2n ** 60n + 1n)],
    ['Buffers', ...each((text) => Buffer.from(text), 'ab', 'ac', 'ab\0')],
    [
      'raw memory',
      () => bytes(0),
      () => bytes(1),
      () => bytes(0, 0),
      () => new SharedArrayBuffer(1),
      () => new DataView(bytes(0)),
      () => new DataView(bytes(0, 1), 1),
    ],
  ]);

  test('a view is only the part that it shows', () => {
    expect(equal(new Uint8Array(bytes(9, 1, 9), 1, 1), Uint8Array.of(1))).toBe(true);
    expect(equal(new DataView(bytes(9, 1, 9), 1, 1), new DataView(bytes(1)))).toBe(true);
  });
});

describe('dates, patterns and boxed primitives', () => {
  testDistinct([
    ['dates', ...each((time) => new Date(time), 0, 1, NaN), () => 0],
    [
      'dates with more to them',
      () => new Date(0),
      () => withProperties(new Date(0), { a: 1 }),
      () => new Deadline(0),
      () => new Zoned('UTC'),
      () => new Zoned('CET'),
    ],
    [
      'patterns',
      () => /a/,
      () => /a/g,
      () => /b/,
      () => '/a/',
      () => withProperties(/a/, { a: 1 }),
    ],
    ['boxes', ...each(Object, 0, -0, NaN, 0n, '0', '', false, true, Symbol.iterator), () => 0],
    ['boxes with properties', ...each((a) => withProperties(Object('ab'), { a }), 1, 2)],
  ]);
});

describe('errors', () => {
  testDistinct([
    [
      'name and message',
      () => new Error('a'),
      () => new Error('b'),
      () => new TypeError('a'),
      () => withProperties(new Error('a'), { name: 'Other' }),
      () => ({ name: 'Error', message: 'a' }),
    ],
    [
      'cause',
      () => new Error('a'),
      ...each((cause) => new Error('a', { cause }), undefined, 1, new Error('x'), new Error('y')),
    ],
    ['errors', ...each((errors) => new AggregateError(errors, 'a'), [], [1], [2])],
    ['own properties', ...each((code) => withProperties(new Error('a'), { code }), 1, 2)],
    ['private state', () => new HttpError(404), () => new HttpError(500)],
    ['DOMException', ...each((name) => new DOMException('a', name), 'AbortError', 'DataError')],
  ]);

  test('the stack never counts', () => {
    const error = Object.defineProperty(new Error('a'), 'stack', { value: '', enumerable: true });
    expect(equal(error, new Error('a'))).toBe(true);
  });
});

describe('functions', () => {
  testDistinct([
    ['by source', () => (x) => x + 1, () => (x) => x + 2, () => async (x) => x + 1],
    ['native', () => Math.min, () => Math.max],
  ]);

  test('bound and native functions of one name are equal only to themselves', () => {
    const bound = Math.min.bind(null, 1);
    expect(equal(bound, bound)).toBe(true);
    expect(equal(bound, Math.min.bind(null, 2))).toBe(false);
    expect(equal(Object.getPrototypeOf, Reflect.getPrototypeOf)).toBe(false);
  });
});

describe('web classes', () => {
  const form = (value) => {
    const data = new FormData();
    data.append('a', value);
    return data;
  };
  const cookies = (values) => new Headers(values.map((value) => ['set-cookie', value]));

  testDistinct([
    ['URL', ...each((end) => new URL(`https://example.test/${end}`), '', 'a', '?a', '#a')],
    ['a subclass of URL', () => new Route('GET'), () => new Route('PUT')],
    ['URLSearchParams', ...each((text) => new URLSearchParams(text), 'a=1', 'a=2', 'a=1&a=1')],
    ['Headers', ...each((init) => new Headers(init), {}, { a: '1' }, { a: '2' }, { b: '1' })],
    ['repeated headers', ...each(cookies, ['a', 'b'], ['c', 'b'], ['a, b'])],
    ['FormData', ...each(form, '1', '2')],
    ['Intl.Locale', ...each((tag) => new Intl.Locale(tag), 'en', 'en-GB')],
  ]);

  test('earlier use leaves no trace', () => {
    const used = new URL('https://example.test/?a=1');
    used.searchParams.set('a', '2');
    expect(equal(used, new URL('https://example.test/?a=2'))).toBe(true);
    expect(equal(new Headers({ B: '1', a: '2' }), new Headers({ a: '2', b: '1' }))).toBe(true);
  });
});
