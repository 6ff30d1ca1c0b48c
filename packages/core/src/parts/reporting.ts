// What only a failure needs, or a snapshot that differs from the stored one.

export * from './comparing.ts';
export { diff } from '../api/diff.ts';
export { dump } from '../api/dump.ts';
export { hasOnlyOutliers } from '../expectation/passes.ts';
export { explainBuiltIn } from '../runner/built-ins/explain.ts';
export { outlineOf, outlineOfText } from '../snapshot/outline.ts';
export { respell } from '../snapshot/respell.ts';
export { accountOf, expectedText } from '../verdict/report-on.ts';
