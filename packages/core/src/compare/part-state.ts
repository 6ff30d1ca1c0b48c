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
}

export type Variant =
  'bytes' | 'float16' | 'float32' | 'ignored' | 'sequence' | 'text' | 'variables';

/** The ways in which a kind of container changes the rules for what it holds. */
export const VARIANTS: Readonly<Record<Variant, (state: PartState) => Partial<PartState>>> = {
  bytes: ({ leeway }) => ({ leeway: withoutLeeway(leeway) }),
  float16: () => ({ precision: 'float16' }),
  float32: () => ({ precision: 'float32' }),
  ignored: () => ({ isIgnored: true }),
  sequence: () => ({ allUnordered: false }),
  text: ({ leeway }) => ({ leeway: { ...leeway, numbersInText: true } }),
  variables: () => ({ allUnordered: false, partial: false }),
};

export function stateAtTop(
  leeway: Leeway,
  paths: PartState['paths'],
  partial: boolean,
  allUnordered: boolean,
): PartState {
  return { leeway, paths, partial, allUnordered, isIgnored: false, precision: 'float64' };
}

/** Equal states have one name, so that there are finitely many. */
export function nameOfState({
  leeway,
  paths,
  isIgnored,
  partial,
  allUnordered,
  precision,
}: PartState): string {
  const { limit, limitPath, rulePath, nanEqual, numbersInText, ignoreText } = leeway;
  const flags = [!limit, nanEqual, numbersInText, isIgnored, partial, allUnordered];
  return [paths?.name, limitPath, rulePath, ignoreText, precision, flags].join('\0');
}
