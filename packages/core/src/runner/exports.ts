// What each adapter passes on, so that one install is enough.

export type { AsymmetricMatcher, Epsilon, Options, Reader, Tolerance } from '../index.ts';
export { approx, configure, diff, dump, withinDelta } from '../index.ts';
