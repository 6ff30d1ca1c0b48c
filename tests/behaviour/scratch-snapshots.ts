// Runs the runner's own snapshot matchers on a state that is never saved or counted.

import { stripVTControlCharacters } from 'node:util';
import { IS_JEST } from './runner.ts';

const NOWHERE = '/no/such/file.snap';

/**
 * Runs an assertion with `stored` as the test's first snapshot.
 *
 * @returns The snapshot afterwards, and the failure if there was one.
 */
export function against(stored, assertion, { update = false, snapshotFormat = {} } = {}) {
  const { snapshotState: state, currentTestName, suppressedErrors = [] } = expect.getState();
  const key = `${currentTestName} 1`;
  const options = {
    updateSnapshot: update ? 'all' : 'none',
    snapshotFormat: { escapeString: false, printBasicPrototype: false, ...snapshotFormat },
  };
  const saved = { ...state };
  Object.assign(
    state,
    IS_JEST
      ? new state.constructor(NOWHERE, options)
      : new state.constructor(NOWHERE, NOWHERE, '', options),
  );
  const data = state._snapshotData;
  if (stored !== undefined) data[key] = stored;
  let error;
  try {
    assertion(state);
    // Jest lets a test go on after a failed snapshot.
    error = suppressedErrors.pop();
  } catch (thrown) {
    error = thrown;
  } finally {
    for (const name of Object.keys(state))
      if (!(name in saved) && name !== 'match') delete state[name];
    Object.assign(state, saved);
  }
  const { actual, expected } = error?.matcherResult ?? error ?? {};
  const failure = error && stripVTControlCharacters(error.message);
  return { snapshot: data[key], failure, error, actual, expected };
}

/** What the runner stores for a value. */
export function snapshotOf(value, options) {
  return against(undefined, () => expect(value).toMatchSnapshot(), { ...options, update: true })
    .snapshot;
}

/** Holds `received` against the snapshot of `before`. */
export function compare(before, received, options) {
  return against(snapshotOf(before, options), () => expect(received).toMatchSnapshot(), options);
}
