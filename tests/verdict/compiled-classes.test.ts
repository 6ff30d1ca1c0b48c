import { readFileSync } from 'node:fs';
import { transformSync as babel } from '@babel/core';
import { compareEqual, compareWithinDelta } from '@nearmatch/core';
import { transformSync as esbuild } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import ts from 'typescript';
import { describe, expect, test, vi } from 'vitest';
import { CALLERS_OF_MOCKS, MAKERS } from './fixtures/classes.js';
import { passed } from './tables';

const source = readFileSync(new URL('fixtures/classes.js', import.meta.url), 'utf8');
const asWritten = source.replaceAll('export const ', 'exports.');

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
  return module.exports;
}

describe.each(Object.entries(BUILDS))('%s', (_build, compile) => {
  const built = load(compile());
  const makers = new Map(built.MAKERS);

  test.each(Object.keys(CALLERS_OF_MOCKS))('an accessor that calls a mock %s', (name) => {
    const mock = vi.fn();
    const make = (cents) => new built.CALLERS_OF_MOCKS[name](cents, mock);
    const one = make(1);
    expect({
      equal: passed(compareEqual(one, make(1))),
      unequal: passed(compareEqual([one], [make(2)])),
      near: passed(compareWithinDelta(one, make(1 + 5e-7))),
      far: passed(compareWithinDelta(one, make(2))),
    }).toEqual({ equal: true, unequal: false, near: true, far: false });
    expect(mock).not.toHaveBeenCalled();
  });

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
