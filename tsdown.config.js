import { resolve } from 'node:path';
import { manualMocks } from './tools/manual-mocks.js';
import { notices } from './tools/notices.js';
import { unusedModules } from './tools/unused-modules.js';

// As dependencies, these would be slow to import, fail in CommonJS Jest or in Bun, and obey spies.
const BUNDLED = `@jest/diff-sequences @jest/get-type fastest-levenshtein jest-diff
  string-width strip-ansi ansi-regex get-east-asian-width`.split(/\s+/);

const transform = {
  // Below ES2024, regular expressions with the `v` flag become calls. As literals they are parsed
  // on loading, which takes 10 ms for string-width's emoji alone.
  target: 'es2023',
  // The bundled libraries get the `Math` from before any spy, as our own code does.
  inject: Object.fromEntries(
    ['abs', 'ceil', 'floor', 'max', 'min'].map((name) => [
      `Math.${name}`,
      [resolve('packages/core/src/engine/intrinsics.ts'), name],
    ]),
  ),
};

const isCode = (id) => !id.endsWith('.d.ts');
const entriesOf = (name, entries) => entries.map((entry) => `packages/${name}/src/${entry}.ts`);

function build(name, entries, format) {
  return {
    entry: entriesOf(name, entries),
    outDir: `packages/${name}/dist`,
    format,
    target: transform.target,
    checks: { pluginTimings: false },
    fixedExtension: true,
    dts: { oxc: true },
    deps: { alwaysBundle: BUNDLED, onlyBundle: BUNDLED },
    inputOptions: { transform },
    outputOptions: {
      // The source is ESM, and counts on strict mode in the CommonJS build too.
      strict: true,
      // Left alone, the bundler makes CommonJS chunks that require each other in a circle.
      codeSplitting: { groups: [{ name: 'shared', test: isCode, minShareCount: 2 }] },
    },
    plugins: [manualMocks, unusedModules, notices(`packages/${name}`)],
  };
}

// The adapters bundle core too, so that each installs by itself.
export default [
  build('core', ['index', 'assert', 'tap'], ['esm', 'cjs']),
  build('jest', ['index', 'matchers'], ['esm', 'cjs']),
  build('vitest', ['index', 'matchers'], ['esm']),
];
