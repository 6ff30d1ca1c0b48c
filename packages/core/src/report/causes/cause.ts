import type { Difference } from '../../diff/tree.ts';
import type { Options } from '../../options/types.ts';
import type { Side } from '../../value/shape.ts';
import type { Scope } from './search/scope.ts';

/** Looks at a sample of the differences, which is quick, and proposes what would explain them. */
export type Cause = (scope: Scope) => Proposal[];

/** Whether a statement is to hold as it is written, or only under the call's tolerance. */
export type Precision = 'exact' | 'near';

/** What may have happened to a value. Nothing of it is printed unless it is confirmed. */
export interface Proposal {
  readonly statement: string;
  /** Whether it explains every difference. Without this, one of `options` must make the values match. */
  readonly confirm?: (precision: Precision) => boolean;
  /** What the call could allow. The first of these with which it passes is advised. */
  readonly options?: readonly Options[];
  /** Whether `confirm` shows that the first of them passes, so that it need not be tried. */
  readonly provesOptions?: boolean;
  /** What the statement ends with where it holds only nearly, if not the usual words. */
  readonly caveat?: string;
  /** About how many digits it takes to say; none by default. Of two that hold, the simpler is given. */
  readonly complexity?: number;
  /** The tree that the rows are to show, if not the one that pairs items by position. */
  readonly differences?: () => Difference;
}

/** More than the digits of any constant, which explains a list more simply than a move does. */
export const REARRANGEMENT = 30;

/** For a cause that may have befallen either side: that side, and the other. */
export const BOTH_WAYS: readonly (readonly [Side, Side])[] = [
  ['received', 'expected'],
  ['expected', 'received'],
];
