// The runner's own matchers with `explainBuiltIns`, against the same matchers untouched.

const { configure } = require('@nearmatch/core');
const { contest, repeated } = require('./contest.cjs');
const data = require('./data.cjs');
const { failingToEqual } = require('./runner-diff.cjs');

const isJest = typeof vi === 'undefined';
const matchers = isJest
  ? globalThis[Symbol.for('$$jest-matchers-object')].matchers
  : chai.Assertion.prototype;

/** Makes work run with the matchers as they are now. Turning the option off would leave its wrappers. */
function withTodaysMatchers() {
  const properties = Object.fromEntries(
    ['toBe', 'toEqual', 'toHaveBeenCalledWith'].map((name) => [
      name,
      Object.getOwnPropertyDescriptor(matchers, name),
    ]),
  );
  return (work) => (received, expected) => {
    Object.defineProperties(matchers, properties);
    return work(received, expected);
  };
}

const untouched = withTodaysMatchers();
configure({ explainBuiltIns: true });
const explained = withTodaysMatchers();

function onAgainstOff(title, make, work, aim) {
  contest(`${title}, with explainBuiltIns`, make, explained(work), {
    'without it': [aim, untouched(work)],
  });
}

const passing = (matcher) => repeated(1000, (a, b) => void expect(a)[matcher](b));
const smallRecords = () => data.records(1).map(([record]) => record);

function calledMock() {
  const [received, expected] = smallRecords();
  const mock = (isJest ? jest : vi).fn();
  mock(received);
  return [mock, expected];
}

onAgainstOff('1,000 passing toBe', () => [1, 1], passing('toBe'), 0.95);
onAgainstOff('1,000 passing toEqual', smallRecords, passing('toEqual'), 0.95);
onAgainstOff('1,000 passing mock assertions', calledMock, passing('toHaveBeenCalledWith'), 0.95);
onAgainstOff(
  'A failing toEqual on 20,000 records',
  () => data.recordsWithOneChange(20_000),
  failingToEqual,
  1,
);
