import { callHooks, currentStore } from './store.ts';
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
  parseText: [],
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

const withDefaults = new WeakMap<Configuration, Settings>();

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
  callHooks(checked);
  const store = currentStore();
  const before = store.configured;
  store.configured = merge(before, checked);
  return () => {
    store.configured = before;
  };
}

/** A call's options over the configured ones over the defaults. */
export function settingsFor(options: unknown): Settings {
  const { configured } = currentStore();
  let settings = withDefaults.get(configured);
  if (settings === undefined)
    withDefaults.set(configured, (settings = merge(DEFAULTS, configured)));
  return options === undefined ? settings : merge(settings, checkOptions(options));
}
