// Vitest makes a file's snapshot state after its set-up, and shows it only once a test has begun.
// So the hook is put in place from `withTest`, which every `expect(value)` in a test calls.
// No matcher is ever wrapped: Vitest counts stack frames to find where an inline snapshot goes.

import { misplaced, unsupported } from '#core/snapshot/errors.ts';
import {
  type FailedSnapshot,
  hookState,
  keepingSnapshots,
  type SnapshotExpect,
} from '#core/snapshot/state.ts';
import { isTolerant, makeTolerant, withTolerance } from '#core/snapshot/tolerant.ts';

interface Vitest {
  readonly expect: SnapshotExpect;
  /** Missing in Bun, which answers an import of Vitest with its own runner. */
  readonly chai?: { readonly Assertion: { readonly prototype: object } };
}

interface Assertion {
  assert: unknown;
  readonly __flags: { readonly object: unknown; readonly message?: string };
  withTest(this: Assertion, test: { readonly id: string }): Assertion;
  [HOOKED]?: true;
}

const HOOKED: unique symbol = Symbol.for('nearmatch.hooked');
const SNAPSHOT_MATCHER = /Snapshot/;
const OTHER_MATCHER = /^(?:toThrow|to[A-Z](?!.*Snapshot)|not$)/;

export function attach({ chai, expect }: Vitest): void {
  const prototype = chai?.Assertion.prototype as Assertion | undefined;
  if (typeof prototype?.withTest !== 'function')
    throw unsupported('it makes assertions in another way');
  if (prototype[HOOKED]) return;
  // oxlint-disable-next-line typescript/unbound-method -- always given its receiver
  const { withTest } = prototype;
  prototype[HOOKED] = true;

  /** The second argument of the latest `expect`, which Vitest puts before a failure's message. */
  let label: { readonly testId: string; readonly text: string | undefined } | undefined;
  const onFailure = (failed: FailedSnapshot): Error | undefined =>
    mismatchError(failed, label?.testId === failed.testId ? label?.text : undefined);

  const refusing = (assertion: Assertion, names: RegExp, error: () => Error): Assertion =>
    new Proxy(assertion, {
      get(target, key, receiver) {
        if (typeof key === 'string' && names.test(key)) throw keepingSnapshots(expect, error());
        return Reflect.get(target, key, receiver);
      },
    });

  prototype.withTest = function (test) {
    const assertion = withTest.call(this, test);
    const { object: received, message: text } = assertion.__flags;
    label = { testId: test.id, text };
    if (!hookState(expect, { onFailure }) && withTolerance(received)) {
      return refusing(assertion, SNAPSHOT_MATCHER, () => unsupported('it has no snapshot state'));
    }
    return isTolerant(received) ? refusing(assertion, OTHER_MATCHER, misplaced) : assertion;
  };

  // After `resolves` or in `poll` the value comes later, and Vitest's own matchers all end here.
  let { assert } = prototype;
  Object.defineProperty(prototype, 'assert', {
    configurable: true,
    get(this: Partial<Assertion>) {
      if (isTolerant(this.__flags?.object)) throw keepingSnapshots(expect, misplaced());
      return assert;
    },
    set(replacement) {
      assert = replacement;
    },
  });
}

export function tolerantIn(
  vitest: Vitest,
  value: unknown,
  epsilon: unknown,
  options: unknown,
): object {
  attach(vitest);
  return makeTolerant(value, epsilon, options, () => keepingSnapshots(vitest.expect, misplaced()));
}

/**
 * Vitest's own error with the report in it; nothing if there is nothing to report. Vitest and
 * editors make their diffs of its two texts.
 */
function mismatchError(
  { key, actual, expected, update, expand, report }: FailedSnapshot,
  label: string | undefined,
): Error | undefined {
  const body = report?.({ color: false, expand, margin: 0 });
  if (!body) return undefined;
  const error = new Error(`${label ? `${label}: ` : ''}Snapshot \`${key}\` mismatched\n\n${body}`);
  const forReview = update && {
    __vitest_error_context__: { meta: { type: 'snapshot', key, update } },
  };
  return Object.assign(error, { actual, expected, diffOptions: { expand } }, forReview);
}
