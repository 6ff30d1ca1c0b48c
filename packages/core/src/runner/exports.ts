// What each adapter passes on, so that one install is enough.

import { configuring, reporting } from '#parts';
import type * as Core from '../index.ts';

export { approx, withinDelta } from '../api/asymmetric.ts';
export type { AsymmetricMatcher, Epsilon, Options, Reader, Tolerance } from '../index.ts';

export const configure: typeof Core.configure = (options) => configuring().configure(options);
export const diff: typeof Core.diff = (...args) => reporting().diff(...args);
export const dump: typeof Core.dump = (...args) => reporting().dump(...args);
