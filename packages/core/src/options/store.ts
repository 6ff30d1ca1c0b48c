import { testGlobal } from '../engine/realm.ts';
import type { Configuration } from './types.ts';

/** The options that need a hook in the runner, each with its key in the store. */
const HOOKS = { snapshots: 'hookSnapshots', explainBuiltIns: 'hookBuiltIns' } as const;
type HookedOption = keyof typeof HOOKS;

/** An adapter leaves its hooks here, so that `configure` reaches the runner from any copy. */
interface Store extends Partial<Record<(typeof HOOKS)[HookedOption], () => void>> {
  configured: Configuration;
}

const STORE = Symbol.for('nearmatch.options');

/**
 * The store is on the test's global object, because module state is lost on `resetModules`, differs
 * between copies of Nearmatch, and may outlive a test file. It holds only what the user set, so that
 * copies of different versions can share it.
 */
export function currentStore(): Store {
  return ((testGlobal as Record<symbol, Store | undefined>)[STORE] ??= { configured: {} });
}

/**
 * Calls `hook` whenever `option` is turned on, and at once if it already is. What the hook puts in
 * the runner stays there, so it must look at the store each time that it runs.
 */
export function onConfigured(option: HookedOption, hook: () => void): void {
  const store = currentStore();
  store[HOOKS[option]] = hook;
  if (store.configured[option]) hook();
}

/** Calls the hooks of those options that `options` turns on. */
export function callHooks(options: Configuration): void {
  for (const option of Object.keys(HOOKS) as HookedOption[]) {
    if (options[option]) currentStore()[HOOKS[option]]?.();
  }
}
