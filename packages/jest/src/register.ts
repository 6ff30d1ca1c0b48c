import { createRequire } from 'node:module';

interface Extendable {
  extend(matchers: object): void;
}

const load = createRequire(import.meta.url);

function expectFrom(packageName: string): Extendable | undefined {
  try {
    return (load(packageName) as { expect?: Extendable }).expect;
  } catch {
    return undefined;
  }
}

/** Adds matchers to Jest's `expect`, now if it exists and otherwise as soon as it does. */
export function register(matchers: object): void {
  const expect = (globalThis as { expect?: Extendable }).expect ?? expectFrom('@jest/globals');
  if (expect) {
    expect.extend(matchers);
    return;
  }

  // This is `setupFiles`, which runs before Jest makes its `expect`. All copies of the package
  // share their matchers, which serves `injectGlobals: false`, but not their asymmetric forms.
  expectFrom('expect')?.extend(matchers);
  Object.defineProperty(globalThis, 'expect', {
    configurable: true,
    set(value: Extendable) {
      Object.defineProperty(globalThis, 'expect', {
        value,
        configurable: true,
        enumerable: true,
        writable: true,
      });
      value.extend(matchers);
    },
  });
}
