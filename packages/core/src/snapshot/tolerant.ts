import { configuring } from '#parts';
import { currentStore } from '../options/store.ts';
import { misplaced } from './errors.ts';
import { keepingSnapshots, type SnapshotExpect } from './state.ts';
import { type SnapshotOptions, wrap } from './wrapper.ts';

/** The runner-neutral part of an adapter's `tolerant`. */
export function makeTolerant(
  value: unknown,
  epsilon: unknown,
  options: unknown,
  expect: SnapshotExpect,
): object {
  const { checkEpsilon, checkSnapshotOptions } = configuring();
  const tolerance: SnapshotOptions = {
    ...currentStore().configured.snapshots,
    ...(options !== undefined && checkSnapshotOptions(options, 'options')),
    ...(epsilon !== undefined && { epsilon: checkEpsilon(epsilon) }),
  };
  return wrap({ ...tolerance, value }, () => keepingSnapshots(expect, misplaced()));
}
