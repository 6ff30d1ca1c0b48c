import { prose } from '../../render/prose.ts';
import { listed } from '../../text/words.ts';
import type { ReportContext } from '../context.ts';
import type { Difference } from '../../diff/tree.ts';
import { type Cause, type Proposal, REARRANGEMENT } from './cause.ts';
import { decimals } from './decimals.ts';
import { degrees } from './degrees.ts';
import { encoding } from './encoding.ts';
import { factor } from './factor.ts';
import { float32 } from './float32.ts';
import { ignorableMembers } from './ignorable-members.ts';
import { ignorableText } from './ignorable-text.ts';
import { nearNumerals } from './near-numerals.ts';
import { offset } from './offset.ts';
import { order, orderWithin } from './order.ts';
import { reversed } from './reversed.ts';
import { Failure } from './search/failure.ts';
import { scopesOf } from './search/scope.ts';
import { shifted } from './shifted.ts';
import { sign } from './sign.ts';
import { transposed } from './transposed.ts';

/** Of two proposals that are equally simple, the earlier cause's is given. */
const CAUSES: readonly Cause[] = [
  sign,
  degrees,
  float32,
  factor,
  offset,
  decimals,
  transposed,
  reversed,
  shifted,
  order,
  ignorableText,
  nearNumerals,
  encoding,
];

/** These say less of where they lie, and are tried once, when no scope has a cause. */
const LAST_RESORTS: readonly Cause[] = [orderWithin, ignorableMembers];

/** A proposal that is refuted adds to the sample, and the next round may do better. */
const ROUNDS = 3;

export interface FoundCause {
  /** The cause, and what would allow it. */
  readonly lines: readonly string[];
  /** The tree that agrees with it. */
  readonly differences: Difference;
}

/** The one cause of a failure, if there is one. */
export function findCause(context: ReportContext): FoundCause | undefined {
  try {
    let widest: Failure | undefined;
    for (const scope of scopesOf(context)) {
      const failure = new Failure(context, scope);
      widest ??= failure;
      const proposal = confirmed(failure, CAUSES);
      if (proposal) return found(failure, proposal);
    }
    const proposal = confirmed(widest!, LAST_RESORTS);
    if (proposal) return found(widest!, proposal);
  } catch {
    // The search puts other pairs to the user's matchers and testers, which may throw on those.
  }
  return undefined;
}

function found(failure: Failure, proposal: Proposal): FoundCause {
  const { context } = failure;
  const differences =
    proposal.complexity < REARRANGEMENT
      ? context.diffAt(context.newRoot(), { lists: 'by position' })
      : context.differences;
  return { lines: linesOf(failure, proposal), differences };
}

function confirmed(failure: Failure, causes: readonly Cause[]): Proposal | undefined {
  for (let round = 0; round < ROUNDS; round++) {
    const sampled = failure.sampleSize;
    const first = causes
      .flatMap((cause) => cause(failure))
      .toSorted((a, b) => a.complexity - b.complexity)
      .find((proposal) => proposal.confirm());
    if (first || failure.sampleSize === sampled) return first;
  }
  return undefined;
}

function linesOf({ context, scope: { paths } }: Failure, proposal: Proposal): string[] {
  const { renderOptions } = context;
  const title = paths[0] === '' ? 'Cause:' : `Cause at ${listed(paths, 'and')}:`;
  const statement = `${renderOptions.escapeUnicode ? proposal.statement.replace('×', '*') : proposal.statement}.`;
  const inOneLine = prose(`${title} ${statement}`, renderOptions);
  const breaksAfterTitle = inOneLine.length > 1 && paths[0] !== '';
  const advice = proposal.advise?.();
  return [
    ...(breaksAfterTitle
      ? [title, `  ${statement}`].flatMap((line) => prose(line, renderOptions))
      : inOneLine),
    ...(advice ? prose(`It would pass with ${advice}.`, renderOptions) : []),
  ];
}
