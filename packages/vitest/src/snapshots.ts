import * as vitest from 'vitest';
import { onConfigured } from '#core/options/store.ts';
import type { Epsilon } from '#core/options/types.ts';
import type { SnapshotOptions } from '#core/snapshot/tolerant.ts';
import { attach, tolerantIn } from './snapshot-hook.ts';

/** Touches nothing of Vitest's until `snapshots` is configured. */
export function offerSnapshots(): void {
  onConfigured('snapshots', () => attach(vitest));
}

/**
 * Lets the numbers in a snapshot differ from the stored ones by `epsilon`, which defaults to the
 * configured one. Keys, strings and all else stay exact, and Vitest stores the value as it always does.
 *
 * @example
 * expect(tolerant(mesh, 1e-9)).toMatchSnapshot();
 * await expect(tolerant(svg, { relative: 1e-12 })).toMatchFileSnapshot('chart.svg');
 */
export function tolerant(value: unknown, epsilon?: Epsilon, options?: SnapshotOptions): object {
  return tolerantIn(vitest, value, epsilon, options);
}
