import type { PathState } from '../path/matcher.ts';
import { type Leeway, withoutLeeway } from './leeway.ts';
import type { PathOption } from './path-options.ts';
import type { Precision } from '../tolerance/ulps.ts';

/** What may change from a part to the parts below it. */
export interface PartState {
  readonly leeway: Leeway;
  readonly paths: PathState<PathOption> | undefined;
  readonly isIgnored: boolean;
  readonly partial: boolean;
  readonly allUnordered: boolean;
  readonly precision: Precision;
  /** Whether the expected value's numbers are taken with the opposite sign, as `upTo` allows. */
  readonly isNegated: boolean;
  /** Whether one of the variants that `upTo` allows for this very part is being tried. */
  readonly isOneVariant: boolean;
}

export type Variant =
  | 'asWritten'
  | 'bytes'
  | 'float16'
  | 'float32'
  | 'ignored'
  | 'opposite'
  | 'sequence'
  | 'text'
  | 'variables';

/** The ways in which a kind of container, or a symmetry, changes the rules for what a part holds. */
export const VARIANTS: Readonly<Record<Variant, (state: PartState) => Partial<PartState>>> = {
  asWritten: () => ({ isOneVariant: true }),
  bytes: ({ leeway }) => ({ leeway: withoutLeeway(leeway) }),
  float16: () => ({ precision: 'float16' }),
  float32: () => ({ precision: 'float32' }),
  ignored: () => ({ isIgnored: true }),
  opposite: ({ isNegated }) => ({ isOneVariant: true, isNegated: !isNegated }),
  sequence: () => ({ allUnordered: false }),
  text: ({ leeway }) => ({ leeway: { ...leeway, numbersInText: true } }),
  variables: () => ({ allUnordered: false, partial: false, isNegated: false }),
};

export function stateAtTop(
  leeway: Leeway,
  paths: PartState['paths'],
  partial: boolean,
  allUnordered: boolean,
): PartState {
  return {
    leeway,
    paths,
    partial,
    allUnordered,
    isIgnored: false,
    precision: 'float64',
    isNegated: false,
    isOneVariant: false,
  };
}

/** Equal states have one name, so that there are finitely many. */
export function nameOfState(state: PartState): string {
  const { leeway, paths, isIgnored, partial, allUnordered, precision, isNegated, isOneVariant } =
    state;
  const { limit, limitPath, rulePath, nanEqual, numbersInText, ignoreText, parseText } = leeway;
  const flags = [
    !limit,
    nanEqual,
    numbersInText,
    isIgnored,
    partial,
    allUnordered,
    isNegated,
    isOneVariant,
  ];
  return [paths?.name, limitPath, rulePath, ignoreText, parseText, precision, flags].join('\0');
}
