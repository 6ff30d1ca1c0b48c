import { offerBuiltIns } from './built-ins.ts';
import { matchers } from './matchers.ts';
import { register } from './register.ts';
import { offerSnapshots } from './snapshots.ts';

export * from '#core/runner/exports.ts';
// Brings the matchers' types along.
export type {} from './matchers.ts';
export { tolerant } from './snapshots.ts';

register(matchers, (expect) => {
  offerSnapshots(expect);
  offerBuiltIns();
});
