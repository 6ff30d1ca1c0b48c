import type { Shape } from '../value/shape.ts';
import type { ShapeReader } from '../value/shape-reader.ts';
import type { Memo } from './memo.ts';
import type { Rules } from './rules.ts';
import type { Pending } from './walk.ts';

/** What the code that goes through two containers may ask of the comparer. */
export interface Comparison {
  readonly rules: Rules;
  readonly reader: ShapeReader;
  readonly memo: Memo;
  readonly forKeys: Comparison;
  forItemsOf(shape: Shape): Comparison;
  open(received: unknown, expected: unknown, float32?: boolean): Pending;
  settle(received: unknown, expected: unknown, float32?: boolean): boolean | undefined;
  sameHeads(received: Shape, expected: Shape): boolean;
}
