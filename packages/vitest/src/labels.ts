// Before 4.1, Vitest does not show a matcher its assertion, which holds the label of
// `expect(value, 'label')`. It drops the label, or prints it in place of the report.

import * as vitest from 'vitest';
import { pointAtCaller } from '#core/engine/host.ts';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Tries a stand-in under one of our own names, which the real matcher then replaces. */
function hidesAssertion(name: string): boolean {
  let hides = false;
  vitest.expect.extend({
    [name](this: object) {
      hides = !('assertion' in this);
      return { pass: true, message: () => '' };
    },
  });
  try {
    (new vitest.chai.Assertion(undefined) as unknown as Methods)[name]();
  } catch {
    // Outside a test file no assertion can run.
  }
  return hides;
}

/** A matcher's context starts as a copy of the state of `expect`, so the assertion goes by that. */
function showAssertionTo(name: string): void {
  const methods = vitest.chai.Assertion.prototype as unknown as Methods;
  const method = methods[name];
  methods[name] = function labelled(...args) {
    vitest.expect.setState({ assertion: this as never });
    try {
      return method.apply(this, args);
    } catch (error) {
      throw isFailure(error) ? pointAtCaller(error, labelled) : error;
    } finally {
      vitest.expect.setState({ assertion: undefined });
    }
  };
}

function isFailure(error: unknown): error is Error {
  return error instanceof Error && error.name === 'AssertionError';
}

/** `expect.extend`, such that failures keep their labels in every version. */
export function extendWithLabels(matchers: Parameters<typeof vitest.expect.extend>[0]): void {
  const names = Object.keys(matchers);
  // Bun answers an import of Vitest with its own runner, which has no Chai and keeps labels itself.
  const needsHelp = 'chai' in vitest && hidesAssertion(names[0]);
  vitest.expect.extend(matchers);
  if (needsHelp) names.forEach(showAssertionTo);
}
