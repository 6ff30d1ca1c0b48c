import type { Failure } from './search/failure.ts';

/** What may have happened to a value. Nothing of it is printed unless it is confirmed. */
export interface Proposal {
  readonly statement: string;
  /** About how many digits it takes to say. Of two that hold, the simpler is given. */
  readonly complexity: number;
  /** Whether undoing it makes the values match, under the call's own rules. */
  confirm(): boolean;
  /** What the call could allow, if it is to pass as it is. */
  advise?(): string | undefined;
}

/** Looks at a sample of the differences, which is quick, and proposes what would explain them. */
export type Cause = (failure: Failure) => Proposal[];

/** More than that of any constant, which explains a list more simply than a move does. */
export const REARRANGEMENT = 30;
