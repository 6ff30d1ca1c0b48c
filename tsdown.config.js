import { resolve } from 'node:path';
import { manualMocks } from './tools/manual-mocks.js';
import { notices } from './tools/notices.js';
import { unusedModules } from './tools/unused-modules.js';

// As dependencies, these would be slow to import, fail in CommonJS Jest or in Bun, and obey spies.
const BUNDLED = `@jest/diff-sequences @jest/get-type fastest-levenshtein jest-diff
  string-width strip-ansi ansi-regex get-east-asian-width`.split(/\s+/);

const PARTS = ['configuring', 'comparing', 'reporting'];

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

/** What users import from a package. */
function entries(name, paths, format, { outputOptions, ...options } = {}) {
  return build({
    entry: sources(name, ...paths),
    outDir: `packages/${name}/dist`,
    format,
    dts: { oxc: true },
    outputOptions: {
      // Left alone, the bundler makes CommonJS chunks that require each other in a circle.
      codeSplitting: {
        groups: [{ name: 'shared', test: (id) => !id.endsWith('.d.ts'), minShareCount: 2 }],
      },
      ...outputOptions,
    },
    plugins: [manualMocks],
    ...options,
  });
}

/** The rest of an adapter, which Node loads on demand: see packages/core/src/parts. */
function parts(name) {
  const shared = { outDir: `packages/${name}/dist/parts`, format: 'cjs' };
  return [
    build({
      ...shared,
      entry: sources('core', 'parts/on-demand'),
      neverBundle: PARTS.map((part) => `./${part}.cjs`),
      plugins: [manualMocks],
    }),
    build({
      ...shared,
      entry: sources('core', ...PARTS.map((part) => `parts/${part}`)),
      inject: TEST_ERRORS,
      inputOptions: { preserveEntrySignatures: 'allow-extension' },
      plugins: [notices(`packages/${name}`)],
    }),
  ];
}

export default [
  entries('core', ['index', 'assert', 'tap'], ['esm', 'cjs'], {
    plugins: [manualMocks, notices('packages/core')],
  }),

  entries('jest', ['index', 'matchers'], ['esm', 'cjs'], {
    neverBundle: ['#parts'],
    outputOptions: { paths: { '#parts': './parts/on-demand.cjs' } },
  }),
  ...parts('jest'),

  // Vitest also runs in browsers, so "imports" in package.json chooses between two forms of `#parts`.
  entries('vitest', ['index', 'matchers'], 'esm', { neverBundle: ['#parts'] }),
  ...parts('vitest'),
  build({ entry: sources('core', 'parts/bundled'), outDir: 'packages/vitest/dist/parts' }),
];
