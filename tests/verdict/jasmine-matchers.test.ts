import { createRequire } from 'node:module';
import { assertEqualOrDiff } from '@nearmatch/core/assert';
import { expect, test } from 'vitest';

const { jasmine } = createRequire(import.meta.url)('jasmine-core');

const order = { id: 7, lines: [{ sku: 'a' }], tags: new Set([[1]]), rates: new Map([['a', [1]]]) };

test.each([
  [
    'objectContaining',
    (id) => jasmine.objectContaining({ id, lines: [{ sku: jasmine.any(String) }] }),
    7,
    8,
  ],
  [
    'arrayContaining',
    (sku) => ({ ...order, lines: jasmine.arrayContaining([{ sku }]) }),
    jasmine.any(String),
    'b',
  ],
  [
    'arrayWithExactContents',
    (sku) => ({ ...order, lines: jasmine.arrayWithExactContents([{ sku }]) }),
    'a',
    'b',
  ],
  [
    'setContaining',
    (n) => ({ ...order, tags: jasmine.setContaining(new Set([[n]])) }),
    jasmine.any(Number),
    2,
  ],
  [
    'mapContaining',
    (n) => ({ ...order, rates: jasmine.mapContaining(new Map([['a', [n]]])) }),
    1,
    2,
  ],
])("Jasmine's %s works in an assertion", (_name, expectedWith, right, wrong) => {
  assertEqualOrDiff(order, expectedWith(right));
  expect(() => assertEqualOrDiff(order, expectedWith(wrong))).toThrow(/Expected[^]+jasmine\./);
});
