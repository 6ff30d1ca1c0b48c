import { notices } from './tools/notices.js';
import { unusedModules } from './tools/unused-modules.js';

const isCode = (id) => !id.endsWith('.d.ts');

// ESM only, which CommonJS Jest cannot load.
const STRING_WIDTH = ['string-width', 'strip-ansi', 'ansi-regex', 'get-east-asian-width'];
// CommonJS, which would take Vitest 40 ms to import for each test file.
const ALGORITHMS = ['jest-diff', '@jest/diff-sequences', '@jest/get-type', 'fastest-levenshtein'];

// The adapters bundle core too, so that each installs by itself.
function build(name, entries, format, bundled = STRING_WIDTH) {
  const directory = `packages/${name}`;
  return {
    entry: entries.map((entry) => `${directory}/src/${entry}.ts`),
    outDir: `${directory}/dist`,
    format,
    // Below ES2024, regular expressions with the `v` flag become calls. As literals they are parsed
    // on loading, which takes 10 ms for string-width's emoji alone.
    target: 'es2023',
    checks: { pluginTimings: false },
    fixedExtension: true,
    dts: { oxc: true },
    deps: { alwaysBundle: bundled, onlyBundle: bundled },
    outputOptions: {
      // The source is ESM, and counts on strict mode in the CommonJS build too.
      strict: true,
      // Left alone, the bundler makes CommonJS chunks that require each other in a circle.
      codeSplitting: { groups: [{ name: 'shared', test: isCode, minShareCount: 2 }] },
    },
    plugins: [notices(directory), ...(bundled.includes('jest-diff') ? [unusedModules] : [])],
  };
}

export default [
  build('core', ['index', 'assert', 'tap'], ['esm', 'cjs']),
  build('jest', ['index', 'matchers'], ['esm', 'cjs']),
  build('vitest', ['index', 'matchers'], ['esm'], [...STRING_WIDTH, ...ALGORITHMS]),
];
