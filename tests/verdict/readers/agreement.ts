import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { compareEqual } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

export const load = createRequire(import.meta.url);

/** A package's latest major version, and the one before. */
export const majors = (name) => [name, `${name}-previous`];

export const oneOf = (...values) => fc.constantFrom(...values);
export const smallList = (item = fc.nat(2), maxLength = 5) => fc.array(item, { maxLength });

/**
 * Holds a reader to its library. Two values must match just when the library's getters show the same,
 * and never when its own equality tells them apart.
 *
 * - `content` generates what a value holds.
 * - `ways(library)` lists functions that make a value from that, each leaving other storage behind.
 * - `shows(value, library)` is what the public getters give, as plain data.
 * - `equals(a, b, library)` is the library's equality, if it has one.
 */
export function testAgreement(what, packages, { content, ways, shows, equals }) {
  test.each(packages)(`${what} of %s`, (name) => {
    const library = load(name);
    const makers = ways(library);
    const way = fc.nat(makers.length - 1);
    fc.assert(
      fc.property(
        content,
        fc.option(content, { freq: 2, nil: undefined }),
        way,
        way,
        (first, second, i, j) => {
          const [a, b] = [makers[i](first), makers[j](second ?? first)];
          const { pass } = compareEqual([a], [b]);
          expect(pass).toBe(isDeepStrictEqual(shows(a, library), shows(b, library)));
          if (pass && equals) expect(equals(a, b, library)).toBe(true);
        },
      ),
    );
  });
}

/** The value, after something has been done with it that may fill a cache. */
export function after(value, use) {
  use(value);
  return value;
}
