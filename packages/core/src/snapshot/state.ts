// All that Nearmatch knows of the snapshot state of Jest and Vitest. Their snapshot matchers all end
// in its `match`, which prints a value and then counts, fails or writes. That is left to the runner:
// only the printed text is changed. Its two private fields are only read.

import { pointAtCaller } from '../engine/host.ts';
import { tagOf } from '../engine/intrinsics.ts';
import { unsupported } from './errors.ts';
import type { Respelled } from './respell.ts';
import { matchAsPrinted, matchAsText } from './stand-in.ts';
import { withTolerance } from './tolerant.ts';

interface MatchOptions {
  readonly received: unknown;
  readonly testName: string;
  readonly testId?: string;
  readonly key?: string;
  readonly isInline?: boolean;
  readonly inlineSnapshot?: string;
  /** Vitest's `toMatchFileSnapshot`. */
  readonly rawSnapshot?: { readonly content?: string };
}

interface MatchResult {
  readonly pass: boolean;
  readonly key: string;
  readonly actual: string;
  readonly expected: string | undefined;
  /** From Vitest 5 on: what its interactive review writes if the user accepts the change. */
  readonly update?: object;
}

interface SnapshotState {
  match(options: MatchOptions): MatchResult;
  save(): unknown;
  markSnapshotsAsCheckedForTest?(testName: string): void;
  readonly expand?: boolean;
  readonly _counters: Map<string, number>;
  readonly _snapshotData: Readonly<Record<string, string | undefined>>;
  [HOOKED]?: true;
}

export interface SnapshotExpect {
  getState(): object;
  addSnapshotSerializer(plugin: object): void;
}

/** A snapshot with a tolerance that differs from the stored one. */
export interface FailedSnapshot extends MatchResult {
  readonly report: Respelled['report'];
  readonly expand: boolean;
  readonly testId: string | undefined;
}

export interface Adapter {
  /** May return an error, to be thrown in place of the runner's. */
  onFailure(failed: FailedSnapshot): Error | undefined;
  /** Whether the string being matched is a thrown error's message, and not the user's value. */
  isErrorMessage?(): boolean;
}

const HOOKED: unique symbol = Symbol.for('nearmatch.hooked');
/** More than the frames that the hook and the stand-in add to a stack. */
const EXTRA_FRAMES = 20;

function stateOf(expect: SnapshotExpect): { state?: SnapshotState; testName?: string } {
  const { snapshotState, currentTestName, currentConcurrentTestName } = expect.getState() as {
    snapshotState?: SnapshotState;
    currentTestName?: string;
    currentConcurrentTestName?: () => string | undefined;
  };
  return { state: snapshotState, testName: currentConcurrentTestName?.() ?? currentTestName };
}

/** Under `-u`, runners delete the snapshots that a test did not reach. An error of ours must not. */
export function keepingSnapshots(expect: SnapshotExpect, error: Error): Error {
  const { state, testName } = stateOf(expect);
  if (testName !== undefined) state?.markSnapshotsAsCheckedForTest?.(testName);
  return error;
}

/** Hooks the state of the current test file, once, and returns whether there is one to hook. */
export function hookState(expect: SnapshotExpect, adapter: Adapter): boolean {
  const { state } = stateOf(expect);
  if (typeof state?.match !== 'function') return false;
  if (state[HOOKED]) return true;
  state[HOOKED] = true;
  const original = state.match.bind(state);

  state.match = function match(options) {
    const given = withTolerance(options.received);
    if (!given) return withLongerStacks(() => original(options));
    const tolerant = adapter.isErrorMessage?.() ? { numbersInText: false, ...given } : given;
    if (typeof state._counters?.get !== 'function' || tagOf(state._snapshotData) !== 'Object') {
      throw keepingSnapshots(expect, unsupported('it keeps snapshots in another way'));
    }

    const keys = possibleKeys(state, options);
    const stored = storedText(state, options, keys);
    const run = (received: unknown): MatchResult =>
      withLongerStacks(() => original({ ...options, received }));
    const { result, respelled } =
      options.rawSnapshot && typeof tolerant.value === 'string'
        ? matchAsText(tolerant, stored, run)
        : matchAsPrinted(tolerant, stored, run, (plugin) => expect.addSnapshotSerializer(plugin));

    // The key and the stored text were worked out from private fields. The result must confirm them.
    const missedStored = !result?.pass && stored === undefined && result?.expected !== undefined;
    if (!respelled || missedStored || !keys.includes(result?.key)) {
      // It is too late to stop this call, but not to keep what it did from the disk.
      state.save = () => ({ deleted: false, saved: false });
      throw unsupported('it names or prints snapshots in another way');
    }
    if (result.pass || stored === undefined) return result;
    const error = adapter.onFailure({
      ...result,
      report: respelled.report,
      expand: !!state.expand,
      testId: options.testId,
    });
    if (error) throw pointAtCaller(error, match);
    return result;
  };
  return true;
}

/** The key of the snapshot that is about to be matched. Jest 30 escapes line breaks in it. */
function possibleKeys(state: SnapshotState, { key, testName }: MatchOptions): string[] {
  const plain = key || `${testName} ${(state._counters.get(testName) ?? 0) + 1}`;
  return [plain, plain.replaceAll('\r', '\\r').replaceAll('\n', '\\n')];
}

function storedText(
  { _snapshotData: data }: SnapshotState,
  { isInline, inlineSnapshot, rawSnapshot }: MatchOptions,
  [plain, escaped]: readonly string[],
): string | undefined {
  if (isInline) return inlineSnapshot;
  return rawSnapshot ? rawSnapshot.content : (data[plain] ?? data[escaped]);
}

/** Vitest finds the call of an inline snapshot in a stack trace, to which the hook adds frames. */
function withLongerStacks<Result>(action: () => Result): Result {
  const errors = Error as { stackTraceLimit?: number };
  const limit = errors.stackTraceLimit;
  if (!limit) return action();
  errors.stackTraceLimit = limit + EXTRA_FRAMES;
  try {
    return action();
  } finally {
    errors.stackTraceLimit = limit;
  }
}
