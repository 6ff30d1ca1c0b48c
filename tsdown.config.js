import { notices } from './tools/notices.js';

const isCode = (id) => !id.endsWith('.d.ts');

// The adapters bundle core, so that each installs by itself. string-width is bundled because it is
// ESM only, which CommonJS Jest cannot load.
function build(name, entries, format) {
  const directory = `packages/${name}`;
  return {
    entry: entries.map((entry) => `${directory}/src/${entry}.ts`),
    outDir: `${directory}/dist`,
    format,
    target: 'node20',
    fixedExtension: true,
    dts: { oxc: true },
    deps: { onlyBundle: ['string-width', 'strip-ansi', 'ansi-regex', 'get-east-asian-width'] },
    outputOptions: {
      // The source is ESM, and counts on strict mode in the CommonJS build too.
      strict: true,
      // Left alone, the bundler makes CommonJS chunks that require each other in a circle.
      codeSplitting: { groups: [{ name: 'shared', test: isCode, minShareCount: 2 }] },
    },
    plugins: [notices(directory)],
  };
}

export default [
  build('core', ['index', 'assert', 'tap'], ['esm', 'cjs']),
  build('jest', ['index', 'matchers'], ['esm', 'cjs']),
  build('vitest', ['index', 'matchers'], ['esm']),
];
