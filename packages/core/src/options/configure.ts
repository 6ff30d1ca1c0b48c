import type { Configuration, Settings } from './types.ts';
import { checkConfiguration, checkOptions } from './validate.ts';

const DEFAULTS: Settings = {
  epsilon: 1e-6,
  tolerance: '5%',
  percentOf: 'received',
  nanEqual: false,
  strict: true,
  hiddenState: true,
  partial: false,
  numbersInText: false,
  ignoreText: [],
  readers: [],
  functions: 'source',
  sortKeys: true,
  style: 'table',
  labels: { received: 'Got', expected: 'Expected' },
  maxRows: 200,
  escapeUnicode: false,
  raw: false,
  usesShortcuts: true,
};

/** The options that need a hook in the runner, each with its key in the store. */
const HOOKS = { snapshots: 'hookSnapshots', explainBuiltIns: 'hookBuiltIns' } as const;
type HookedOption = keyof typeof HOOKS;

/** An adapter leaves its hooks here, so that `configure` reaches the runner from any copy. */
interface Store extends Partial<Record<(typeof HOOKS)[HookedOption], () => void>> {
  configured: Configuration;
}

// On the global object, because module state is lost on `resetModules` and differs between the
// ESM build, the CJS build and the copy inside each adapter. It holds only what the user set, so
// that copies of different versions can share it.
const store: Store = ((globalThis as Record<symbol, Store | undefined>)[
  Symbol.for('nearmatch.options')
] ??= { configured: {} });

let cached = { of: store.configured, settings: merge(DEFAULTS, store.configured) };

function merge<Base extends Configuration>(base: Base, options: Configuration): Base {
  const merged = { ...base, ...options, labels: { ...base.labels, ...options.labels } };
  if (options.readers) merged.readers = [...options.readers, ...(base.readers ?? [])];
  return merged;
}

/**
 * Sets options for every later call, on top of those already set. Readers are added to those
 * already set, and asked first.
 *
 * @returns A function that restores the options as they were before this call.
 * @example
 * const restore = configure({ epsilon: 1e-9, style: 'unified' });
 * restore();
 */
export function configure(options: Configuration): () => void {
  const checked = checkConfiguration(options);
  for (const option of Object.keys(HOOKS) as HookedOption[]) {
    if (checked[option]) store[HOOKS[option]]?.();
  }
  const before = store.configured;
  store.configured = merge(before, checked);
  return () => {
    store.configured = before;
  };
}

/**
 * Calls `hook` whenever `option` is turned on, and at once if it already is. What the hook puts in
 * the runner stays there, so it must look at the settings each time that it runs.
 */
export function onConfigured(option: HookedOption, hook: () => void): void {
  store[HOOKS[option]] = hook;
  if (store.configured[option]) hook();
}

/** A call's options over the configured ones over the defaults. */
export function settingsFor(options: unknown): Settings {
  if (cached.of !== store.configured) {
    cached = { of: store.configured, settings: merge(DEFAULTS, store.configured) };
  }
  return options === undefined ? cached.settings : merge(cached.settings, checkOptions(options));
}
