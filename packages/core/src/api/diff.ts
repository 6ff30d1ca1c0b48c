import { equalExpectation } from '../judge/expectation.ts';
import { passes } from '../judge/judge.ts';
import type { Options } from '../options/types.ts';
import { diffLines } from '../report/diff.ts';
import { Scene } from '../report/scene.ts';

/**
 * The diff of two values, ending in a newline, or `''` if they are equal. It asserts nothing.
 *
 * @example
 * diff('one\n', 'two\n', { style: 'oldstyle' }); // '1c1\n< one\n---\n> two\n'
 */
export function diff(received: unknown, expected: unknown, options?: Options): string {
  const expectation = equalExpectation(expected, options);
  if (passes(received, expectation)) return '';
  return `${diffLines(new Scene(received, expected, expectation.rules, expectation.settings)).join('\n')}\n`;
}
