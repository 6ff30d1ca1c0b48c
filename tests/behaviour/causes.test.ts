import { failure } from './failure';

test.each(['toBeWithinDelta', 'toBeApprox', 'toEqualOrDiff'])(
  '%s opens its report with the cause',
  (matcher) => {
    const message = failure(() => expect({ xs: [20, 40, 70] })[matcher]({ xs: [10, 20, 35] }));
    expect(message.split('\n')[2]).toBe('Cause at .xs: Got is Expected × 2.');
  },
);

test('a matcher that throws on an item that it was not meant for leaves the report whole', () => {
  const longerThanOne = {
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch: (text) => text.length > 1,
  };
  const message = failure(() =>
    expect(['a', 'x', null]).toBeWithinDelta([longerThanOne, 'x', 'a']),
  );
  expect(message).toContain('2 differences.');
});
