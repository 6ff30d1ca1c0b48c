import { expect } from 'vitest';
import { matchers } from './matchers.ts';

export * from '#core/runner/exports.ts';
// Brings the matchers' types along.
export type {} from './matchers.ts';

expect.extend(matchers);
