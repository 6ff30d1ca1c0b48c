import { configure } from '#adapter';

let restore;
beforeAll(() => {
  restore = configure({ explainBuiltIns: true });
});
afterAll(() => restore());

test('a poll that passes in the end makes no report on its way', async () => {
  const asymmetricMatch = vi.fn((count) => count === 3);
  let count = 0;
  await expect.poll(() => ++count, { interval: 1 }).toEqual({ asymmetricMatch });
  expect(asymmetricMatch).toHaveBeenCalledTimes(3);
});

test('a poll that fails has the report', async () => {
  const polled = expect.poll(() => [1], { interval: 1, timeout: 5 }).toEqual([2]);
  await expect(polled).rejects.toThrow('1 difference, at [0]');
});

test('large values are sent to editors as text, without a diff being made of them', () => {
  const list = (last) => Array.from({ length: 30_000 }, (_, at) => (at < 29_999 ? at : last));
  let failure;
  try {
    expect(list(1)).toEqual(list(2));
  } catch (error) {
    failure = error;
  }
  const { showDiff, actual, message } = failure.toJSON();
  expect(showDiff).toBe(false);
  expect(message).toContain('[29999]');
  expect(actual).toMatch(/^\[\n {2}0,\n[^]* {2}29998,\n {2}1,\n\]$/);
});
