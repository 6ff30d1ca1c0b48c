require('./checks.cjs');
