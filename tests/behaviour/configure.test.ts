import { compareWithinDelta } from '@nearmatch/core';
import { configure, diff } from '#adapter';

test('the epsilon from setupFiles is in force, in the adapter and in core', () => {
  expect(1 + 1e-10).toBeWithinDelta(1);
  expect(1 + 1e-8).not.toBeWithinDelta(1);
  expect(compareWithinDelta(1 + 1e-8, 1).pass).toBe(false);
});

test('it survives resetModules', async () => {
  (typeof vi === 'undefined' ? jest : vi).resetModules();
  const fresh = await import('#adapter');
  expect(String(fresh.withinDelta(1))).toBe('1 ± 1e-9');
});

test('a call beats the configured option, and the argument beats the option', () => {
  expect(1.5).toBeWithinDelta(1, undefined, { epsilon: 1 });
  expect(1.5).not.toBeWithinDelta(1, 0.1, { epsilon: 1 });
});

test('configure merges, and its result restores', () => {
  const restoreStyle = configure({ style: 'unified', labels: { received: 'Mine' } });
  const restoreLabel = configure({ labels: { expected: 'Theirs' }, style: undefined });
  expect(diff('a', 'b')).toMatch(/^--- Mine\n\+\+\+ Theirs\n/);
  expect(1 + 1e-8).not.toBeWithinDelta(1);
  restoreLabel();
  expect(diff('a', 'b')).toMatch(/^--- Mine\n\+\+\+ Expected\n/);
  restoreStyle();
  expect(diff('a', 'b')).toContain('|Got');
});

test('a configured epsilon never loosens toEqualOrDiff', () => {
  const restore = configure({ epsilon: 1 });
  expect([1.5]).not.toEqualOrDiff([1]);
  expect([1.5]).not.toEqualOrDiff([1], { context: 1 });
  expect([1.5]).toEqualOrDiff([1], { epsilon: 1 });
  restore();
});

test('changing an object after configure has no effect', () => {
  const epsilon = { absolute: 0.1 };
  const restore = configure({ epsilon });
  epsilon.absolute = 10;
  expect(2).not.toBeWithinDelta(1);
  restore();
});
