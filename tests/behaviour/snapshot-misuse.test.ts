import { tolerant, withinDelta } from '#adapter';
import { failure } from './failure.ts';
import { against } from './scratch-snapshots.ts';

const MISPLACED = 'tolerant(…) must be the whole value of a snapshot assertion';
const UNSUPPORTED = 'Nearmatch cannot give snapshots a tolerance in this test runner';

test("nothing of the runner's is hooked until it is needed", () => {
  const isHooked = () => Object.hasOwn(expect.getState().snapshotState, 'match');
  against('1', () => expect(1).toMatchSnapshot());
  expect(isHooked()).toBe(false);
  against('1', () => expect(tolerant(1)).toMatchSnapshot());
  expect(isHooked()).toBe(true);
});

test.each(
  Object.entries({
    'in an object': () => expect({ a: tolerant(1) }).toMatchSnapshot(),
    'in another tolerant': () => expect(tolerant([tolerant(1)])).toMatchSnapshot(),
    'in tolerant itself': () => expect(tolerant(tolerant(1))).toMatchSnapshot(),
    'with property matchers': () => expect(tolerant({ a: 1 })).toMatchSnapshot({ a: 1 }),
    'as the property matchers': () => expect({ a: 1 }).toMatchSnapshot(tolerant({ a: 1 })),
    'around a function that throws': () =>
      expect(tolerant(() => BigInt(0.5))).toThrowErrorMatchingSnapshot(),
    toEqual: () => expect(tolerant(1)).toEqual(1),
    toBeDefined: () => expect(tolerant(1)).toBeDefined(),
    'not.toBeNull': () => expect(tolerant(1)).not.toBeNull(),
    toBeWithinDelta: () => expect(tolerant(1)).toBeWithinDelta(1),
    'expected by toEqual': () => expect(1).toEqual(tolerant(1)),
    'expected by not.toBe': () => expect(1).not.toBe(tolerant(1)),
    'expected by not.toEqualOrDiff': () => expect(1).not.toEqualOrDiff(tolerant(1)),
    'expected by not.toBeWithinDelta': () => expect({}).not.toBeWithinDelta(tolerant({})),
    'expected by withinDelta': () => expect([1]).not.toEqual([withinDelta(tolerant(1))]),
    'nested, in not.toEqual': () => expect([tolerant(1)]).not.toEqual([1]),
    'nested, in not.toEqualOrDiff': () => expect([tolerant(1)]).not.toEqualOrDiff([1]),
    'in JSON': () => expect(JSON.stringify(tolerant(1))).toMatchSnapshot(),
  }),
)('a misplaced tolerant is an error, and nothing is written: %s', (_, assertion) => {
  const outcome = against('stored', assertion, { update: true });
  expect(outcome.failure).toContain(MISPLACED);
  expect(outcome.snapshot).toBe('stored');
});

test('a promise of one, given to another matcher, is an error too', async () => {
  const assertion = async () => expect(Promise.resolve(tolerant(1))).resolves.toBeDefined();
  await expect(assertion()).rejects.toThrow(MISPLACED);
});

test('bad arguments are named', () => {
  expect(failure(() => tolerant(1, '5%'))).toMatch(/^epsilon must be a number/);
  expect(failure(() => tolerant(1, 1, { numbersInText: 1 }))).toMatch(/numbersInText must be/);
  expect(failure(() => tolerant(1, 1, { numbers: true }))).toContain(
    "Did you mean 'numbersInText'",
  );
});

test('a state that keeps snapshots in another way is an error', () => {
  const outcome = against(
    '1',
    (state) => {
      state._snapshotData = new Map();
      expect(tolerant(2)).toMatchSnapshot();
    },
    { update: true },
  );
  expect(outcome.failure).toContain(UNSUPPORTED);
  expect(outcome.snapshot).toBe('1');
});

test('a runner without a snapshot state is an error', () => {
  const { snapshotState } = expect.getState();
  expect.setState({ snapshotState: {} });
  try {
    expect(failure(() => expect(tolerant(2)).toMatchSnapshot())).toContain(UNSUPPORTED);
  } finally {
    expect.setState({ snapshotState });
  }
});
