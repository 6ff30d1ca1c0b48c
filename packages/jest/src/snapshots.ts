import { onConfigured } from '#core/options/store.ts';
import type { Epsilon } from '#core/options/types.ts';
import type { SnapshotOptions } from '#core/snapshot/tolerant.ts';
import { attach, tolerantIn } from './snapshot-hook.ts';

let runnerExpect: object | undefined;

/** Touches nothing of Jest's until `snapshots` is configured. */
export function offerSnapshots(expect: object): void {
  runnerExpect = expect;
  onConfigured('snapshots', () => attach(expect));
}

/**
 * Lets the numbers in a snapshot differ from the stored ones by `epsilon`, which defaults to the
 * configured one. Keys, strings and all else stay exact, and Jest stores the value as it always does.
 *
 * @example
 * expect(tolerant(mesh, 1e-9)).toMatchSnapshot();
 * expect(tolerant(chart, { relative: 1e-12 }, { numbersInText: true })).toMatchInlineSnapshot();
 */
export function tolerant(value: unknown, epsilon?: Epsilon, options?: SnapshotOptions): object {
  return tolerantIn(runnerExpect, value, epsilon, options);
}
