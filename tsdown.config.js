import { resolve } from 'node:path';
import { manualMocks } from './tools/manual-mocks.js';
import { notices } from './tools/notices.js';
import { unusedModules } from './tools/unused-modules.js';

// As dependencies, these would be slow to import, fail in CommonJS Jest or in Bun, and obey spies.
const BUNDLED = `@jest/diff-sequences @jest/get-type fastest-levenshtein jest-diff
  string-width strip-ansi ansi-regex get-east-asian-width`.split(/\s+/);

const PARTS = ['configuring', 'comparing', 'reporting'];

const isCode = (id) => !id.endsWith('.d.ts');
const sources = (name, ...paths) => paths.map((path) => resolve(`packages/${name}/src/${path}.ts`));

// The bundled libraries get the `Math` from before any spy, as our own code does.
const REAL_MATH = Object.fromEntries(
  ['abs', 'ceil', 'floor', 'max', 'min'].map((name) => [
    `Math.${name}`,
    [...sources('core', 'engine/intrinsics'), name],
  ]),
);
// Code that is loaded outside a test's sandbox must still throw errors of the test's own classes.
const TEST_ERRORS = Object.fromEntries(
  ['TypeError', 'RangeError'].map((name) => [
    name,
    [...sources('core', 'engine/realm'), `Test${name}`],
  ]),
);

function build({ inject, neverBundle, inputOptions, outputOptions, plugins = [], ...options }) {
  return {
    // Below ES2024, regular expressions with the `v` flag become calls. As literals they are parsed
    // on loading, which takes 10 ms for string-width's emoji alone.
    target: 'es2023',
    checks: { pluginTimings: false },
    fixedExtension: true,
    dts: false,
    deps: { alwaysBundle: BUNDLED, onlyBundle: BUNDLED, neverBundle },
    inputOptions: {
      transform: { target: 'es2023', inject: { ...REAL_MATH, ...inject } },
      ...inputOptions,
    },
    // The source is ESM, and counts on strict mode in the CommonJS build too.
    outputOptions: { strict: true, comments: { jsdoc: false }, ...outputOptions },
    plugins: [unusedModules, ...plugins],
    ...options,
  };
}

const core = build({
  entry: sources('core', 'index', 'assert', 'tap'),
  outDir: 'packages/core/dist',
  format: ['esm', 'cjs'],
  dts: { oxc: true },
  // Left alone, the bundler makes CommonJS chunks that require each other in a circle.
  outputOptions: {
    codeSplitting: { groups: [{ name: 'shared', test: isCode, minShareCount: 2 }] },
  },
  plugins: [manualMocks, notices('packages/core')],
});

/** An adapter bundles core too, so that it installs by itself. See packages/core/src/parts. */
function adapter(name, format, paths) {
  const outDir = `packages/${name}/dist`;
  const inParts = { outDir: `${outDir}/parts`, format: 'cjs' };
  return [
    // Each entry is one file, as every further one costs a test file about a millisecond.
    ...sources(name, 'index', 'matchers').map((entry) =>
      build({
        entry,
        outDir,
        format,
        dts: { oxc: true },
        neverBundle: ['#parts'],
        outputOptions: { paths },
        plugins: [manualMocks],
      }),
    ),
    build({
      ...inParts,
      entry: sources('core', 'parts/on-demand'),
      neverBundle: PARTS.map((part) => `./${part}.cjs`),
      plugins: [manualMocks],
    }),
    build({
      ...inParts,
      entry: sources('core', ...PARTS.map((part) => `parts/${part}`)),
      inject: TEST_ERRORS,
      // Vitest compiles these anew for each test file. The names stay, for stack traces.
      minify: { mangle: { keepNames: true } },
      // Shared code goes into the earlier part, and not into a further file.
      inputOptions: { preserveEntrySignatures: 'allow-extension' },
      plugins: [notices(`packages/${name}`)],
    }),
  ];
}

export default [
  core,
  ...adapter('jest', ['esm', 'cjs'], { '#parts': './parts/on-demand.cjs' }),
  // Vitest also runs in browsers, so "imports" in package.json chooses between two forms of `#parts`.
  ...adapter('vitest', 'esm'),
  build({ entry: sources('core', 'parts/bundled'), outDir: 'packages/vitest/dist/parts' }),
];
