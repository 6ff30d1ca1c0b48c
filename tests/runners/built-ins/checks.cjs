// Two test files run this in one worker. Whichever is second must find nothing left by the first.

const { configure, tolerant } = require('@nearmatch/jest');

const { matchers } = globalThis[Symbol.for('$$jest-matchers-object')];
const failing = () => expect([1]).toEqual([2]);

test('nothing is wrapped or explained before the option is on', () => {
  expect(Object.getPrototypeOf(matchers.toEqual).name).toBe('');
  expect(failing).toThrow('Expected  - 1');
});

test('reports can be turned on after tolerant() has wrapped the same matchers', () => {
  const wrapped = tolerant([1]);
  configure({ explainBuiltIns: true });
  expect(failing).toThrow('1 difference, at [0]');
  expect(() => expect(wrapped).toEqual([1])).toThrow(/snapshot/i);
});
