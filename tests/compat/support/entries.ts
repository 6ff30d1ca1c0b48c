import { expect } from 'vitest';
import { loading } from './modules.ts';

const SHARED = ['approx', 'configure', 'diff', 'dump', 'withinDelta'];

export const CORE_ENTRIES = {
  '': [...SHARED, 'compareApprox', 'compareEqual', 'compareWithinDelta', 'editDistance'],
  '/assert': ['assertApprox', 'assertEqualOrDiff', 'assertWithinDelta'],
  '/tap': ['diag', 'doneTesting', 'ok', 'plan'],
};

export const ADAPTER_ENTRIES = { '': [...SHARED, 'tolerant'], '/matchers': ['matchers'] };

/** Each entry exports exactly its names. It loads in a process of its own, so it must load first. */
export async function expectExports(project, name, entries) {
  // Vitest is ESM only, and so is its adapter.
  const formats = name.endsWith('vitest') ? ['esm'] : ['esm', 'cjs'];
  for (const [path, names] of Object.entries(entries)) {
    for (const format of formats) {
      const file = format === 'esm' ? 'a.mjs' : 'a.cjs';
      const script = `console.log(Object.keys(${loading(name + path, format)}).sort().join());`;
      const { stdout, stderr } = await project.node({ [file]: script }, [file]);
      expect(stdout.trim(), stderr).toBe(names.toSorted().join());
    }
  }
}
