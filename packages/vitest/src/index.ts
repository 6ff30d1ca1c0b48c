import { extendWithLabels } from './labels.ts';
import { matchers } from './matchers.ts';

export * from '#core/runner/exports.ts';
// Brings the matchers' types along.
export type {} from './matchers.ts';

extendWithLabels(matchers);
