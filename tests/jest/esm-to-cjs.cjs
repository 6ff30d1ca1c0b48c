// Some of the real libraries are ES modules only, which Jest cannot require.

const { transformSync } = require('esbuild');

exports.process = (source, sourcefile) => transformSync(source, { format: 'cjs', sourcefile });
