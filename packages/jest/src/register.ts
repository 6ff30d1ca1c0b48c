import { createRequire } from 'node:module';

interface Expect {
  extend(matchers: object): void;
  getState(): object;
}

const OUTSIDE_JEST =
  "@nearmatch/jest added no matchers, because it was loaded outside a Jest test. List it in Jest's " +
  'setupFilesAfterEnv. Under Vitest, use @nearmatch/vitest; with any other expect, pass ' +
  '@nearmatch/jest/matchers to expect.extend; with none, use @nearmatch/core.';
const TOO_EARLY =
  '@nearmatch/jest cannot add its matchers from setupFiles, because the package "expect" is out of ' +
  'its reach. Move it, or the file that imports it, to setupFilesAfterEnv.';

const load = createRequire(import.meta.filename ?? import.meta.url);

interface Package {
  readonly expect?: Expect;
  readonly jest?: { deepUnmock?(packageName: string): unknown };
}

function tryToLoad(packageName: string): Package | undefined {
  try {
    return load(packageName) as Package;
  } catch {
    return undefined;
  }
}

function realExpectPackage(): Package | undefined {
  try {
    // `automock` would hollow it out.
    tryToLoad('@jest/globals')?.jest?.deepUnmock?.('expect');
    return load('expect') as Package;
  } catch {
    return undefined;
  }
}

function runnerExpect(): Expect | undefined {
  // A project may have put another library's `expect`, such as Chai's, in the global's place.
  const { expect } = globalThis as { expect?: Expect };
  return tryToLoad('@jest/globals')?.expect ?? (expect?.extend ? expect : undefined);
}

/**
 * Jest makes its `expect` after `setupFiles`, and then notes the test's path in a state that all
 * copies of `expect` share. Extending a copy instead would lose the asymmetric forms, and waiting
 * for the global would fail under `injectGlobals: false`.
 */
function onceExpectExists(action: () => void): void {
  const state = realExpectPackage()?.expect?.getState();
  if (state === undefined) throw new Error(TOO_EARLY);
  Object.defineProperty(state, 'testPath', {
    configurable: true,
    set(value: string) {
      Object.defineProperty(state, 'testPath', { value, enumerable: true, writable: true });
      action();
    },
  });
}

/** Adds matchers to Jest's `expect`, now if it exists and otherwise as soon as it does. */
export function register(matchers: object, then: (expect: object) => void): void {
  const extend = (expect: Expect | undefined): void => {
    if (!expect) return;
    expect.extend(matchers);
    then(expect);
  };
  const expect = runnerExpect();
  if (expect) extend(expect);
  // Jest supplies this module itself. Anywhere else it is missing, or throws.
  else if (tryToLoad('@jest/globals')) onceExpectExists(() => extend(runnerExpect()));
  else process.emitWarning(OUTSIDE_JEST);
}
