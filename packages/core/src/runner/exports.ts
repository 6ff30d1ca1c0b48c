// What each adapter passes on, so that one install is enough.

export { approx, withinDelta } from '../api/asymmetric.ts';
export { diff } from '../api/diff.ts';
export { dump } from '../api/dump.ts';
export type { AsymmetricMatcher, Epsilon, Options, Reader, Tolerance } from '../index.ts';
export { configure } from '../options/configure.ts';
