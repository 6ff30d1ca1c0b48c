import { MISUSE } from '../engine/misuse-mark.ts';

export function unsupported(finding: string): Error {
  return new Error(
    `Nearmatch cannot give snapshots a tolerance in this test runner, because ${finding}. ` +
      'No snapshot was written. It supports Jest 29 and 30, and Vitest 3, 4 and 5.',
  );
}

export function misplaced(): Error {
  const message =
    'tolerant(…) must be the whole value of a snapshot assertion, as in ' +
    'expect(tolerant(value)).toMatchSnapshot(). It cannot go inside another value, to another ' +
    'matcher, or with property matchers: for those, use toBeWithinDelta or configure({ snapshots }).';
  return Object.defineProperties(new TypeError(message), {
    [MISUSE]: { value: true },
    // Vitest 3 replaces the message of any error that comes up while it checks property matchers.
    message: { get: () => message, set() {} },
  });
}
