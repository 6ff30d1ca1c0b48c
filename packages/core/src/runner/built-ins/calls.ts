// Picks the call of a mock that a report is about.

import { isArray } from '../../engine/intrinsics.ts';
import type { Expectation } from '../../expectation/expectation.ts';
import { passes } from '../../expectation/passes.ts';
import { editDistance } from '../../sequence/edit-distance.ts';
import { counted, grouped } from '../../text/words.ts';
import { countDifferences, expectedText } from '../../verdict/report-on.ts';

type Call = readonly unknown[];

/** Makes the expectation that stands for the runner's matcher. */
export type Expect = (expected: unknown) => Expectation;

/** What a report is about. */
export interface Subject {
  readonly received: unknown;
  readonly expectation: Expectation;
  /** Says which value that is, where there were several. */
  readonly caption?: string;
}

/** How much of a call's text breaks a tie. The work grows with its square, for each call. */
const TEXT_COMPARED = 500;

export function anyCall(mock: unknown, expected: Call, expect: Expect): Subject | undefined {
  const calls = callsOf(mock);
  if (calls.length === 0) return undefined;
  const expectation = expect(expected);
  return subjectOf(calls, nearest(calls, expectation)[0], expectation, ', the nearest');
}

export function lastCall(mock: unknown, expected: Call, expect: Expect): Subject | undefined {
  const calls = callsOf(mock);
  return namedCall(calls, calls.length - 1, expect(expected), ', the last');
}

export function nthCall(mock: unknown, args: Call, expect: Expect): Subject | undefined {
  const [nth, ...expected] = args;
  return namedCall(callsOf(mock), Number(nth) - 1, expect(expected), '');
}

function callsOf(mock: unknown): readonly Call[] {
  const calls = (mock as { mock?: { calls?: unknown } }).mock?.calls;
  return isArray(calls) ? calls : [];
}

/** The call that the assertion names. Often the test meant another one, so that is pointed out. */
function namedCall(
  calls: readonly Call[],
  index: number,
  expectation: Expectation,
  which: string,
): Subject | undefined {
  if (!(index in calls)) return undefined;
  const subject = subjectOf(calls, index, expectation, which);
  const tied = nearest(calls, expectation);
  if (tied.includes(index)) return subject;
  const [other] = tied;
  const remark = passes(calls[other], expectation) ? 'shows no difference' : 'is nearer';
  return { ...subject, caption: `${subject.caption} Call ${grouped(other + 1)} ${remark}.` };
}

function subjectOf(
  calls: readonly Call[],
  index: number,
  expectation: Expectation,
  which: string,
): Subject {
  const caption =
    calls.length === 1
      ? 'The arguments of the only call.'
      : `The arguments of call ${grouped(index + 1)} of ${grouped(calls.length)}${which} ` +
        `(${counted(calls.length - 1, 'other call')} not shown).`;
  return { received: calls[index], expectation, caption };
}

/**
 * The indexes of the calls with the fewest differences. Calls that each have one wrong string or number
 * all tie, and then those that read most like the expected call win.
 */
function nearest(calls: readonly Call[], expectation: Expectation): number[] {
  if (calls.length === 1) return [0];
  const textOf = (expected: unknown): string =>
    expectedText({ ...expectation, expected }, TEXT_COMPARED);
  const wanted = textOf(expectation.expected);
  const tied = lowest([...calls.keys()], (index) => countDifferences(calls[index], expectation));
  return lowest(tied, (index) => editDistance(textOf(calls[index]), wanted));
}

/** The indexes that share the lowest score. */
function lowest(indexes: readonly number[], scoreOf: (index: number) => number): number[] {
  const scores = indexes.map(scoreOf);
  const least = scores.reduce((a, b) => (b < a ? b : a));
  return indexes.filter((_, at) => scores[at] === least);
}
