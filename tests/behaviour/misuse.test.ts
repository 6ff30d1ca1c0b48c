import { approx, configure, withinDelta } from '#adapter';
import { errorOf, failure } from './failure';

test.each([
  ['toBeWithinDelta', [1, 0], 'RangeError', /epsilon .* but got 0/],
  ['toBeWithinDelta', [1, Number.NaN], 'RangeError', /epsilon .* but got NaN/],
  ['toBeWithinDelta', [1, Infinity], 'RangeError', /epsilon .* but got Infinity/],
  ['toBeWithinDelta', [1, '0.1'], 'TypeError', /epsilon must be a number.* but got '0.1'/],
  ['toBeWithinDelta', [1, null], 'TypeError', /epsilon .* but got null/],
  ['toBeWithinDelta', [1, {}], 'RangeError', /epsilon must set/],
  ['toBeWithinDelta', [1, { absolute: 0, relative: 0 }], 'RangeError', /absolute: 0, relative: 0/],
  ['toBeWithinDelta', [1, { ulps: 1.5 }], 'RangeError', /epsilon.ulps must be a whole number/],
  ['toBeWithinDelta', [1, { rel: 1e-3 }], 'TypeError', /'rel'. Did you mean 'relative'/],
  ['toBeWithinDelta', [true], 'TypeError', /expected must be a number.* but got true/],
  ['toBeWithinDelta', [], 'TypeError', /expected .* but got undefined/],
  ['toBeWithinDelta', [Promise.resolve(1)], 'TypeError', /expected .* Promise/],
  ['toBeApprox', [1, -1], 'RangeError', /tolerance .* but got -1/],
  ['toBeApprox', [1, '-5%'], 'RangeError', /tolerance .* but got '-5%'/],
  ['toBeApprox', [1, 'five%'], 'RangeError', /tolerance .* but got 'five%'/],
  ['toBeApprox', [1, '5'], 'RangeError', /tolerance/],
  ['toBeApprox', [null], 'TypeError', /expected .* but got null/],
  ['toBeApprox', [/1/], 'TypeError', /expected .* RegExp/],
  ['toBeApproxNumber', ['12px'], 'TypeError', /decimal numeral.* but got '12px'/],
  ['toBeApproxInteger', [''], 'TypeError', /decimal numeral/],
  ['toEqualOrDiff', [1, { context: 1.5 }], 'RangeError', /context .* but got 1.5/],
  ['toEqualOrDiff', [1, { style: 'fancy' }], 'RangeError', /'unified'.* but got 'fancy'/],
  ['toEqualOrDiff', [1, { contxt: 1 }], 'TypeError', /Did you mean 'context'/],
  ['toEqualOrDiff', [1, { labels: { got: 'x' } }], 'TypeError', /labels has an unknown key 'got'/],
  ['toEqualOrDiff', [1, { width: 3 }], 'RangeError', /width .* from 10/],
  [
    'toEqualOrDiff',
    [1, 'a name'],
    'TypeError',
    /options must be an object.* goes in \{ message \}/,
  ],
  ['toEqualOrDiff', [1, 0.01], 'TypeError', /write \{ epsilon: 0.01 \}/],
  ['toEqualOrDiff', [1, { message: 17 }], 'TypeError', /message must be a string, but got 17/],
  ['toBeWithinDelta', [1, { partial: true }], 'TypeError', /'partial'.* Options go third/],
  ['toBeWithinDelta', [1, { relativ: 1 }], 'TypeError', /Did you mean 'relative'.* period\.$/],
  ['toBeWithinDelta', [1, '5%'], 'TypeError', /write \{ relative: 0.05 \}/],
  ['toBeWithinDelta', [1, '0.7%'], 'TypeError', /write \{ relative: 0.007 \}/],
  ['toBeApprox', [1, { as: 'number' }], 'TypeError', /tolerance must be.* Options go third/],
  ['toBeApprox', [1, { relative: 0.05 }], 'TypeError', /is for toBeWithinDelta/],
])('%s(...%o) throws, with or without .not', (name, args, errorName, message) => {
  for (const assertion of [expect(1), expect(1).not]) {
    const error = errorOf(() => assertion[name](...args));
    expect(error.name).toBe(errorName);
    expect(error.message).toMatch(message);
    expect(error.stack).not.toMatch(/packages.\w+.dist/);
  }
});

test.each([
  ['toBeWithinDelta', undefined, 1, 'must be a number, but got undefined'],
  ['toBeWithinDelta', null, 0, 'must be a number, but got null'],
  ['toBeWithinDelta', '1', 1, "must be a number, but got '1'"],
  ['toBeWithinDelta', 1, '1', 'must be a string, but got 1'],
  ['toBeWithinDelta', [1], 1, 'must be a number, but got an array'],
  ['toBeWithinDelta', 1, [1], 'must be an array, object, Map or Set'],
  ['toBeWithinDelta', 0, new Date(0), 'must be a Date'],
  ['toBeWithinDelta', Promise.resolve(1), 1, 'await it'],
  ['toBeApprox', undefined, '', 'must be a string'],
  ['toBeApprox', 'a', 5, 'must be a number or a decimal numeral'],
  ['toBeApproxNumber', '1,234.5', 1, 'decimal numeral'],
  ['toBeApproxInteger', 'abc', 0, 'decimal numeral'],
  ['toEqualOrDiff', Promise.resolve({}), {}, 'await it'],
])('%s fails on %o against %o, with or without .not', (name, received, expected, reason) => {
  expect(failure(() => expect(received)[name](expected))).toContain(reason);
  expect(failure(() => expect(received).not[name](expected))).toContain(reason);
});

test('inside a structure or an asymmetric match, the wrong kind is an ordinary mismatch', () => {
  expect({ a: '1' }).not.toBeWithinDelta({ a: 1 });
  expect(['1']).toEqual([expect.not.toBeWithinDelta(1)]);
  expect([undefined]).not.toEqual([expect.toBeApprox('')]);
});

test('withinDelta and approx refuse bad arguments at once', () => {
  expect(() => withinDelta(1, 0)).toThrow(/epsilon/);
  expect(() => approx(1, '5')).toThrow(/tolerance/);
});

test('a failed configure changes nothing', () => {
  expect(() => configure({ epsilon: 1, style: 'fancy' })).toThrow(/style/);
  expect(() => configure({ epsilon: 1, partial: true })).toThrow(/partial cannot be configured/);
  expect(() => configure({ epsilon: 1, as: 'string' })).toThrow(/as cannot be configured/);
  expect(1.5).not.toBeWithinDelta(1);
});
