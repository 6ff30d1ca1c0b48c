// What checks the options that a set-up file gives.

export { serveRealm } from '../engine/realm.ts';
export { checkEpsilon } from '../options/check-limits.ts';
export { configure } from '../options/configure.ts';
export { checkSnapshotOptions } from '../options/validate.ts';
