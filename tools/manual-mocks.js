/**
 * A build plugin for Jest's `automock`, which would hollow out a package, so that `assertApprox`
 * passed anything. Jest prefers a file of the same name in `__mocks__`, so that is the real one.
 */
export const manualMocks = {
  name: 'manual-mocks',
  generateBundle(_options, bundle) {
    for (const file of Object.keys(bundle).filter((name) => name.endsWith('.cjs'))) {
      const source = `module.exports = require('@jest/globals').jest.requireActual(require.resolve('../${file}'));\n`;
      this.emitFile({ type: 'asset', fileName: `__mocks__/${file}`, source });
    }
  },
};
