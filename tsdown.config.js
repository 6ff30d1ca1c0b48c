import { notices } from './tools/notices.js';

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
    plugins: [notices(directory)],
  };
}

export default [
  build('core', ['index', 'assert', 'tap'], ['esm', 'cjs']),
  build('jest', ['index', 'matchers'], ['esm', 'cjs']),
  build('vitest', ['index', 'matchers'], ['esm']),
];
