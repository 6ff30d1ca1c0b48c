// Jest and Vitest's vm pools give each test file a realm: a global object and built-in classes of its
// own. The comparing and reporting code is loaded outside them all (see parts/on-demand.ts), and finds
// here what must be the running file's. Anywhere else these are simply our own.

declare function queueMicrotask(task: () => void): void;

const OWN_GLOBAL = globalThis;

/** The global object of the test that is running. */
export let testGlobal: typeof globalThis = OWN_GLOBAL;
/** The prototypes that the test's own objects and arrays have, for fast paths to look for first. */
export let OBJECT_PROTOTYPE: object = Object.prototype;
export let ARRAY_PROTOTYPE: object = Array.prototype;

function use(realm: typeof globalThis): void {
  testGlobal = realm;
  OBJECT_PROTOTYPE = realm.Object.prototype;
  ARRAY_PROTOTYPE = realm.Array.prototype;
}

/** Works for `realm` until the running code yields. To keep it longer would leak a finished file. */
export function serveRealm(realm: typeof globalThis): void {
  if (realm === testGlobal) return;
  use(realm);
  queueMicrotask(() => use(OWN_GLOBAL));
}

/** A shorter array is read too soon to repay the making of a view. */
const WORTH_A_VIEW = 1000;

/**
 * A typed array as a view of our own realm on the same memory. To V8 each realm's arrays are of another
 * type, and a loop that has met those of several test files runs ten times slower.
 */
export function inOwnRealm(array: Uint8Array, className: string): Uint8Array {
  if (array.length < WORTH_A_VIEW || testGlobal === OWN_GLOBAL) return array;
  const OwnClass = OWN_GLOBAL[className as 'Uint8Array'];
  return new OwnClass(array.buffer, array.byteOffset, array.length);
}

// The build puts these two in place of the global classes, so that `toThrow(TypeError)` knows our errors.

export function TestTypeError(message: string, options?: ErrorOptions): TypeError {
  return new testGlobal.TypeError(message, options);
}

export function TestRangeError(message: string, options?: ErrorOptions): RangeError {
  return new testGlobal.RangeError(message, options);
}
