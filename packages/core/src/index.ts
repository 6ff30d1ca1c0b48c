export { type AsymmetricMatcher, approx, withinDelta } from './api/asymmetric.ts';
export { compareApprox, compareEqual, compareWithinDelta } from './api/compare.ts';
export { diff } from './api/diff.ts';
export { dump } from './api/dump.ts';
export { editDistance } from './api/edit-distance.ts';
export { configure } from './options/configure.ts';
export type { Epsilon, Options, Reader, Tolerance } from './options/types.ts';
export type { Verdict } from './verdict/verdict.ts';
