import { createRequire } from 'node:module';

interface Expect {
  extend(matchers: object): void;
  getState(): object;
}

const inProject = `${process.cwd()}/package.json`;
// Jest 29 has only the URL, and a user's bundle may have neither.
const here = import.meta.filename ?? import.meta.url ?? inProject;
const load = createRequire(here);

/** The packages' names differ by how they were installed. */
const SCOPE = here.includes('@nearmatch') ? '@nearmatch' : 'nearmatch';
const CORE = SCOPE === 'nearmatch' ? SCOPE : `${SCOPE}/core`;
const OUTSIDE_JEST =
  `${SCOPE}/jest added no matchers, because it was loaded outside a Jest test. List it in Jest's ` +
  `setupFilesAfterEnv. Under Vitest, use ${SCOPE}/vitest; with any other expect, pass ` +
  `${SCOPE}/jest/matchers to expect.extend; with none, use ${CORE}.`;
const TOO_EARLY =
  `${SCOPE}/jest cannot add its matchers from setupFiles, because the package "expect" is out of ` +
  'its reach. Move it, or the file that imports it, to setupFilesAfterEnv.';

/** Each depends on the next. Yarn's Plug'n'Play lets a package load only what it depends on. */
const FROM_PROJECT_TO_EXPECT = ['jest', '@jest/core', 'jest-snapshot', 'expect'];

interface Package {
  readonly expect?: Expect;
  readonly jest?: { deepUnmock?(packageName: string): unknown };
}

function orUndefined<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

function tryToLoad(packageName: string): Package | undefined {
  return orUndefined(() => load(packageName) as Package);
}

function realExpectPackage(): Package | undefined {
  const resolveFrom = (file: string, name: string): string => createRequire(file).resolve(name);
  const path =
    orUndefined(() => load.resolve('expect')) ??
    orUndefined(() => FROM_PROJECT_TO_EXPECT.reduce(resolveFrom, inProject));
  if (path === undefined) return undefined;
  // `automock` would hollow it out.
  tryToLoad('@jest/globals')?.jest?.deepUnmock?.(path);
  return tryToLoad(path);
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
