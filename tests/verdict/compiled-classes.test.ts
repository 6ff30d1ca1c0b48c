import { readFileSync } from 'node:fs';
import { transformSync as babel } from '@babel/core';
import { compareEqual, compareWithinDelta } from '@nearmatch/core';
import { transformSync as esbuild } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { MAKERS } from './fixtures/classes.js';
import { passed } from './tables';

const source = readFileSync(new URL('fixtures/classes.js', import.meta.url), 'utf8');
const asWritten = source.replace('export const MAKERS', 'exports.MAKERS');

const BUILDS = {
  'as written': () => asWritten,
  'minified by esbuild': () => esbuild(source, { minify: true, format: 'cjs' }).code,
  'minified by esbuild for ES2020': () =>
    esbuild(source, { minify: true, format: 'cjs', target: 'es2020' }).code,
  'lowered by Babel': () =>
    babel(asWritten, { presets: [['@babel/preset-env', { targets: 'ie 11' }]], configFile: false })
      .code,
  'lowered by tsc': () => ts.transpile(source, { target: 'es2015', module: 'commonjs' }),
  'instrumented for coverage': () =>
    createInstrumenter({ coverageVariable: 'coverageOfClasses' }).instrumentSync(
      asWritten,
      'classes.js',
    ),
};

function load(code) {
  const module = { exports: {} };
  // oxlint-disable-next-line typescript/no-implied-eval -- the fixture, compiled
  new Function('module', 'exports', code)(module, module.exports);
  return new Map(module.exports.MAKERS);
}

describe.each(Object.entries(BUILDS))('%s', (_build, compile) => {
  const makers = load(compile());

  test.each(MAKERS.map(([name]) => name))('%s', (name) => {
    const make = makers.get(name);
    // After the first few, instances take the fast paths. The last one is the one that differs.
    const many = (last) => Array.from({ length: 20 }, (_, index) => make(index < 19 ? 1 : last));
    for (const build of [make, many]) {
      expect({
        equal: passed(compareEqual(build(1), build(1))),
        unequal: passed(compareEqual(build(1), build(2))),
        near: passed(compareWithinDelta(build(1), build(1 + 5e-7))),
        far: passed(compareWithinDelta(build(2), build(1))),
      }).toEqual({ equal: true, unequal: false, near: true, far: false });
    }
    expect(compareEqual(make(1), make(2)).report()).not.toMatch(/area|toString|iterator/);
  });
});
