import { matchers } from './matchers.ts';
import { register } from './register.ts';

export * from '#core/runner/exports.ts';
// Brings the matchers' types along.
export type {} from './matchers.ts';

register(matchers);
