import { withinDelta } from '@nearmatch/vitest';

test('expect.soft records a failure and goes on', ({ task }) => {
  expect.soft(1).toBeWithinDelta(2);
  expect.soft(1n).toEqualOrDiff(2n);
  const messages = task.result.errors.splice(0).map((error) => error.message);
  task.result.state = 'run';
  expect(messages).toEqual([
    expect.stringContaining('Difference: 1'),
    expect.stringContaining('Expected: 2n'),
  ]);
});

test('expect.poll tries until the value is near', async () => {
  let value = 8;
  await expect.poll(() => (value /= 2), { interval: 1 }).toBeWithinDelta(0, 0.1);
  expect(value).toBe(0.0625);
});

test("a message given to expect() leads the failure's own", () => {
  expect(() => expect(1, 'the area').toBeWithinDelta(2)).toThrow(/^the area: /);
});

test('withinDelta matches the arguments of a mock', () => {
  const draw = vi.fn();
  draw({ x: 0.1 + 0.2 });
  expect(draw).toHaveBeenCalledWith({ x: withinDelta(0.3) });
  expect(draw).not.toHaveBeenCalledWith({ x: withinDelta(0.4) });
});
