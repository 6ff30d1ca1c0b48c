import type { Shape } from '../value/shape.ts';
import type { ShapeReader } from '../value/shape-reader.ts';
import type { Memo } from './memo.ts';
import type { QuickCheck } from './fast/quick-check.ts';
import type { Rules } from './rules.ts';
import type { Pending } from './walk.ts';

/** What the code that goes through two containers may ask of the comparer. */
export interface Comparison {
  readonly rules: Rules;
  readonly reader: ShapeReader;
  readonly memo: Memo;
  readonly quickCheck: QuickCheck;
  under(rules: Rules): Comparison;
  equal(received: unknown, expected: unknown): boolean;
  beginCompare(received: unknown, expected: unknown): Pending;
  compareShallow(received: unknown, expected: unknown): boolean | undefined;
  shapesOf(received: object, expected: object): [received: Shape, expected: Shape];
  sameTypeAndValue(received: Shape, expected: Shape): boolean;
}
