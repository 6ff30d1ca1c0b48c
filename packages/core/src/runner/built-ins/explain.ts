// The report for one of the runner's own matchers, once the runner has failed it.

import { isObject } from '../../engine/intrinsics.ts';
import type { Expectation } from '../../expectation/expectation.ts';
import { passes } from '../../expectation/passes.ts';
import { prose } from '../../render/prose.ts';
import { renderOptionsOf } from '../../report/context.ts';
import { classOfValue } from '../../value/class-info.ts';
import { asOneAssertion } from '../../value/hidden-state/answer-log.ts';
import { isMatcher } from '../../value/matchers.ts';
import { expectedText, accountOf } from '../../verdict/report-on.ts';
import { displayOf, type MatcherContext } from '../context.ts';
import { anyCall, type Expect, lastCall, nthCall, type Subject } from './calls.ts';
import { builtInExpectation } from './expectation.ts';
import type { Accepts } from './minded-fields.ts';
import { BUILT_INS, type BuiltIn } from './table.ts';

export interface BuiltInFailure {
  readonly name: string;
  /** For `toThrow`, this is what was thrown. */
  readonly received: unknown;
  readonly args: readonly unknown[];
  readonly context: MatcherContext;
  /** Cells by which the runner indents a message. */
  readonly margin: number;
  /** For a matcher that does not compare two errors as the runner's `equals` does. */
  readonly acceptsError?: Accepts | undefined;
}

type FindSubject = (
  received: unknown,
  args: readonly unknown[],
  expect: Expect,
) => Subject | undefined;

const value: FindSubject = (received, [expected], expect) => ({
  received,
  expectation: expect(expected),
});

const SUBJECTS: Record<BuiltIn['subject'], FindSubject> = {
  value,
  primitive(received, args, expect) {
    const type = typeof received;
    const isExplained = (type === 'string' || type === 'number') && type === typeof args[0];
    return isExplained ? value(received, args, expect) : undefined;
  },
  thrown(received, args, expect) {
    const [expected] = args;
    const isError = isObject(expected) && classOfValue(expected).builtIn === 'Error';
    const isExplained = received !== undefined && (isError || isMatcher(expected));
    return isExplained ? value(received, args, expect) : undefined;
  },
  anyCall,
  lastCall,
  nthCall,
};

export interface Explanation {
  /** The text to go in place of the runner's diff. */
  readonly report: string;
  /** Whether the expected value is so large that the runner would take long over a diff. */
  isLarge(): boolean;
}

/** At this many characters, a runner's diff takes some tens of milliseconds. */
const LARGE_TEXT = 100_000;

/** Nothing if the runner's message is to stay. */
export function explainBuiltIn(failure: BuiltInFailure): Explanation | undefined {
  return asOneAssertion(() => explanationOf(failure));
}

function explanationOf(failure: BuiltInFailure): Explanation | undefined {
  const { name, context, margin, acceptsError } = failure;
  const { subject: kind, equality } = BUILT_INS[name];
  const expect = (expected: unknown): Expectation =>
    builtInExpectation(expected, equality, context, acceptsError);
  const subject = SUBJECTS[kind](failure.received, failure.args, expect);
  if (subject === undefined || passes(subject.received, subject.expectation)) return undefined;

  const { received, expectation, caption } = subject;
  const compares = kind.endsWith('Call') ? 'arguments' : kind === 'thrown' ? kind : 'value';
  const builtIn = { name, compares } as const;
  const display = { ...displayOf(context, expectation.settings, margin), builtIn };
  const above = caption ? prose(caption, renderOptionsOf(expectation.settings, display)) : [];
  return {
    report: [...above, accountOf(received, expectation, false, display).report()].join('\n'),
    isLarge: () => expectedText(expectation, 2 * LARGE_TEXT).length > LARGE_TEXT,
  };
}
