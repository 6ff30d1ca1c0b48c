// Wraps the functions in Jest's table of matchers: the snapshot matchers, to add a report to their
// message, and once `tolerant` is used all others, to refuse it.

import { misplaced, unsupported } from '#core/snapshot/errors.ts';
import {
  hookState,
  keepingSnapshots,
  type Mismatch,
  type SnapshotExpect,
} from '#core/snapshot/state.ts';
import { makeTolerant } from '#core/snapshot/tolerant.ts';
import { isTolerant, withTolerance } from '#core/snapshot/wrapper.ts';
import { type JestContext, MARGIN, type Matcher, matcherTable, wrapOnce } from './matcher-table.ts';

const WRAPPED = Symbol.for('nearmatch.hooked');

/** The snapshot matcher that is running, which the state's `match` knows nothing of. */
let running: { readonly isOnError: boolean; mismatch?: Mismatch } | undefined;

function hook(expect: SnapshotExpect): boolean {
  return hookState(expect, {
    onMismatch(mismatch) {
      if (running) running.mismatch = mismatch;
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
          const { mismatch } = call;
          // A custom matcher may return a promise.
          if (!mismatch || !('pass' in result)) return result;
          return { ...result, message: () => messageOf(mismatch, name, this) };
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
  const wrapper = makeTolerant(value, epsilon, options, expect);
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

/** As Jest's own, whose diff prints the value again and so would mark every drifted number. */
function messageOf(
  { key, actual, expected = '', expand, report }: Mismatch,
  name: string,
  { promise, utils }: JestContext,
): string {
  const color = utils.RECEIVED_COLOR('x') !== 'x';
  return [
    utils.matcherHint(name, undefined, '', { promise }),
    `Snapshot name: \`${key}\``,
    report?.({ color, expand, margin: MARGIN }),
    utils.diff(expected, actual, { aAnnotation: 'Snapshot', expand, includeChangeCounts: true }),
  ]
    .filter(Boolean)
    .join('\n\n');
}
