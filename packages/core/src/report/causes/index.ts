// Each cause proposes from a sample of the tree of differences, and is confirmed on all of it.

import { doublesOf } from '../../diff/doubles.ts';
import {
  type BranchNode,
  type Difference,
  differenceCount,
  differs,
  nodesOf,
} from '../../diff/tree.ts';
import { isArray } from '../../engine/intrinsics.ts';
import { isUnreadable, read } from '../../engine/read.ts';
import { prose } from '../../render/prose.ts';
import { listed } from '../../text/words.ts';
import type { ReportContext } from '../context.ts';
import { adviceFor, passingOptions } from './advice/advice.ts';
import type { Cause, Precision, Proposal } from './cause.ts';
import { encoding } from './encoding.ts';
import { ignorableText, nearNumerals } from './ignorable-text.ts';
import { noise } from './noise.ts';
import { offset, wrapsRound } from './offset.ts';
import { order, orderWithin } from './order.ts';
import { parsedText } from './parsed-text.ts';
import { reversed, shifted, transposed } from './rearranged.ts';
import { decimals, float32 } from './rounding.ts';
import { degrees, factor, sign } from './scaling.ts';
import { Failure } from './search/failure.ts';
import { type Scope, scopesOf } from './search/scope.ts';
import { strictness } from './strictness.ts';
import { findSymmetry } from './symmetry.ts';
import { wrapper } from './wrapper.ts';

/** These confirm themselves, in any scope. Of two that are equally simple, the earlier is given. */
const CAUSES: readonly Cause[] = [
  wrapsRound,
  sign,
  degrees,
  float32,
  noise,
  factor,
  offset,
  decimals,
  transposed,
  reversed,
  shifted,
  order,
  wrapper,
];

/** These are about all that differs, so they are tried once. Most are an option that the call lacks. */
const LAST_CAUSES: readonly Cause[] = [
  parsedText,
  ignorableText,
  nearNumerals,
  encoding,
  strictness,
  orderWithin,
];

/** If more records than this line up after a shift, that is no chance, and a second tree would be slow. */
const LONG = 1000;
const PRECISIONS: readonly Precision[] = ['exact', 'near'];
/** In digits. So `in degrees` with a caveat is simpler than `× 57.29564553093965`, but not than `× 2.54`. */
const COST_OF_CAVEAT = 12;

export interface FoundCause {
  /** The cause, and what would allow it. */
  readonly lines: readonly string[];
  /** The tree that agrees with it. */
  readonly differences: Difference;
}

interface Finding {
  readonly scope: Scope;
  readonly proposal: Proposal;
  readonly precision: Precision;
}

/** The one cause of a failure, if there is one. */
export function findCause(context: ReportContext): FoundCause | undefined {
  const aligned = context.differences;
  const byPosition = shiftsItems(aligned)
    ? context.diffAt(context.newRoot(), { lists: 'by position' })
    : aligned;
  const failure = new Failure(context, byPosition);
  // The values may have changed since the verdict.
  if (differenceCount(failure.root) === 0) return undefined;
  const scopes = scopesOf(failure);
  const symmetry = findSymmetry(scopes);
  const upTo = symmetry && adviceFor(symmetry.scope, symmetry.options);
  for (const finding of candidates(scopes)) {
    const { scope, proposal, precision } = finding;
    if (proposal.confirm?.(precision) === false) continue;
    const options = passingOptions(scope, proposal);
    if (!proposal.confirm && !options) continue;
    return {
      lines: linesOf(finding, [options && adviceFor(scope, options), upTo]),
      differences: proposal.differences?.() ?? byPosition,
    };
  }
  if (symmetry === undefined) return undefined;
  const { scope, statement } = symmetry;
  const finding = { scope, proposal: { statement }, precision: 'exact' } as const;
  return { lines: linesOf(finding, [upTo]), differences: aligned };
}

/** Whether two lists that are worth reading position by position are not read so. */
function shiftsItems(root: Difference): boolean {
  for (const { kind, parent } of nodesOf(root, isSearched)) {
    if (kind !== 'only' && kind !== 'moved') continue;
    const { receivedShape: a, expectedShape: b } = parent!;
    if (
      a.kind === 'list' &&
      a.items.length === b.items.length &&
      mayLineUpByChance(parent as BranchNode)
    )
      return true;
  }
  return false;
}

/**
 * Whether a shift may be chance: in a short list, among numbers, or among rows of numbers that it leaves
 * mostly different. In a grid that is doubled, for one, half of the rows are found further on.
 */
function mayLineUpByChance(lists: BranchNode): boolean {
  const { receivedShape: shape } = lists;
  const { length } = shape.items;
  if (length <= LONG || doublesOf(shape)) return true;
  const row = shape.part(0);
  const startsWithNumber = !isUnreadable(row) && isArray(row) && typeof read(row, 0) === 'number';
  return startsWithNumber && differenceCount(lists) >= length / 2;
}

/** A tree by position has no wrappers, so a shift inside one must not call for that tree. */
function isSearched(node: Difference): boolean {
  return differs(node) && !(node.kind === 'branch' && node.pairing?.kind === 'wrapper');
}

/** The simplest first and, of those that are equally simple, the one in the wider scope. */
function* candidates(scopes: readonly Scope[]): Generator<Finding> {
  const complexityOf = ({ proposal: { complexity = 0 }, precision }: Finding): number =>
    complexity + (precision === 'near' ? COST_OF_CAVEAT : 0);
  yield* scopes
    .flatMap((scope) =>
      CAUSES.flatMap((cause) => cause(scope).map((proposal) => ({ scope, proposal }))),
    )
    .flatMap((each) => PRECISIONS.map((precision) => ({ ...each, precision })))
    .toSorted((a, b) => complexityOf(a) - complexityOf(b));
  const [scope] = scopes;
  for (const cause of LAST_CAUSES)
    for (const proposal of cause(scope)) yield { scope, proposal, precision: 'exact' };
}

function linesOf(
  { scope, proposal, precision }: Finding,
  advice: readonly (string | undefined)[],
): string[] {
  const { paths } = scope;
  const { renderOptions } = scope.failure.context;
  const { statement, caveat = 'to within the tolerance' } = proposal;
  const title = paths[0] === '' ? 'Cause:' : `Cause at ${listed(paths, 'and')}:`;
  const pause = statement.includes(', ') ? ',' : '';
  const words = `${statement}${precision === 'near' && caveat ? `${pause} ${caveat}` : ''}.`;
  const sentence = renderOptions.escapeUnicode ? words.replace('×', '*') : words;
  const breaksAfterTitle =
    paths[0] !== '' && prose(`${title} ${sentence}`, renderOptions).length > 1;
  return [
    ...(breaksAfterTitle ? [title, `  ${sentence}`] : [`${title} ${sentence}`]),
    ...advice
      .filter(Boolean)
      .map((each, at) => `It would ${at > 0 ? 'also ' : ''}pass with ${each}.`),
  ].flatMap((line) => prose(line, renderOptions));
}
