// Wraps the functions in Jest's table of matchers: the snapshot matchers, to add a report to their
// message, and once `tolerant` is used all others, to refuse it.

import { misplaced, unsupported } from '#core/snapshot/errors.ts';
import {
  type FailedSnapshot,
  hookState,
  keepingSnapshots,
  type SnapshotExpect,
} from '#core/snapshot/state.ts';
import { isTolerant, makeTolerant, withTolerance } from '#core/snapshot/tolerant.ts';
import { type JestContext, MARGIN, type Matcher, matcherTable, wrapOnce } from './matcher-table.ts';

type Result = { readonly message?: () => string };

const WRAPPED = Symbol.for('nearmatch.hooked');

/** The snapshot matcher that is running, which the state's `match` knows nothing of. */
let running: { readonly isOnError: boolean; failed?: FailedSnapshot } | undefined;

function hook(expect: SnapshotExpect): boolean {
  return hookState(expect, {
    onFailure(failed) {
      if (running) running.failed = failed;
      return undefined;
    },
    isErrorMessage: () => running?.isOnError ?? false,
  });
}

function wrapMatchers(names: RegExp, wrap: (matcher: Matcher, name: string) => Matcher): void {
  const table = matcherTable();
  if (!table?.toMatchSnapshot) throw unsupported('it keeps its matchers in another way');
  for (const [name, matcher] of Object.entries(table)) {
    if (names.test(name)) table[name] = wrapOnce(matcher, WRAPPED, () => wrap(matcher, name));
  }
}

export function attach(runnerExpect: object): void {
  const expect = runnerExpect as SnapshotExpect;
  wrapMatchers(
    /Snapshot/,
    (matcher, name) =>
      function (...args) {
        const isOnError = name.startsWith('toThrow');
        if (isOnError && isTolerant(args[0])) {
          throw keepingSnapshots(expect, misplaced());
        }
        if (!hook(expect) && withTolerance(args[0])) {
          throw keepingSnapshots(expect, unsupported('it has no snapshot state'));
        }
        const outer = running;
        const call: typeof running = { isOnError };
        running = call;
        try {
          const result = matcher.apply(this, args);
          const { failed } = call;
          // A custom matcher may return a promise.
          if (!failed || !('pass' in result)) return result;
          // Jest's own message would print the wrapper that `tolerant` made.
          const own = isTolerant(args[0]) ? undefined : (result as Result).message;
          return { ...result, message: () => messageOf(failed, name, this, own) };
        } finally {
          running = outer;
        }
      },
  );
  // For matchers of other names that are built on Jest's.
  hook(expect);
}

export function tolerantIn(
  runnerExpect: object | undefined,
  value: unknown,
  epsilon: unknown,
  options: unknown,
): object {
  if (!runnerExpect) throw unsupported("Jest's expect is not there");
  const expect = runnerExpect as SnapshotExpect;
  const wrapper = makeTolerant(value, epsilon, options, () =>
    keepingSnapshots(expect, misplaced()),
  );
  attach(expect);
  wrapMatchers(
    /./,
    (matcher) =>
      function (...args) {
        if (args.some(isTolerant)) throw keepingSnapshots(expect, misplaced());
        return matcher.apply(this, args);
      },
  );
  return wrapper;
}

/**
 * Jest's message with the report in it. The diff is of the two texts, since Jest's would print the
 * value again and mark every drifted number.
 *
 * @param own Gives Jest's message, which stays if there is nothing to report.
 */
function messageOf(
  { key, actual, expected = '', expand, report }: FailedSnapshot,
  name: string,
  { promise, utils }: JestContext,
  own: (() => string) | undefined,
): string {
  const color = utils.RECEIVED_COLOR('x') !== 'x';
  const body = report?.({ color, expand, margin: MARGIN });
  if (!body && own) return own();
  return [
    utils.matcherHint(name, undefined, '', { promise }),
    `Snapshot name: \`${key}\``,
    body,
    utils.diff(expected, actual, { aAnnotation: 'Snapshot', expand, includeChangeCounts: true }),
  ]
    .filter(Boolean)
    .join('\n\n');
}
